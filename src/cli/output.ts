import { toJson } from "../model/json.ts";
import { printable, show, type Message } from "../model/message.ts";

/** Lines of a result, to stdout. */
export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${toJson(value, 2)}\n`);
}

/** Messages, to stderr. */
export function tell(...messages: readonly Message[]): void {
  process.stderr.write(messages.map((message) => `${printable(show(message))}\n`).join(""));
}
