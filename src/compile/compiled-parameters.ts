import { splitTarget } from "../model/call-target.ts";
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
  { program, kind, target }: Program,
): Outline["parameters"] | undefined {
  const [name, entry] = kind === "PROCEDURE" ? splitTarget(target) : [program, undefined];
  const member = programs.find(environment.store, { program: name.toUpperCase() });
  const compile = member?.language === "TS" && compiles.find(environment.store, member);
  if (!compile || listingOf(compile).length > 0) return undefined;
  const { failed, sourceMissing, sourceChanged } = compileStatus(environment, member);
  if (failed || sourceMissing || sourceChanged) return undefined;
  const { declared } = declarationOf(compile);
  if (entry === undefined) return declared?.parameters;
  return declared?.procedures.find((procedure) => procedure.name === entry)?.items;
}
