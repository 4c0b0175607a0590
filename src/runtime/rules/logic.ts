// A saved rule, made ready for one host from the parts of the set-up.
import { Lookups } from "../../model/decision-tables/lookups.ts";
import type { DecisionTable } from "../../model/decision-tables/table.ts";
import { Refusal } from "../../model/message.ts";
import { stranded } from "../../model/messages/rules.ts";
import { Clock } from "../../model/rules/calendar.ts";
import { PreparedRule } from "../../model/rules/evaluate.ts";
import { restoreRule } from "../../model/rules/saved.ts";
import type { Mapping, RuleScope, RuleVariable } from "../../model/rules/scope.ts";
import type { Source } from "../../store/parts/part.ts";
import { calleePart, type ProgramData } from "../../store/parts/programs.ts";
import { tablePart, type RuleData } from "../../store/parts/rules.ts";
import { generalPart } from "../../store/parts/site.ts";
import { prepareLinkage, type Linkage } from "../linkage.ts";
import type { Slot } from "../slot.ts";

/** A part is the same object while it is unchanged, so a table's index outlives many plans. */
const indexed = new WeakMap<DecisionTable, Lookups>();

const whenFree = (work: () => void) => setTimeout(work).unref();

function lookupsOf(table: DecisionTable): Lookups {
  if (!indexed.has(table)) indexed.set(table, new Lookups(table, whenFree));
  return indexed.get(table) as Lookups;
}

/** The program that a rule belongs to, as one host has it. */
export interface Owner {
  readonly program: string;
  readonly data: ProgramData;
  readonly exported: ReadonlyMap<string, Slot>;
}

export class RuleLogic {
  /** The variables that it and its mappings name. */
  readonly needs: readonly string[];
  readonly tables: readonly DecisionTable[];
  readonly clock: Clock;
  readonly #linkages = new Map<string, Linkage>();
  readonly #scope: RuleScope;
  #prepared: PreparedRule | Refusal | undefined;

  constructor(
    source: Source,
    private readonly owner: Owner,
    readonly saved: RuleData,
  ) {
    const { uses } = saved;
    const mappings = uses.calls.filter(({ calls }) => source.get(calleePart, calls));
    for (const mapping of mappings) {
      const key = { program: owner.program, ...mapping };
      this.#linkages.set(keyOf(mapping), prepareLinkage(source, key, owner.data, owner.exported));
    }
    const named = new Set(uses.variables.map(({ name }) => name.toUpperCase()));
    const items = owner.data.items.filter(
      ({ itemType, name }) => itemType === "V" && named.has(name.toUpperCase()),
    );
    const variables = items.flatMap(({ name, io, description }): RuleVariable[] => {
      const slot = owner.exported.get(name);
      return slot ? [{ ...slot.type, name: slot.name, format: slot.format, io, description }] : [];
    });
    this.tables = uses.tables.flatMap(({ name }) => source.get(tablePart, name) ?? []);
    this.needs = [
      ...items.map(({ name }) => name),
      ...[...this.#linkages.values()].flatMap(({ needs }) => needs),
    ];
    this.clock = new Clock(source.get(generalPart)?.settings.TIME_ZONE ?? "");
    this.#scope = { variables, tables: this.tables, mappings };
  }

  /** It is parsed when it is first needed, so a switch costs nothing. Throws if it is stranded. */
  get prepared(): PreparedRule {
    const prepared = (this.#prepared ??= this.#prepare());
    if (prepared instanceof Refusal) throw prepared;
    return prepared;
  }

  linkageOf(mapping: Mapping): Linkage {
    return this.#linkages.get(keyOf(mapping)) as Linkage;
  }

  #prepare(): PreparedRule | Refusal {
    const { resolved, problems } = restoreRule(this.saved, this.#scope);
    if (!resolved) return new Refusal(stranded({ reason: problems[0]?.text ?? "" }));
    const tables = new Map(this.tables.map((table) => [table.name, lookupsOf(table)]));
    const { program } = this.owner;
    return new PreparedRule(resolved, {
      program,
      extension: this.saved.extension,
      table: (name) => tables.get(name),
    });
  }
}

const keyOf = ({ calls, version }: Mapping) => `${calls} ${version}`;
