import type { Declared } from "../../model/declaration.ts";
import type { MappingValue } from "../../model/mapping.ts";
import type { ProgramKind } from "../../model/program-kinds.ts";
import { sourceOfMember } from "../object-files.ts";
import type { Store } from "../store.ts";
import { compiles, declarationOf, ownedByBase } from "../tables/compiles.ts";
import {
  eventExtensions,
  firingOrder,
  type EventExtensionRow,
} from "../tables/event-extensions.ts";
import { exportedItems, type ExportedItem } from "../tables/exported-items.ts";
import { extensionLogic } from "../tables/extensions.ts";
import { mappingValues, type MappingKey } from "../tables/mappings.ts";
import { entryParameters, type EntryParameter } from "../tables/parameters.ts";
import { programs, type Program } from "../tables/programs.ts";
import { byFirstWord, type Part } from "./part.ts";
import { readRules, type RulesData } from "./rules.ts";

const names = (store: Store) => programs.select(store).map(({ program }) => program);

/** A program as one that fires events. */
export interface ProgramData extends RulesData {
  readonly kind: ProgramKind;
  readonly declared: Declared | undefined;
  readonly owns: readonly string[];
  readonly items: readonly Omit<ExportedItem, "updated">[];
  /** In firing order. */
  readonly rows: readonly EventExtensionRow[];
  /** The version of each extension's mapping. */
  readonly versions: readonly [extension: string, version: string][];
  readonly mappingValues: readonly (MappingKey & MappingValue)[];
}

export const programPart: Part<ProgramData> = {
  kind: "program",
  names,
  read(store, program) {
    const kind = programs.find(store, { program })?.kind;
    if (!kind) return undefined;
    const rows = eventExtensions.select(store, { match: { program }, order: firingOrder });
    return {
      ...readRules(store, program, rows),
      kind,
      declared: declarationOf(compiles.find(store, { program })).declared,
      owns: ownedByBase(store, program),
      items: exportedItems.where(store, { program }).map((item) => ({ ...item, updated: "" })),
      rows,
      versions: extensionLogic.where(store, { program }).map((row) => [row.extension, row.version]),
      mappingValues: mappingValues.where(store, { program }),
    };
  },
  touches: {
    program: byFirstWord,
    compile: byFirstWord,
    mapping: byFirstWord,
    rule: byFirstWord,
    extension: byFirstWord,
    "event-extension": byFirstWord,
  },
};

/** A program as one that is called. */
export interface CalleeData {
  readonly program: Program;
  readonly listed: readonly EntryParameter[];
  /** What its compile found, and the file of objects/ that it made, or blank. */
  readonly declared: Pick<Declared, "parameters" | "procedures"> | undefined;
  readonly object: string;
  /** The folder of its source file, from the environment's. */
  readonly source: string;
  /** The object's text. Only a snapshot has it. */
  readonly code?: string;
}

export const calleePart: Part<CalleeData> = {
  kind: "callee",
  names,
  read(store, name) {
    const program = programs.find(store, { program: name });
    if (!program) return undefined;
    const compile = compiles.find(store, { program: name });
    const { declared } = declarationOf(compile);
    return {
      program,
      listed: entryParameters.where(store, { program: name }),
      declared: declared && { parameters: declared.parameters, procedures: declared.procedures },
      object: compile?.object ?? "",
      source: compile?.object ? sourceOfMember(store, name) : "",
    };
  },
  touches: {
    program: byFirstWord,
    compile: byFirstWord,
    parameters: byFirstWord,
    library: () => "all",
  },
};
