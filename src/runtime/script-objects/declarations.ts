import { readdirSync } from "node:fs";
import { join } from "node:path";
import { inFile, type FileProblem } from "../../model/file-problem.ts";
import { reasonOf, type Message } from "../../model/message.ts";
import { unreadable } from "../../model/messages/files.ts";
import * as say from "../../model/messages/plugins.ts";
import { descend, type XmlElement } from "../../model/xml.ts";
import { codeOf } from "../../store/faults.ts";
import { packageFile } from "../../store/package-files.ts";
import type { Place } from "../../store/place.ts";
import { readXml } from "../../store/xml-file.ts";

/** One <ScriptObjectData>. */
export interface Declaration {
  readonly name: string;
  readonly assembly: string;
  readonly className: string;
  readonly plugin: string;
  readonly shipped: boolean;
  readonly file: string;
  readonly line: number;
}

export interface Declarations {
  /** By name in upper case. */
  readonly declared: Map<string, Declaration>;
  readonly problems: FileProblem[];
}

/** Reads what p98x and then each plug-in declares, in name order. It runs none of their code. */
export function readDeclarations(place: Place): Declarations {
  const found: Declarations = { declared: new Map(), problems: [] };
  const file = packageFile("fixtures", "plugins", "p98x", "ReportScriptObjects", "p98x.xml");
  readFile({ plugin: "p98x", shipped: true, file }, found);
  readPlugins(join(place.folder, "plugins"), found);
  return found;
}

function readPlugins(plugins: string, found: Declarations): void {
  for (const plugin of namesIn(plugins, found)) {
    const folder = join(plugins, plugin, "ReportScriptObjects");
    for (const name of namesIn(folder, found).filter((name) => /\.xml$/i.test(name))) {
      readFile({ plugin, shipped: false, file: join(folder, name) }, found);
    }
  }
}

/** Hidden names are left out: editors and archivers keep their own files under them. */
function namesIn(folder: string, { problems }: Declarations): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith("."))
      .sort();
  } catch (thrown) {
    if (!["ENOENT", "ENOTDIR"].includes(codeOf(thrown))) {
      const message = unreadable({ file: folder, reason: reasonOf(thrown) });
      problems.push({ ...message, file: folder, line: 0 });
    }
    return [];
  }
}

function readFile(source: Pick<Declaration, "plugin" | "shipped" | "file">, found: Declarations) {
  const { file } = source;
  const root = readXml(file, "ScriptObjectsData");
  if ("severity" in root) return void found.problems.push(root);
  if (root.guessed) found.problems.push(inFile(file, root.guessed.line, root.guessed));
  const entries = descend(root, "ScriptObjects", "ScriptObjectData");
  if (entries.length === 0) found.problems.push(inFile(file, root.line, say.noObjects()));
  for (const entry of entries) {
    const declaration = {
      ...source,
      line: entry.line,
      name: textOf(entry, "Name"),
      assembly: textOf(entry, "Assembly"),
      className: textOf(entry, "Class"),
    };
    const fault = faultOf(declaration, found);
    if (fault) found.problems.push(inFile(file, entry.line, fault));
    else found.declared.set(declaration.name.toUpperCase(), declaration);
  }
}

function textOf(entry: XmlElement, name: string): string {
  return descend(entry, name)[0]?.text.trim() ?? "";
}

function faultOf(declaration: Declaration, { declared }: Declarations): Message | undefined {
  const { name, assembly, className, shipped } = declaration;
  if (!name) return say.elementMissing({ name: "Name" });
  if (!assembly) return say.elementMissing({ name: "Assembly" });
  if (!className) return say.elementMissing({ name: "Class" });
  if (!/^[\p{L}_][\p{L}\d_]*$/u.test(name)) return say.badName({ name });
  if (!shipped && /^P98X_/i.test(name)) return say.reservedName({ name });
  const first = declared.get(name.toUpperCase());
  return first && say.declaredTwice({ name, first: `${first.file}:${first.line}` });
}
