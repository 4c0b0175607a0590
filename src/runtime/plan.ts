import { itemsOf, type Declared } from "../model/declaration.ts";
import { isKeyOrOption } from "../model/events.ts";
import { fieldTypeOf } from "../model/mapping.ts";
import { Refusal, type Message } from "../model/message.ts";
import { hostDiffers } from "../model/messages/hosts.ts";
import { eventNotExported, programUnknown } from "../model/messages/setup.ts";
import type { ProgramKind } from "../model/program-kinds.ts";
import { whyNotSubmitted } from "../model/submitting.ts";
import type { Source } from "../store/parts/part.ts";
import { programPart, type ProgramData } from "../store/parts/programs.ts";
import type { RuleData } from "../store/parts/rules.ts";
import type { Stage } from "../store/tables/rules.ts";
import type { EventExtensionRow } from "../store/tables/event-extensions.ts";
import type { Callee } from "./callee.ts";
import { prepareLinkage, type Linkage } from "./linkage.ts";
import { RuleLogic, type Owner } from "./rules/logic.ts";
import { Trial } from "./rules/trial.ts";
import type { Shape } from "./shape.ts";
import { Slot } from "./slot.ts";
import { submitting } from "./submitted/submit.ts";
import { Tally } from "./tally.ts";

/** One event extension, ready to be called. Its logic is one call, or a rule. */
export type Step = StepFacts &
  (
    | { readonly linkage: Linkage; readonly rule: undefined }
    | { readonly linkage: undefined; readonly rule: RuleLogic }
  );

interface StepFacts {
  readonly row: EventExtensionRow;
  /** Its key or option is the base program's. */
  readonly owned: boolean;
  /** A rule that is tried here: a new version, or the row's own when that is not live. */
  readonly trial: Trial | undefined;
  /** How the host differs in the variables that this needs, in words. Blank if it does not. */
  readonly unmet: string;
  /** Why every call of it fails: it is stranded, or its program cannot be called. */
  readonly fault: Message | undefined;
  readonly tally: Tally;
  /** What a worker calls, when it is set to Submit. Its linkage then only stores the call. */
  readonly submitted: Callee | undefined;
}

/** All that firing a program's events needs, as of one revision of the set-up. */
export interface Plan {
  readonly program: string;
  readonly kind: ProgramKind;
  readonly declared: Declared | undefined;
  /** The events that it places. */
  readonly placed: ReadonlySet<string>;
  /** The variables that it exports, with the sizes that the host has for them. */
  readonly exported: ReadonlyMap<string, Slot>;
  /** Those, and the rest that it or the host declares. */
  readonly variables: ReadonlyMap<string, Slot>;
  /** For each event that it places or has extensions for, those extensions in firing order. */
  readonly steps: ReadonlyMap<string, readonly Step[]>;
}

/** `shape` is the host's. Without one, the host has just the variables that were compiled. */
export function preparePlan(source: Source, program: string, shape?: Shape): Plan {
  const data = source.get(programPart, program);
  if (!data) throw new Refusal(programUnknown({ program }));
  const { kind, declared, items, owns } = data;
  const { exported, variables, differences } = slotsOf(data, shape);
  const placed = new Set(items.filter(({ itemType }) => itemType === "E").map(({ name }) => name));
  const logic = new Logic(source, { program, data, exported });
  const faultOf = (row: EventExtensionRow, unmet: string, fault?: Message) => {
    if (!placed.has(row.event)) return eventNotExported(row);
    return fault ?? (unmet ? hostDiffers({ program, difference: unmet }) : undefined);
  };
  const steps = new Map<string, Step[]>([...placed].map((event) => [event, []]));
  data.rows.forEach((row, index) => {
    const own = logic.of(row);
    const owned = isKeyOrOption(row.event) && owns.includes(row.data);
    const unmet = unmetOf((own.rule ?? own.linkage).needs, differences);
    const fault = faultOf(row, unmet, own.linkage?.fault ?? submitFault(row, own.submitted));
    const stage = data.tried[index];
    const tried = stage === undefined ? undefined : logic.rule(row.extension, stage);
    const trial = tried && new Trial(row, tried, faultOf(row, unmetOf(tried.needs, differences)));
    if (!steps.has(row.event)) steps.set(row.event, []);
    steps.get(row.event)?.push({ row, owned, ...own, trial, unmet, fault, tally: new Tally(row) });
  });
  return { program, kind, declared, placed, exported, variables, steps };
}

