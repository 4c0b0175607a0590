import { realpathSync } from "node:fs";
import { dirname, extname, relative } from "node:path";
import { splitTarget } from "../model/call-target.ts";
import type { Declared, DeclaredItem } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import { copyMissing } from "../model/messages/rpg.ts";
import type { Outline } from "../model/outline.ts";
import type { Environment } from "../store/environment.ts";
import { events } from "../store/tables/events.ts";
import { libraries, libraryFolder } from "../store/tables/libraries.ts";
import { programs, type Program } from "../store/tables/programs.ts";
import { readUserBytes } from "../store/user-file.ts";
import { bundleMember, type Bundle, type BundleOptions } from "./bundle.ts";
import { examine } from "./examine.ts";
import { memberFile, sourceEndings } from "./member-source.ts";
import type { Sources } from "./rpg/sources.ts";

/** What was read from a member. Only TypeScript has more than the outline. */
export interface Reading {
  readonly outline: Outline;
  /** The files that it was read from, by their path from the member's folder. */
  readonly sources: ReadonlyMap<string, Buffer>;
  readonly script?: {
    readonly bundle: Bundle;
    readonly declared: Declared;
    readonly runs: boolean;
  };
}

export async function readMember(
  environment: Environment,
  program: Program,
  file: string,
  cache?: Sources,
): Promise<Reading> {
  if (program.language === "TS") return readScript(file, environment);
  const outline = await readRpg(environment, program, file, cache);
  const folder = dirname(realpathSync(file));
  const read = outline.read.map((path) => {
    const load = () => [relative(folder, realpathSync(path)), readUserBytes(path)] as const;
    return cache && path !== file ? cache.once(`bytes ${folder}\0${path}`, load) : load();
  });
  return { outline, sources: new Map(read) };
}

async function readRpg(environment: Environment, program: Program, file: string, cache?: Sources) {
  const { readRpgOutline } = await import("./rpg/outline.ts");
  const { Sources } = await import("./rpg/sources.ts");
  const outline = readRpgOutline(file, {
    include: includeFolders(environment, program),
    sources: cache ?? Sources.of(environment.store),
  });
  // Events and the base members are known by name, so their RPG text is not missed.
  const byName = outline.copies
    .filter(
      (member) =>
        /^[CD]98XBASE$/.test(member) || events.where(environment.store, { member }).length > 0,
    )
    .map((member) => copyMissing({ member }).text);
  const warnings = outline.warnings.filter(({ text }) => !byName.includes(text));
  return { ...outline, warnings };
}

/**
 * What a registered program's source declares now. A PROCEDURE has its entry point's parameters.
 * Reading TypeScript runs its top-level code, so the caller must check authority.
 * A run over many RPG members shares one `cache`.
 */
export async function readOutline(
  environment: Environment,
  program: Program,
  cache?: Sources,
): Promise<Outline> {
  if (program.kind !== "PROCEDURE") {
    const file = memberFile(environment, program);
    if (program.language === "RPG") return readRpg(environment, program, file, cache);
    return (await readScript(file, environment)).outline;
  }
  const [library, entry] = splitTarget(program.target);
  const member = programs.find(environment.store, { program: library.toUpperCase() });
  const reading =
    member && (await readMember(environment, member, memberFile(environment, member)));
  const procedure = reading?.script?.declared.procedures.find(({ name }) => name === entry);
  if (!procedure) throw new Refusal(say.procedureUnknown({ library, entry }));
  return {
    parameters: procedure.items,
    copies: [],
    variables: [],
    files: [],
    fields: [],
    warnings: [],
  };
}

export function isScript(file: string): boolean {
  return sourceEndings.TS.some((ending) => ending === extname(file).toLowerCase());
}

/** Reads a TypeScript file, which need not be registered. */
export async function readScript(
  file: string,
  environment?: Environment,
  options: BundleOptions = {},
): Promise<Reading> {
  const script = await loadScript(file, environment, options);
  const { bundle, declared } = script;
  const plain = ({ name, type, length, decimals, description }: DeclaredItem) => ({
    name,
    type,
    length,
    decimals,
    description,
  });
  const outline: Outline = {
    parameters: declared.parameters,
    copies: bundle.copies,
    variables: declared.variables.map(plain),
    files: declared.files.map(({ name }) => name),
    fields: declared.files.flatMap(({ name, items }) =>
      items.map((item) => ({ ...plain(item), file: name })),
    ),
    warnings: bundle.warnings,
  };
  return { outline, sources: bundle.sources, script };
}

/** A package can break in a bundle in ways that its code does not show, so it gets a second try. */
async function loadScript(
  file: string,
  environment: Environment | undefined,
  options: BundleOptions,
) {
  const load = async (bundle: Bundle) => ({
    bundle,
    ...(await examine(bundle, file, options.elsewhere)),
  });
  const bundle = await bundleMember(file, environment, options);
  try {
    return await load(bundle);
  } catch (thrown) {
    const failedToLoad = thrown instanceof Refusal && thrown.number === say.loadFailed.number;
    if (!failedToLoad || bundle.packaged.size === 0) throw thrown;
    return load(await bundleMember(file, environment, { ...options, preferInstalled: true }));
  }
}

/** The library list: every library's folder, the program's own first. */
function includeFolders(environment: Environment, { library }: Program): string[] {
  return libraries
    .select(environment.store)
    .sort((a, b) => Number(b.library === library) - Number(a.library === library))
    .map((row) => libraryFolder(environment, row));
}
