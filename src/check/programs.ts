import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileStatus, objectName } from "../compile/status.ts";
import { findStranded } from "../compile/stranded.ts";
import { show, type Message } from "../model/message.ts";
import * as say from "../model/messages/check.ts";
import { parametersDiffer } from "../model/messages/compile.ts";
import { programKind } from "../records/kinds/program.ts";
import { prepareCallee } from "../runtime/callee.ts";
import { sourceOf } from "../store/parts/part.ts";
import { commandOf } from "../runtime/callers/process.ts";
import { obstacleTo } from "../runtime/callers/startable.ts";
import { targetProblem, type ScriptObjectList } from "../runtime/script-objects/catalogue.ts";
import type { Environment } from "../store/environment.ts";
import { packageFaultsOf } from "../store/object-files.ts";
import { compiles, declarationOf, listingOf } from "../store/tables/compiles.ts";
import { programExports } from "../store/tables/exports.ts";
import { programs, type Program } from "../store/tables/programs.ts";
import { about, type Finding } from "./finding.ts";

export function* checkPrograms(
  environment: Environment,
  scriptObjects: ScriptObjectList | undefined,
): Generator<Finding> {
  for (const program of programs.scan(environment.store)) {
    const messages = [
      ...(program.language ? checkCompile(environment, program) : []),
      ...checkTarget(environment, program, scriptObjects),
    ];
    for (const message of messages) yield about(programKind, program, message);
  }
}

function* checkCompile(environment: Environment, program: Program): Generator<Message> {
  const { store, folder } = environment;
  const status = compileStatus(environment, program);
  const last = compiles.find(store, program);
  const current = status.compiled && !status.sourceChanged && !status.exportsChanged;
  if (status.sourceMissing) yield say.sourceMissing(program);
  else if (last && status.failed && !current) {
    const reason = listingOf(last).find(({ severity }) => severity === "error")?.text ?? "";
    yield say.compileFailed({ ...program, reason });
  } else if (status.sourceChanged) yield say.sourceChanged(program);
  else if (status.exportsChanged) yield say.exportsChanged(program);
  else if (!status.compiled && needsCompile(environment, program)) yield say.notCompiled(program);

  if (last?.object && !isIntact(join(folder, "objects"), last.object))
    yield say.objectMissing(last);
  else if (last?.object) yield* packageFaultsOf(environment, last);
  const { declared } = declarationOf(last);
  const notes = declared ? findStranded(store, program.program, declared) : [];
  yield* notes.filter(({ number }) => number === parametersDiffer.number);
}

/** A library of RPG is often registered whole, only for its entry parameters. */
function needsCompile({ store }: Environment, { program, kind }: Program): boolean {
  const runs = kind === "MODULE" || kind === "SCREEN" || kind === "HOST";
  return runs || programExports.where(store, { program }, 1).length > 0;
}

function isIntact(folder: string, object: string): boolean {
  try {
    return objectName(readFileSync(join(folder, object))) === object;
  } catch {
    return false;
  }
}

function* checkTarget(
  environment: Environment,
  program: Program,
  scriptObjects: ScriptObjectList | undefined,
): Generator<Message> {
  const { kind, target } = program;
  if (kind === "COMMAND" || kind === "RESIDENT" || kind === "EXTERNAL") {
    const obstacle = obstacleTo(commandOf(program, environment, []));
    if (obstacle) yield say.commandHindered({ ...program, reason: show(obstacle) });
  }
  const fault =
    (kind === "METHOD" && scriptObjects && targetProblem(scriptObjects, target)) ||
    (kind === "PROCEDURE" && prepareCallee(sourceOf(environment.store), program.program).fault);
  if (fault) yield say.targetDead({ ...program, reason: fault.text });
}
