import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Refusal, refuseAny, type Message } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import { programUnknown } from "../model/messages/setup.ts";
import type { SourceNote } from "../model/outline.ts";
import { requireAdministrator } from "../rules/authority.ts";
import { compileKind } from "../rules/kinds/compile.ts";
import type { Operator } from "../rules/operator.ts";
import { add, change } from "../rules/records.ts";
import { transact } from "../rules/transaction.ts";
import { explainFault } from "../store/faults.ts";
import { compiles, type StoredDeclaration } from "../store/tables/compiles.ts";
import { programs, type Program } from "../store/tables/programs.ts";
import { explode } from "./explode.ts";
import { memberFile } from "./member-source.ts";
import { readMember, type Reading } from "./read-outline.ts";
import type { Sources } from "./rpg/sources.ts";
import { notesOf } from "./source-fault.ts";
import { hashExports, hashSources, objectName } from "./status.ts";
import { findStranded } from "./stranded.ts";

export interface CompileResult {
  readonly program: string;
  readonly result: "ok" | "failed";
  /** One line that sums it up. */
  readonly message: Message;
  /** Errors and warnings. F98X10 keeps them. */
  readonly listing: SourceNote[];
}

/**
 * Compiles one program. A fault of the source is a failed result, which changes neither F98X12 nor
 * the object. It throws only when the operator may not compile, or there is nothing to compile.
 * A run over many RPG members shares one `cache`.
 */
export async function compileProgram(
  operator: Operator,
  name: string,
  cache?: Sources,
): Promise<CompileResult> {
  requireAdministrator(operator);
  const { environment, store } = operator;
  const program = programs.find(store, { program: name });
  if (!program) throw new Refusal(programUnknown({ program: name }));
  if (program.language === "") throw new Refusal(say.noSource(program));
  let file = "";
  try {
    file = memberFile(environment, program);
    const reading = await readMember(environment, program, file, cache);
    return transact(operator, `${name} compiled.`, () => install(operator, program, file, reading));
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const message = say.compileFailed(program);
    const listing = notesOf(thrown, file);
    return store.write(() =>
      record(operator, { program: name, result: "failed", message, listing }),
    );
  }
}

function install(
  operator: Operator,
  member: Program,
  file: string,
  reading: Reading,
): CompileResult {
  const { store, environment } = operator;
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
  };
  const draft = {
    program,
    sourceHash: hashSources(sources.values()),
    exportsHash: hashExports(store, program),
    object: script ? writeObject(environment.folder, script.bundle.code) : "",
    owns: script?.declared.owns.join(" "),
    declaration: JSON.stringify(declaration),
    // An item keeps its date until it changes, so a compile that changes nothing is no change.
    lines: items.map((item) => {
      const line = earlier.get(item.itemType + item.name);
      const same = line && isDeepStrictEqual(line, { ...item, updated: line.updated });
      return same ? line : { ...item, updated: now };
    }),
  };
  if (before) change(operator, compileKind, before, draft);
  else add(operator, compileKind, draft);

  const events = items.filter(({ itemType }) => itemType === "E").length;
  const warnings = [...notes, ...findStranded(store, program, script?.declared)];
  return record(operator, {
    program,
    result: "ok",
    message: say.compiled({ program, events, variables: items.length - events }),
    listing: [...outline.warnings, ...warnings.map((warning) => ({ ...warning, file }))],
  });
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
function writeObject(environmentFolder: string, code: string): string {
  const object = objectName(code);
  const folder = join(environmentFolder, "objects");
  const scratch = join(folder, `.${randomUUID()}`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(scratch, code, { flush: true });
    renameSync(scratch, join(folder, object));
  } catch (thrown) {
    rmSync(scratch, { force: true });
    throw explainFault(thrown, join(folder, object));
  }
  return object;
}

/** Notes the attempt in F98X10. It is no part of the set-up, so it is not journalled. */
function record({ store, environment, user }: Operator, outcome: CompileResult): CompileResult {
  const { program, result, listing } = outcome;
  const attempt = {
    result,
    listing: JSON.stringify(listing),
    attempted: environment.now().toISOString(),
    user,
  };
  const row = compiles.find(store, { program });
  const never = { program, sourceHash: "", exportsHash: "", object: "", owns: "", declaration: "" };
  if (row) compiles.update(store, row, { ...row, ...attempt });
  else if (programs.find(store, { program })) compiles.insert(store, { ...never, ...attempt });
  return outcome;
}
