import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { refuseAny, type Message } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import type { SourceNote } from "../model/outline.ts";
import { compileKind } from "../records/kinds/compile.ts";
import type { Operator } from "../records/operator.ts";
import { add, change } from "../records/records.ts";
import { guardFile } from "../store/faults.ts";
import type { StoredDeclaration } from "../store/tables/compiles.ts";
import type { Program } from "../store/tables/programs.ts";
import { withWorkFolder } from "../store/work-folder.ts";
import { explode } from "./explode.ts";
import type { Reading } from "./read-outline.ts";
import { hashExports, hashPackaged, hashSources, objectName } from "./status.ts";
import { findStranded } from "./stranded.ts";

/** Replaces a program's object and exported items. A fault of the source is refused before any write. */
export function install(
  operator: Operator,
  member: Program,
  file: string,
  reading: Reading,
): { message: Message; listing: SourceNote[] } {
  const { store, environment } = operator;
  const { program } = member;
  const { outline, script } = reading;
  const { draft, before, notes } = draftCompile(operator, member, reading);
  if (script) writeObject(environment.folder, script.bundle.code);
  if (before) change(operator, compileKind, before, draft);
  else add(operator, compileKind, draft);

  const events = draft.lines.filter(({ itemType }) => itemType === "E").length;
  const warnings = [...notes, ...findStranded(store, program, script?.declared)];
  return {
    message: say.compiled({ program, events, variables: draft.lines.length - events }),
    listing: [...outline.warnings, ...warnings.map((warning) => ({ ...warning, file }))],
  };
}

/** The record of a compile, and its warnings. It refuses a fault of the source, and writes nothing. */
export function draftCompile({ store, environment }: Operator, member: Program, reading: Reading) {
  const { program } = member;
  const { outline, sources, script } = reading;
  const { items, notes } = explode(store, program, outline);
  notes.push(...faultsOfKind(member, reading, items.length > 0));
  if (notes.some(({ severity }) => severity === "error"))
    refuseAny([...notes, ...outline.warnings]);

  const before = compileKind.read(store, { program });
  const earlier = new Map(before?.lines.map((line) => [line.itemType + line.name, line]));
  const now = environment.now().toISOString();
  const declaration: StoredDeclaration = {
    declared: script?.declared,
    sources: [...sources.keys()].sort(),
    beside: script?.bundle.beside.length ? script.bundle.beside : undefined,
    packaged: script && hashPackaged(script.bundle.packaged),
    ...(script &&
      Object.keys(script.bundle.packages).length > 0 && { packages: script.bundle.packages }),
  };
  const draft = {
    program,
    sourceHash: hashSources(sources.values()),
    exportsHash: hashExports(store, program),
    object: script ? objectName(script.bundle.code) : "",
    owns: script?.declared.owns.join(" ") ?? "",
    declaration: JSON.stringify(declaration),
    // An item keeps its date until it changes, so a compile that changes nothing is no change.
    lines: items.map((item) => {
      const line = earlier.get(item.itemType + item.name);
      const same = line && isDeepStrictEqual(line, { ...item, updated: line.updated });
      return same ? line : { ...item, updated: now };
    }),
  };
  return { draft, before, notes };
}

function faultsOfKind(
  { program, kind }: Program,
  { outline, script }: Reading,
  extensible: boolean,
): Message[] {
  if (script) {
    const callable = script.runs || script.declared.procedures.length > 0;
    return kind === "MODULE" && !callable ? [say.nothingToRun()] : [];
  }
  return (extensible ? ["D98XBASE", "C98XBASE"] : [])
    .filter((member) => !outline.copies.includes(member))
    .map((member) => say.baseMissing({ program, member }));
}

/** Old objects stay, for running hosts and for a revert. */
function writeObject(environmentFolder: string, code: string): void {
  const object = objectName(code);
  const folder = join(environmentFolder, "objects");
  guardFile(join(folder, object), () => {
    mkdirSync(folder, { recursive: true });
    withWorkFolder(folder, ".object", (work) => {
      writeFileSync(join(work, object), code, { flush: true });
      renameSync(join(work, object), join(folder, object));
    });
  });
}
