// Reads the files of a set-up folder into records. It runs no code, and changes nothing.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { memberName } from "../compile/member-name.ts";
import { isScript } from "../compile/read-outline.ts";
import { surveyScript } from "../compile/survey.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/folders.ts";
import { splitRuleLine, type RuleLine } from "../model/rules/lines.ts";
import { compareText } from "../model/text.ts";
import { keyText, type AnyKind, type Line } from "../records/kind.ts";
import { readFileRecord } from "../records/kinds/file.ts";
import type { Store } from "../store/store.ts";
import { staysBehind } from "../transfer/bundle-format.ts";
import { parseKey } from "../transfer/entry.ts";
import { filesUnder } from "../transfer/environment-files.ts";
import { Contents, valuesOf } from "./contents.ts";
import { copiedFolders, kindOf, namedBy, sections, writtenFields } from "./layout.ts";
import type { FolderFindings } from "./places.ts";
import { definesProgram, readProgram } from "./read-program.ts";
import { readTables } from "./read-tables.ts";
import { emptyTree, itemsOf, namedIn, readYaml, type Tree } from "./yaml-file.ts";

/** The paths of a folder's files, by what they are for. Any other file is not p98x's. */
export function listFolder(folder: string) {
  const paths = readdirSync(folder)
    .filter((name) => !/^\.|^node_modules$/.test(name))
    .flatMap((name) => filesUnder(folder, name))
    .sort(compareText);
  const isCopied = (path: string) => copiedFolders.some((root) => path.startsWith(`${root}/`));
  return {
    copied: paths.filter(isCopied),
    yaml: paths.filter((path) => /\.ya?ml$/i.test(path) && !isCopied(path)),
    tables: paths.filter((path) => /^tables\/[^/]+\.csv$/i.test(path)),
    scripts: paths.filter((path) => /^[^a-z./]+\.\w+$/.test(path) && isScript(path)),
  };
}

export async function readFolder(store: Store, findings: FolderFindings): Promise<Contents> {
  const folder = findings.file;
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Refusal(say.notAFolder({ folder }));
  }
  const contents = new Contents(folder, findings);
  const { copied, yaml, tables, scripts } = listFolder(folder);
  const trees = yaml.flatMap((path) => {
    const file = join(folder, path);
    return noting(findings, file, () => readYaml(file, findings)) ?? [];
  });
  readName(contents, trees);
  await readPrograms(contents, trees, scripts);
  for (const tree of trees) {
    for (const [name, kind] of sections) {
      const [field = ""] = namedBy(kind);
      for (const [key, each] of namedIn(tree, name))
        readRecord(contents, kind, each, { [field]: key });
      for (const each of itemsOf(tree, name)) readRecord(contents, kind, each, {});
    }
  }
  await readTables(contents, store, trees, tables);
  for (const path of copied) addFile(contents, path, join(folder, path));
  if (contents.size + yaml.length + findings.errors > 0) return contents;
  throw new Refusal(say.emptyFolder({ folder }));
}

/** Adds a file of the folder as the environment's file at `path`, unless that is there already. */
export function addFile(contents: Contents, path: string, file: string): void {
  const record = noting(contents.findings, file, () => readFileRecord(path, file));
  if (!record || contents.find(kindOf("file"), { path })?.values.content === record.content) return;
  contents.add(kindOf("file"), { file, line: 0 }, record);
}

/** What `work` is refused with becomes a finding about the file. */
function noting<T>(findings: FolderFindings, file: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    findings.refusal(file, thrown);
    return undefined;
  }
}

function readName(contents: Contents, trees: readonly Tree[]): void {
  const [first, ...others] = trees.flatMap(({ fields }) => fields.get("name") ?? []);
  if (!first) return;
  contents.name = first.text.trim();
  for (const other of others.filter(({ text }) => text.trim() !== contents.name)) {
    contents.refuseRepeat(other, "The folder's name", contents.findings.number(first));
  }
}

/** A script at the top is a member if it has an entry, or declares a program. */
async function readPrograms(
  contents: Contents,
  trees: readonly Tree[],
  scripts: readonly string[],
) {
  const entries = trees.flatMap((tree) => [...namedIn(tree, "programs")]);
  const loose = new Map<Tree, string>();
  for (const file of scripts.map((path) => join(contents.folder, path))) {
    const program = memberName(file);
    const own = entries.filter(([name]) => name.toUpperCase() === program).map(([, tree]) => tree);
    const tree = own.find(definesProgram) ?? own[0];
    if (tree && !loose.has(tree)) {
      loose.set(tree, file);
      continue;
    }
    try {
      const { objection } = await surveyScript(file, program);
      if (!objection) readProgram(contents, program, emptyTree(file), file);
    } catch (thrown) {
      contents.findings.refusal(file, thrown);
    }
  }
  for (const [program, tree] of entries) readProgram(contents, program, tree, loose.get(tree));
}

function readRecord(contents: Contents, kind: AnyKind, tree: Tree, name: Line): void {
  const values = { ...valuesOf(tree, writtenFields(kind)), ...name };
  const key = parseKey(kind, values);
  if (key && staysBehind(kind, key)) {
    return contents.findings.at(tree, say.staysLocal({ ...kind, key: keyText(kind, key) }));
  }
  const text = kind.name === "condition" && tree.fields.get("lines");
  const lines = text
    ? contents.textLinesOf(text, splitConditionLine)
    : kind.lineFields && contents.linesOf(kind, itemsOf(tree, "lines"));
  contents.add(kind, tree, values, { lines });
}

/** In a condition, a line that starts with another of a rule's words continues the one above. */
function splitConditionLine(text: string): RuleLine {
  const line = splitRuleLine(text);
  return /^(If|And|Or)$/.test(line.operation) ? line : { operation: "", expression: text.trim() };
}
