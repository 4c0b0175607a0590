// An object is a CommonJS file whose first line lists what it needs from the running process.
import type { Declared } from "./declaration.ts";
import type { Message } from "./message.ts";

/** Never bundled: two copies of React cannot draw one screen, and native code cannot be copied. */
const suppliedNames = [
  "p98x",
  "p98x/program",
  "p98x/screen",
  "react",
  "react/jsx-runtime",
  "ink",
  "better-sqlite3",
] as const;

export type SuppliedName = (typeof suppliedNames)[number];

export function isSupplied(name: string): name is SuppliedName {
  return suppliedNames.some((supplied) => supplied === name);
}

export function objectHeader(imports: Iterable<SuppliedName>): string {
  return `// p98x object: ${[...imports].sort().join(" ")}\n`;
}

export function importsOfObject(code: string): SuppliedName[] {
  return (/^\/\/ p98x object: (.*)/.exec(code)?.[1] ?? "").split(" ").filter(isSupplied);
}

/** What the child process that loads an object tells the compile. */
export type DeclarationReport =
  | { declared: Declared; runs: boolean }
  | { problem: Message; /** Line and column in the object, from 1. */ at?: [number, number] };
