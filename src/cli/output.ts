import { toJson } from "../model/json.ts";
import { printable, show, type Message } from "../model/message.ts";
import { writeError, writeOut } from "../terminal/own.ts";

/** Lines of a result, to stdout. */
export function print(...lines: string[]): void {
  writeOut(lines.map((line) => `${printable(line)}\n`).join(""));
}

export function printJson(value: unknown): void {
  writeOut(`${toJson(value, 2)}\n`);
}

/** Messages, to stderr. */
export function tell(...messages: readonly Message[]): void {
  writeError(messages.map((message) => `${printable(show(message))}\n`).join(""));
}
