import { printable, Refusal, show, type Message } from "../model/message.ts";
import { countCharacters } from "../model/text.ts";
import { clip, widthOf } from "../terminal/width.ts";
import type { Span } from "./lexer.ts";

/** An error or a warning about a place in a tape. */
export interface Fault {
  readonly at: Span;
  readonly fault: Message;
}

export class TapeError extends Error implements Fault {
  constructor(
    readonly at: Span,
    readonly fault: Message,
  ) {
    super(show(fault));
  }
}

/** Throws a refusal again as the fault of a place in the tape. */
export function blame(at: Span | undefined, thrown: unknown): never {
  throw at && thrown instanceof Refusal ? new TapeError(at, thrown.problems[0]) : thrown;
}

export function blaming<T>(at: Span, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    blame(at, thrown);
  }
}

const shownBefore = 60;
const shownWidth = 100;

/** `file:line:column: message`, then the line with the place underlined. */
export function describeFault({ at, fault }: Fault): string[] {
  const { file, line, offset, length, source } = at;
  const column = countCharacters(source.slice(0, offset)) + 1;
  const label = fault.severity === "warning" ? "warning: " : "";
  const start = Math.max(0, offset - shownBefore);
  const cells = (from: number, to: number) => widthOf(source.slice(from, to));
  const underline = "^".repeat(Math.max(1, cells(offset, offset + Math.min(length, shownBefore))));
  return [
    printable(`${file}:${line}:${column}: ${label}${show(fault)}`),
    `  ${clip(source.slice(start, offset + shownWidth), cells(start, offset) + shownWidth)}`,
    `  ${" ".repeat(cells(start, offset))}${underline}`,
  ];
}
