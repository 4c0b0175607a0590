// From an idea to an extension in one change: the edit behind `p98x extend` and P98XNE.
import { isKeyOrOption, tidyData } from "../model/events.ts";
import { Refusal, refuseAny, type Message, type Problem } from "../model/message.ts";
import { keyShared } from "../model/messages/check.ts";
import * as say from "../model/messages/logic.ts";
import type { RuleLine } from "../model/rules/lines.ts";
import { describeProgram } from "../records/describe.ts";
import * as dictionary from "../records/dictionary.ts";
import { keyText } from "../records/kind.ts";
import { eventExtensionKind, type EventExtension } from "../records/kinds/event-extension.ts";
import { extensionKind } from "../records/kinds/extension.ts";
import { mappingKind } from "../records/kinds/mapping.ts";
import { ruleKind } from "../records/kinds/rule.ts";
import type { Operator } from "../records/operator.ts";
import { put, type SaveOptions } from "../records/records.ts";
import { dropExamples, dropRule, saveExamples, saveRule } from "../records/rules/saving.ts";
import { isEnabled, keyOfRule, requireLiveAuthority } from "../records/rules/standing.ts";
import { stageOfTrial } from "../records/rules/trials.ts";
import { transact } from "../records/transaction.ts";
import type { Store } from "../store/store.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import type { StoredExample } from "../store/tables/rules.ts";
import { trials } from "../store/tables/trials.ts";
import { dropOwnMapping, mappingOf, ownVersion, prepareParameters, type Call } from "./call.ts";

export type State = "live" | "on trial" | "disabled";

/** What is left out stays as it is, or else takes its natural value. */
export interface Extending {
  readonly program: string;
  readonly event: string;
  readonly extension: string;
  /** Left out, it means each row that the extension has on the event. */
  readonly data?: string | readonly string[];
  readonly condition?: string;
  readonly description?: string;
  readonly text?: string;
  readonly sequence?: string;
  readonly submit?: "Y";
  readonly state?: State;
  /** Those of a rule. */
  readonly examples?: readonly StoredExample[];
  readonly logic: { readonly lines: readonly RuleLine[] } | Call;
}

export interface Extended {
  readonly rows: readonly EventExtension[];
  readonly state: State;
  readonly message: Message;
  readonly warnings: readonly Problem[];
  /** The logic that it had, if that has gone: `rule`, or `call of PROGRAM`. */
  readonly replaced: string | undefined;
  /** Its number in the history. There is none if everything was so already. */
  readonly change: number | undefined;
}

/** Adds or replaces an extension and its event extension, with all that they need. */
export async function extend(
  operator: Operator,
  typed: Extending,
  options: SaveOptions & {
    /** Runs under the write lock, and may refuse. */
    readonly first?: () => void;
  } = {},
): Promise<Extended> {
  const { store } = operator;
  const wanted = { ...typed, ...namesOf(typed) };
  const { program, extension, logic } = wanted;
  if ("calls" in logic && wanted.state === "on trial") {
    throw new Refusal({ ...say.notRule(wanted), field: "state" });
  }
  const build = "calls" in logic && (await prepareParameters(operator, program, logic));
  const summary = extensionKind.read(store, wanted)
    ? `Extension ${extension} of ${program} changed.`
    : `${program} extended with ${extension}.`;
  return transact(operator, summary, (transaction) => {
    options.first?.();
    const former = extensionKind.read(store, wanted);
    const tried = textOfRule(store, wanted, "TRIAL");
    const had = logicOf(store, wanted);
    if (build) build();
    const warnings =
      "calls" in logic ? putCall(operator, wanted, logic) : putRule(operator, wanted, logic.lines);
    if (tried && !textOfRule(store, wanted, "TRIAL") && tried !== textOfRule(store, wanted, ""))
      warnings.push(say.trialDropped(wanted));
    if (former?.calls) dropOwnMapping(operator, former);
    const rows = dataOf(store, wanted).map((data) => putRow(operator, wanted, data, warnings));
    if (options.stopOnWarning) refuseAny(warnings);
    const state = wanted.state ?? stateOf(rows);
    const beside = state === "on trial" && stateOf(rows) === "live";
    const message = beside ? say.besideLive(wanted) : say.extended({ ...wanted, state });
    const replaced = had?.text === logicOf(store, wanted)?.text ? undefined : had?.words;
    return { rows, state, message, warnings, replaced, change: transaction.number };
  });
}

function logicOf(store: Store, wanted: Extending) {
  const calls = extensionKind.read(store, wanted)?.calls;
  const text = calls || textOfRule(store, wanted, "");
  return text ? { text, words: calls ? `call of ${calls}` : "rule" } : undefined;
}

function textOfRule(store: Store, wanted: Extending, stage: "" | "TRIAL"): string | undefined {
  const lines = ruleKind.read(store, keyOfRule(wanted, stage))?.lines;
  return lines?.map(({ operation, expression }) => `${operation} ${expression}`).join("\n");
}

