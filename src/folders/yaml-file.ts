// Reads a set-up file into a tree that has the schema's shape, and knows the line of each part.
import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, type Document } from "yaml";
import { garbled } from "../model/garbled.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/folders.ts";
import { suggest } from "../model/suggest.ts";
import { readUserText } from "../store/user-file.ts";
import type { FolderFindings } from "./places.ts";
import { setUpSchema, type Schema } from "./schema.ts";

/** A value, a list or a map. What it is not is empty. */
export interface Tree {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  /** Where the text starts, which for a block is below its key. */
  readonly textLine: number;
  readonly items: readonly Tree[];
  readonly fields: ReadonlyMap<string, Tree>;
}

export function emptyTree(file: string, line = 0) {
  return { file, line, text: "", textLine: line, items: [], fields: new Map<string, Tree>() };
}

export const textOf = (tree: Tree, key: string) => tree.fields.get(key)?.text ?? "";
export const itemsOf = (tree: Tree, key: string) => tree.fields.get(key)?.items ?? [];
export const namedIn = (tree: Tree, key: string) => tree.fields.get(key)?.fields ?? [];

/** Every value is taken as it is written, so NO is no flag and 007 keeps its zeros. */
export function readYaml(file: string, findings: FolderFindings): Tree {
  const { text, guessed } = readUserText(file);
  if (guessed) findings.at({ file, line: guessed.line }, guessed);
  if (text.trim() === "") findings.at({ file, line: 0 }, say.emptyYaml());
  const lineCounter = new LineCounter();
  const options = { schema: "failsafe", lineCounter, prettyErrors: false };
  const document = parseDocument(text.replace(/\r\n?/g, "\n"), options);
  const reader = new TreeReader(file, document, lineCounter, findings);
  // One slip in indentation upsets every line after it.
  const [fault] = document.errors;
  if (fault) reader.refuse(reader.lineAt(fault.pos[0]), say.badYaml({ reason: fault.message }));
  return reader.read(fault ? undefined : document.contents, setUpSchema, "The file", 1);
}

const shapes = { object: "keys with values", array: "a list", string: "a single value" };

class TreeReader {
  constructor(
    private readonly file: string,
    private readonly document: Document,
    private readonly lines: LineCounter,
    private readonly findings: FolderFindings,
  ) {}

  /** What does not fit the schema is refused, and left out. */
  read(given: unknown, schema: Schema, key: string, line: number): Tree {
    const node = isAlias(given) ? given.resolve(this.document) : given;
    const tree = emptyTree(this.file, line);
    if (isAlias(given) && !node) {
      this.refuse(line, say.badYaml({ reason: `put *${given.source} in quotes.` }));
    }
    const shape = isMap(node) ? "object" : isSeq(node) ? "array" : "string";
    const text = isScalar(node) ? String(node.value) : "";
    const choices = schema.anyOf ?? [schema];
    const fitting = choices.find((each) => shapeOf(each) === shape);
    if (!fitting && (text !== "" || shape !== "string")) {
      const wanted = choices.map((each) => shapes[shapeOf(each)]).join(" or ");
      this.refuse(line, say.wrongShape({ key, wanted, found: shapes[shape] }));
    } else if (isSeq(node)) {
      const read = (item: unknown) =>
        this.read(item, fitting?.items ?? {}, `An item of ${key}`, this.#lineOf(item, line));
      return { ...tree, items: node.items.map(read) };
    } else if (isScalar(node) && fitting) {
      const textLine = this.#lineOf(node, line) + Number(node.type === "BLOCK_LITERAL");
      const lost = garbled(key, text);
      if (lost) this.refuse(textLine, lost);
      return { ...tree, text, textLine };
    } else {
      for (const pair of isMap(node) ? node.items : []) this.#readPair(pair, fitting ?? {}, tree);
      const lacking = (fitting ?? schema).required?.find((name) => !tree.fields.has(name));
      if (lacking) this.refuse(line, say.keyLacking({ key: lacking }));
    }
    return tree;
  }

  refuse(line: number, message: Message): void {
    this.findings.at({ file: this.file, line }, message);
  }

  lineAt(offset: number): number {
    return this.lines.linePos(offset).line;
  }

  #readPair(
    pair: { key: unknown; value: unknown },
    { properties = {}, additionalProperties }: Schema,
    parent: { line: number; fields: Map<string, Tree> },
  ): void {
    const [key, line] = [String(pair.key), this.#lineOf(pair.key, parent.line)];
    const schema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (schema) return void parent.fields.set(key, this.read(pair.value, schema, key, line));
    const known = Object.keys(properties);
    const suggestion = suggest(key, known) || ` These are: ${known.join(", ")}.`;
    this.refuse(line, say.unknownKey({ key: key.slice(0, 40), suggestion }));
  }

  #lineOf(node: unknown, otherwise: number): number {
    const start = (node as { range?: number[] } | null)?.range?.[0];
    return start === undefined ? otherwise : this.lineAt(start);
  }
}

function shapeOf({ type = [] }: Schema): keyof typeof shapes {
  return type.includes("object") ? "object" : type.includes("array") ? "array" : "string";
}