/** A program's mappings and rules. Each is prepared once, however many events it serves. */
class Logic {
  readonly #versions: ReadonlyMap<string, string>;
  readonly #saved: ReadonlyMap<string, RuleData>;
  readonly #linkages = new Map<string, Linkage>();
  readonly #rules = new Map<string, RuleLogic>();

  constructor(
    private readonly source: Source,
    private readonly owner: Owner,
  ) {
    this.#versions = new Map(owner.data.versions);
    this.#saved = new Map(
      owner.data.rules.map((rule) => [`${rule.extension} ${rule.stage}`, rule]),
    );
  }

  of(row: EventExtensionRow) {
    const { extension, calls } = row;
    if (calls === "")
      return { linkage: undefined, rule: this.rule(extension, ""), submitted: undefined };
    const { program, data, exported } = this.owner;
    const version = this.#versions.get(extension) ?? "";
    const key = `${calls} ${version}`;
    const linkage =
      this.#linkages.get(key) ??
      prepareLinkage(this.source, { program, calls, version }, data, exported);
    this.#linkages.set(key, linkage);
    if (row.submit !== "Y") return { linkage, rule: undefined, submitted: undefined };
    return { linkage: submitting(row, linkage), rule: undefined, submitted: linkage.callee };
  }

  /** An extension whose rule has gone has one with no lines, so it fails as a stranded one does. */
  rule(extension: string, stage: Stage): RuleLogic {
    const key = `${extension} ${stage}`;
    const saved = this.#saved.get(key) ?? { extension, stage, digest: "", lines: [], uses: noUses };
    const rule = this.#rules.get(key) ?? new RuleLogic(this.source, this.owner, saved);
    this.#rules.set(key, rule);
    return rule;
  }
}

function submitFault({ submit, extension }: EventExtensionRow, callee: Callee | undefined) {
  return submit === "Y" ? whyNotSubmitted(extension, callee?.program.kind) : undefined;
}

const noUses = { variables: [], tables: [], calls: [], keywords: [] };

function slotsOf({ declared, items }: ProgramData, shape: Shape | undefined) {
  const compiled = declared ? itemsOf(declared) : [];
  const variables = new Map(compiled.map((item) => [item.name, new Slot(item.name, item)]));
  const [exported, differences] = [new Map<string, Slot>(), new Map<string, string>()];
  for (const item of items) {
    const type = item.itemType === "V" && fieldTypeOf(item);
    if (!type) continue;
    const slot = variables.get(item.name) ?? new Slot(item.name, type);
    variables.set(item.name, slot);
    const own = shape?.match(slot) ?? slot;
    if (typeof own === "string") differences.set(slot.name, own);
    exported.set(item.name, typeof own === "string" ? slot : own);
  }
  if (!shape) return { exported, variables, differences };
  const others = [...variables].filter(([name]) => !shape.slots.has(name.toUpperCase()));
  const own = [...shape.slots.values()].map((slot) => [slot.name, slot] as const);
  return { exported, variables: new Map([...own, ...others]), differences };
}

function unmetOf(needs: readonly string[], differences: ReadonlyMap<string, string>): string {
  return [...new Set(needs)].flatMap((name) => differences.get(name) ?? []).join(", and ");
}

/** Why a step is passed over. Firing, explain and the F24 window all decide by this. */
export function hindrance(
  { row, owned }: Step,
  data: string,
  session: { meets(condition: string): boolean },
  forTrial = false,
) {
  if (row.data !== "" && row.data !== data) return "data";
  if (row.enabled !== "Y" && !forTrial) return "disabled";
  if (owned) return "owned";
  if (row.condition !== "" && !session.meets(row.condition)) return "condition";
  return undefined;
}
