import { placeOf } from "../compile/source-fault.ts";
import type { SourceNote } from "../model/outline.ts";
import { tell } from "./output.ts";

/** Messages about source, each after its file, line and column. */
export function tellNotes(notes: readonly SourceNote[]): void {
  for (const note of notes) tell({ ...note, text: placeOf(note) + note.text });
}
