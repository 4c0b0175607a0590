import { Refusal } from "../model/message.ts";
import type { SourceNote } from "../model/outline.ts";

/** A refusal whose messages each have a place in the source. */
export class SourceFault extends Refusal {
  constructor(readonly notes: readonly [SourceNote, ...SourceNote[]]) {
    const placed = (note: SourceNote) => ({
      number: note.number,
      severity: note.severity,
      text: placeOf(note) + note.text,
    });
    super(placed(notes[0]), notes.slice(1).map(placed));
  }
}

/** `file:line:column: `, as editors read it. */
export function placeOf({ file, line, column }: SourceNote): string {
  return file ? `${[file, line, column].filter(Boolean).join(":")}: ` : "";
}

/** The lines of a listing for any refusal. What names no file is about `file`. */
export function notesOf(refusal: Refusal, file: string): SourceNote[] {
  if (refusal instanceof SourceFault) return [...refusal.notes];
  return refusal.problems.map((problem) => {
    const { number, severity, text } = problem;
    return "file" in problem ? (problem as SourceNote) : { number, severity, text, file };
  });
}
