import { splitTarget } from "../model/call-target.ts";
import type { Declared } from "../model/declaration.ts";
import type { Outline } from "../model/outline.ts";
import type { Environment } from "../store/environment.ts";
import { compiles, declarationOf, listingOf } from "../store/tables/compiles.ts";
import { programs, type Program } from "../store/tables/programs.ts";
import { compileStatus } from "./status.ts";

/**
 * A TypeScript program's entry parameters as its compile read them, which saves running the source
 * again. It gives nothing unless that compile was of today's source and had nothing to say.
 */
export function compiledParameters(
  environment: Environment,
  program: Program,
): Outline["parameters"] | undefined {
  const member = programs.find(environment.store, { program: entryOf(program)[0] });
  const compile = member?.language === "TS" && compiles.find(environment.store, member);
  if (!compile || listingOf(compile).length > 0) return undefined;
  const { failed, sourceMissing, sourceChanged } = compileStatus(environment, member);
  if (failed || sourceMissing || sourceChanged) return undefined;
  return parametersIn(declarationOf(compile).declared, program);
}

/** The member that declares a program's parameters, and the procedure in it, if it is one. */
export function entryOf({ program, kind, target }: Program): [member: string, entry?: string] {
  const [member, entry] = kind === "PROCEDURE" ? splitTarget(target) : [program, undefined];
  return [member.toUpperCase(), entry];
}

export function parametersIn(declared: Declared | undefined, program: Program) {
  const [, entry] = entryOf(program);
  if (entry === undefined) return declared?.parameters;
  return declared?.procedures.find((procedure) => procedure.name === entry)?.items;
}
