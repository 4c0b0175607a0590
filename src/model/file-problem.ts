import { printable, type Message } from "./message.ts";

/** A message about a place in a file. Its text starts with that place. */
export interface FileProblem extends Message {
  readonly file: string;
  /** From 1. Zero when it is about the whole file. */
  readonly line: number;
}

export function inFile(file: string, line: number, message: Message): FileProblem {
  return { ...message, file, line, text: `${printable(file)}:${line}: ${message.text}` };
}
