// An object is the body of a function. Its first line lists what the running process must supply,
// its second what it needs from the disk, and its last is its source map. The first release wrote
// only the first, above CommonJS.
import type { SourceMapPayload } from "node:module";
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

/** A package that cannot be bundled, and so is loaded from where it is installed. */
export interface InstalledPackage {
  readonly name: string;
  readonly version: string;
  /** The folder of the file that imports it, from the member's. */
  readonly from: string;
}

export interface ObjectNeeds {
  /** The name of the member's file. */
  readonly member: string;
  readonly packages: readonly InstalledPackage[];
  /** Its code asks where it is, so it may read the files beside its source. */
  readonly readsFolder: boolean;
}

/** What an object's code calls the loader's services, and `import` in a dynamic import. */
export const objectWords = { loader: "__p98x", dynamicImport: "$mport" } as const;

const mapComment = "\n//# sourceMappingURL=data:application/json;base64,";

export function writeObjectText(
  imports: Iterable<SuppliedName>,
  needs: ObjectNeeds,
  code: string,
  map: SourceMapPayload,
): string {
  const belowHeader = { ...map, mappings: `;;${map.mappings}` };
  return [
    `// p98x object: ${[...imports].sort().join(" ")}`,
    `// p98x needs: ${JSON.stringify(needs).replace(/[\u2028\u2029]/g, "?")}`,
    `${code}${mapComment}${Buffer.from(JSON.stringify(belowHeader)).toString("base64")}\n`,
  ].join("\n");
}

/** Undefined for an object of the first release, which needs nothing. */
export function needsOfObject(code: string): ObjectNeeds | undefined {
  const needs = /^.*\n\/\/ p98x needs: (.*)/.exec(code)?.[1];
  return needs ? (JSON.parse(needs) as ObjectNeeds) : undefined;
}

/** Its sources are relative to the member's folder. An object of the first release has none. */
export function sourceMapOf(code: string): SourceMapPayload | undefined {
  if (!needsOfObject(code)) return undefined;
  const encoded = code.slice(code.lastIndexOf(mapComment) + mapComment.length);
  return JSON.parse(Buffer.from(encoded, "base64").toString()) as SourceMapPayload;
}

/** The same object, with a map that still gives files and lines but does not hold their text. */
export function withoutSourceText(code: string): string {
  const map = sourceMapOf(code);
  if (!map) return code;
  const bare = Buffer.from(JSON.stringify({ ...map, sourcesContent: undefined }));
  return `${code.slice(0, code.lastIndexOf(mapComment))}${mapComment}${bare.toString("base64")}\n`;
}

export function importsOfObject(code: string): SuppliedName[] {
  return (/^\/\/ p98x object: (.*)/.exec(code)?.[1] ?? "").split(" ").filter(isSupplied);
}

/** Where an object is loaded: its text names no path. */
export interface ObjectOrigin {
  readonly program: string;
  /** The object's name, which its frames have in a stack. */
  readonly object: string;
  /** The member's folder. It need not exist. */
  readonly folder: string;
  /** Where else its packages may be installed. */
  readonly elsewhere: readonly string[];
}

/** What the child process that loads an object tells the compile. */
export type DeclarationReport =
  | { declared: Declared; runs: boolean }
  | { problem: Message; at?: { file: string; line: number; column: number } };
