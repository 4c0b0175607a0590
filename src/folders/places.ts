import { notesOf } from "../compile/source-fault.ts";
import { printable, Refusal, type Message } from "../model/message.ts";
import type { SourceNote } from "../model/outline.ts";
import { Findings } from "../transfer/findings.ts";

export interface Place {
  readonly file: string;
  /** From 1. Zero for the whole file. */
  readonly line: number;
  /** The line of each field of the record that starts here. */
  readonly fields?: ReadonlyMap<string, { readonly line: number }>;
}

export interface FolderFinding extends Message {
  readonly file: string;
  readonly line: number;
  readonly field?: string;
}

/** An import knows one file. Here each of its "lines" is the number of a place in any of a folder's. */
export class FolderFindings extends Findings {
  readonly #places: Place[] = [{ file: this.file, line: 0 }];

  number(place: Place): number {
    return this.#places.push(place) - 1;
  }

  at(place: Place, message: Message): void {
    this.add(this.number(place), message);
  }

  /** Notes a refusal that is about a file, or a place in one. Anything else is thrown again. */
  refusal(file: string, thrown: unknown): void {
    if (!(thrown instanceof Refusal)) throw thrown;
    for (const note of notesOf(thrown, file)) this.note(note);
  }

  note(note: SourceNote): void {
    this.at({ file: note.file, line: note.line ?? 0 }, note);
  }

  /** As editors jump to it. */
  describe(number: number): string {
    return describePlace(this.placeOf(number));
  }

  /** By file and line. */
  all(): FolderFinding[] {
    const placed = this.inLineOrder().map(({ line: number, ...message }) => {
      const { file, line, fields } = this.placeOf(number);
      return { ...message, file, line: fields?.get(message.field ?? "")?.line ?? line };
    });
    return placed.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  }

  override located(): Message[] {
    return this.all().map(({ number, severity, text, ...place }) => {
      const label = severity === "warning" ? "warning: " : "";
      return { number, severity, text: `${describePlace(place)}: ${label}${text}` };
    });
  }

  placeOf(number: number): Place {
    return this.#places[number] ?? { file: this.file, line: 0 };
  }
}

const describePlace = ({ file, line }: Place) => printable(file) + (line > 0 ? `:${line}` : "");
