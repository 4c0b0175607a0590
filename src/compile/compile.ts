import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import { programUnknown } from "../model/messages/setup.ts";
import type { SourceNote } from "../model/outline.ts";
import { requireAdministrator } from "../records/authority.ts";
import type { Operator } from "../records/operator.ts";
import { transact } from "../records/transaction.ts";
import { recover } from "../store/recovery/recover.ts";
import { compiles } from "../store/tables/compiles.ts";
import { programs, type Program } from "../store/tables/programs.ts";
import { refusalOfItem } from "./bulk.ts";
import { install } from "./install.ts";
import { memberFile } from "./member-source.ts";
import { readMember, type Reading } from "./read-outline.ts";
import type { Sources } from "./rpg/sources.ts";
import { notesOf } from "./source-fault.ts";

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
 * the object. It throws when the operator may not compile, or there is nothing to compile.
 */
export async function compileProgram(operator: Operator, name: string): Promise<CompileResult> {
  requireAdministrator(operator);
  const attempt = await read(operator, name, undefined);
  return transact(operator, `${name} compiled.`, () => conclude(operator, attempt));
}

/**
 * A commit for each RPG member would take longer than reading it. A batch ends by its count and
 * never by the clock, so that the same compiles always make the same history.
 */
const rpgBatch = 200;

/** Compiles programs as `compileProgram` does, and gives each result once it is committed. */
export async function* compilePrograms(
  operator: Operator,
  names: readonly string[],
): AsyncGenerator<CompileResult> {
  requireAdministrator(operator);
  const cache = (await import("./rpg/sources.ts")).Sources.of(operator.store);
  let batch: Attempt[] = [];
  for (const [index, name] of names.entries()) {
    const attempt = await read(operator, name, cache);
    batch.push(attempt);
    const hasRoom = attempt.program.language === "RPG" && batch.length < rpgBatch;
    if (hasRoom && index < names.length - 1) continue;
    const summary = `${batch.length === 1 ? name : `${batch.length} programs`} compiled.`;
    yield* transact(operator, summary, () => batch.map((attempt) => conclude(operator, attempt)));
    batch = [];
  }
}

interface Attempt {
  readonly program: Program;
  readonly file: string;
  readonly reading: Reading | Refusal;
}

/** The slow half, which holds no lock. */
async function read(
  { environment, store }: Operator,
  name: string,
  cache: Sources | undefined,
): Promise<Attempt> {
  const program = programs.find(store, { program: name });
  if (!program) throw new Refusal(programUnknown({ program: name }));
  if (program.language === "") throw new Refusal(say.noSource(program));
  recover(environment);
  let file = "";
  try {
    file = memberFile(environment, program);
    return { program, file, reading: await readMember(environment, program, file, cache) };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { program, file, reading: thrown };
    throw thrown;
  }
}

function conclude(operator: Operator, { program: member, file, reading }: Attempt): CompileResult {
  const { program } = member;
  const failed = (refusal: Refusal) =>
    record(operator, {
      program,
      result: "failed",
      message: say.compileFailed(member),
      listing: notesOf(refusal, file),
    });
  if (reading instanceof Refusal) return failed(reading);
  try {
    return record(operator, { program, result: "ok", ...install(operator, member, file, reading) });
  } catch (thrown) {
    // A fault of the disk or the database may come between two writes, so it must undo them all.
    return failed(refusalOfItem(thrown));
  }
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