export function stateOf(rows: readonly EventExtension[]): State {
  if (rows.some(({ enabled }) => enabled === "Y")) return "live";
  return rows.some(({ trial }) => trial === "Y") ? "on trial" : "disabled";
}

/** After the last extension of the event. */
export function nextSequence(store: Store, program: string, event: string): number {
  const order = ["sequence"] as const;
  const query = { match: { program, event }, order, backwards: true, limit: 1 };
  return Math.min((eventExtensions.select(store, query)[0]?.sequence ?? 0) + 10, 99_999);
}

function namesOf(typed: Extending) {
  const names = (["program", "event", "extension"] as const).map(
    (field) => [field, dictionary[field].parse(typed[field])] as const,
  );
  refuseAny(names.flatMap(([field, name]) => (typeof name === "string" ? [] : { ...name, field })));
  return Object.fromEntries(names) as Pick<Extending, "program" | "event" | "extension">;
}

function putRule(operator: Operator, wanted: Extending, lines: readonly RuleLine[]): Problem[] {
  const { program, extension, description, state } = wanted;
  const stage = state === "on trial" ? stageOfTrial(operator, wanted) : "";
  // Otherwise the next option 20 would put an older version in this one's place.
  if (stage === "") dropRule(operator, keyOfRule(wanted, "TRIAL"));
  if (state && state !== "on trial") endTrials(operator, wanted, wanted.event);
  if (wanted.examples?.length) saveExamples(operator, wanted, wanted.examples);
  return [...saveRule(operator, { program, extension, stage, description, lines }).warnings];
}

function putCall(operator: Operator, wanted: Extending, call: Call): Problem[] {
  const { store } = operator;
  const { program, extension } = wanted;
  const { calls } = call;
  if (isEnabled(store, wanted)) requireLiveAuthority(store);
  const { lines, doubts } = mappingOf(store, program, call);
  const version = ownVersion(store, wanted, calls, lines);
  const { warnings } = put(operator, mappingKind, { program, calls, version, lines });
  const description =
    wanted.description ??
    extensionKind.read(store, wanted)?.description ??
    describeProgram(store, calls);
  endTrials(operator, wanted);
  put(operator, extensionKind, { program, extension, description, calls, version });
  for (const stage of ["", "TRIAL"] as const) dropRule(operator, keyOfRule(wanted, stage));
  dropExamples(operator, wanted);
  return [...doubts, ...warnings];
}

function endTrials(operator: Operator, wanted: Extending, event?: string): void {
  const { program, extension } = wanted;
  for (const key of trials.where(operator.store, { program, extension, ...(event && { event }) })) {
    const chosen = !event || dataOf(operator.store, wanted).includes(key.data);
    if (chosen) put(operator, eventExtensionKind, { ...key, trial: "" });
  }
}

function dataOf(store: Store, { program, extension, event, data }: Extending): string[] {
  if (data !== undefined) return [data].flat().map((each) => tidyData(event, each));
  const rows = eventExtensions.where(store, { program, extension, event });
  return rows.length > 0 ? rows.map((row) => row.data) : [""];
}

function putRow(
  operator: Operator,
  wanted: Extending,
  data: string,
  warnings: Problem[],
): EventExtension {
  const { store } = operator;
  const { program, event, extension, condition, text, sequence, submit, state } = wanted;
  const key = { program, event, extension, data };
  const before = eventExtensionKind.read(store, key);
  const guarded = state === "on trial" && before?.enabled === "Y";
  const flags = state && !guarded ? flagsOf(state) : {};
  const asked = Object.entries({
    condition: condition?.toUpperCase(),
    text,
    sequence,
    submit,
    ...flags,
  });
  const changes = asked.filter(
    ([name, value]) => value !== undefined && value !== String(before?.[name as "text"]),
  );
  if (before && changes.length === 0) return before;
  if (guarded) throw new Refusal(say.inLiveRule({ key: keyText(eventExtensionKind, key) }));
  const description = extensionKind.read(store, key)?.description || extension;
  const natural = before ?? {
    sequence: nextSequence(store, program, event),
    text: isKeyOrOption(event) ? description : "",
  };
  const draft = { ...natural, ...key, ...Object.fromEntries(changes) };
  const saved = put(operator, eventExtensionKind, draft);
  warnings.push(...saved.warnings);
  if (before?.enabled !== "Y") warnings.push(...sharedKey(store, saved.record));
  return saved.record;
}

function sharedKey(store: Store, row: EventExtension): Problem[] {
  const { program, event, data } = row;
  if (row.enabled === "N" || !isKeyOrOption(event)) return [];
  const live = eventExtensions.where(store, { program, event, data, enabled: "Y" });
  const extensions = live.map(({ extension }) => extension).join(", ");
  return live.length > 1 ? [{ ...keyShared({ ...row, extensions }), field: "data" }] : [];
}

function flagsOf(state: State) {
  return { enabled: state === "live" ? "Y" : "N", trial: state === "on trial" ? "Y" : "" };
}
