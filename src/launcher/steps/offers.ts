// An error that names a missing step offers to do it.
import type { MessageEntry, Problem } from "../../model/message.ts";
import * as compile from "../../model/messages/compile.ts";
import { noEvents, typingKept } from "../../model/messages/extending.ts";
import { notFound, unknownCode } from "../../model/messages/records.ts";
import { unknownMapping, unknownName, unknownTable } from "../../model/messages/rules.ts";
import { notCompiled } from "../../model/messages/runtime.ts";
import * as setup from "../../model/messages/setup.ts";
import type { Store } from "../../store/store.ts";
import { events } from "../../store/tables/events.ts";
import type { Action } from "../../ui/action.ts";
import type { Panel } from "../../ui/panel.ts";
import type { Launch } from "../launcher.ts";
import { mayTake, steps, type Step } from "./steps.ts";

/** Gives what stands for a placeholder in the message, or else the screen's field of that name. */
type Named = (name: string) => string;

const missing: readonly (readonly [
  MessageEntry,
  (named: Named, store: Store) => Step | undefined,
])[] = [
  [setup.programUnknown, (named) => steps.program(named("program"))],
  [setup.eventUnknown, (named) => steps.event(named("event"))],
  [setup.eventNotExported, (named) => steps.placing(named("program"), named("event"))],
  [setup.extensionUnknown, (named) => steps.extension(named("program"), named("extension"))],
  [setup.conditionUnknown, (named) => steps.condition(named("condition"))],
  [setup.libraryUnknown, (named) => steps.library(named("library"))],
  [setup.noEntryParameters, (named) => steps.parameters(named("calls"))],
  [setup.variableNotExported, (named) => steps.variable(named("program"), named("variable"))],
  [setup.mappingUnknown, (named) => mapping(named, named("calls"), named("version"))],
  [compile.copyUnknown, (named) => steps.event("", named("member"))],
  [compile.memberMissing, (named, store) => copyMember(store, named("member"))],
  [compile.variableLacking, (named) => steps.exports(named("program"))],
  [compile.fileLacking, (named) => steps.exports(named("program"))],
  [noEvents, (named) => steps.placing(named("program"), "")],
  [notCompiled, (named) => steps.compile(named("program"))],
  [unknownCode, (named) => steps.code(named("list"), named("value"))],
  [unknownName, (named) => steps.variable(named("program"), named("name"))],
  [unknownTable, (named) => steps.table(named("name"))],
  [unknownMapping, (named) => mapping(named, ...named("name").split(" version "))],
];

/** The same for a record that is simply not found, by the field that it was typed in. */
const byField: Partial<Record<string, (name: string) => Step>> = {
  address: steps.address,
  role: steps.role,
  user: steps.user,
};

function mapping(named: Named, ...[calls = "", version = ""]: string[]): Step {
  return steps.mapping(named("program"), calls, version);
}

function copyMember(store: Store, member: string): Step | undefined {
  const [event] = events.where(store, { member });
  return event && steps.copyMember(event.event);
}

function placeholders({ template }: MessageEntry, text: string): Partial<Record<string, string>> {
  const pattern = template
    .replace(/\{hint\}|(?<= in )\{folder\}\./, "")
    .replaceAll(".", "\\.(?!\\S)")
    .replace("{label}", ".+")
    .replace(/\{(\w+)\}/g, "(?<$1>.+?)");
  return new RegExp(pattern).exec(text)?.groups ?? {};
}

function stepFor(
  store: Store,
  panel: Panel,
  { number, text, field = "" }: Problem,
): Step | undefined {
  const typed: Named = (name) =>
    panel.editor.places.find(({ field }) => field.name === name)?.field.value.trim() ?? "";
  const [entry, step] = missing.find(([entry]) => entry.number === number) ?? [];
  if (entry) return step?.((name) => placeholders(entry, text)[name] ?? typed(name), store);
  const key = number === notFound.number ? text.split(" ")[1] : undefined;
  const other = key === undefined ? undefined : byField[field]?.(key);
  return other?.program === panel.id ? undefined : other;
}

/** F18 for an error, if it names a step that the operator may take. `then` follows that step. */
export function offerFor(
  launch: Launch,
  panel: Panel,
  problem: Problem | undefined,
  then: () => unknown,
): Action | undefined {
  const step = problem?.severity === "error" && stepFor(launch.operator.store, panel, problem);
  if (!step || !mayTake(launch, step)) return undefined;
  return {
    ...{ key: "F18", label: `${step.words}, and come back`, short: step.words, priority: 20 },
    changes: true,
    async run() {
      await step.run(launch);
      await then();
    },
  };
}

/** The offer for what is on the message line. */
export function offeredStep(launch: Launch, panel: Panel): Action | undefined {
  const [problem] = panel.messages;
  return offerFor(launch, panel, problem, async () => {
    if (problem?.field) await panel.locate(problem.field, problem.line)?.hooks.left?.();
    panel.say(typingKept());
  });
}
