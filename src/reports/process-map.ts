// Draws a program's events and, from each, the conditions, extensions and programs that follow.
import { denial } from "../records/authority.ts";
import { conditionKind } from "../records/kinds/condition.ts";
import type { Operator } from "../records/operator.ts";
import { ruleKind } from "../records/kinds/rule.ts";
import { reportTrial } from "../records/rules/trial-report.ts";
import type { Store } from "../store/store.ts";
import { conditionLines } from "../store/tables/conditions.ts";
import { eventExtensions, firingOrder } from "../store/tables/event-extensions.ts";
import type { EventExtensionRow } from "../store/tables/event-extensions.ts";
import { exportedItems } from "../store/tables/exported-items.ts";
import { decisionTables } from "../store/tables/decision-tables.ts";
import { ruleUses, type RuleKey, type RuleUse } from "../store/tables/rules.ts";
import { triedRule } from "../store/tables/trials.ts";
import { widthOf } from "../terminal/width.ts";
import { describeEvent, describeProgram } from "../records/describe.ts";
import { hanging, type ReportLine } from "./report-lines.ts";
import type { Body } from "./report.tsx";

interface Branch {
  readonly text: string;
  readonly heading?: boolean;
  readonly branches: readonly Branch[];
}

export function processMap(operator: Operator, program: string): Body {
  const { store } = operator;
  const seesRules = !denial(operator, "inquire", ruleKind);
  const walk = { store, seesRules, drawn: new Set([program]), conditions: new Set<string>() };
  const events = eventsOf(walk, program, true);
  const title = `${program} ${describeProgram(store, program)}`.trim();
  const rule = "─".repeat(widthOf(title));
  const map = [
    `┌──${rule}┐`,
    { heading: `│ ${title} │` },
    `└┬─${rule}┘`,
    ...draw(events.length > 0 ? events : [{ text: " It has no events.", branches: [] }], " "),
  ];
  const conditions = denial(operator, "inquire", conditionKind) ? [] : [...walk.conditions];
  const legend = conditions.map((condition) => {
    const lines = conditionLines.where(store, { condition });
    const words = lines.map(({ operation, expression }) => `${operation} ${expression}`.trim());
    return { lead: `<${condition}>`.padEnd(13), text: words.join(" ") };
  });
  return (width) => [
    ...map,
    "",
    "Each line reads: data ─ <condition> ─ [sequence extension] ─> program or rule",
    ...legend.flatMap(({ lead, text }) => hanging(lead, text, width)),
  ];
}

interface Walk {
  readonly store: Store;
  /** What a rule reads and calls is drawn only for one who may inquire on rules. */
  readonly seesRules: boolean;
  /** Each program's events are drawn once, so a cycle ends. */
  readonly drawn: Set<string>;
  readonly conditions: Set<string>;
}

/** `all` includes the events that nothing extends. */
function eventsOf(walk: Walk, program: string, all: boolean): Branch[] {
  const { store } = walk;
  const rows = eventExtensions.select(store, { match: { program }, order: firingOrder });
  const placed = exportedItems.where(store, { program, itemType: "E" }).map(({ name }) => name);
  const events = new Set([...(all ? placed : []), ...rows.map(({ event }) => event)]);
  const widest = (text: (row: EventExtensionRow) => string) =>
    rows.reduce((most, row) => Math.max(most, widthOf(text(row))), 0);
  const columns = stations.map((text) => ({ text, width: widest(text) }));
  const track = (row: EventExtensionRow) =>
    columns.map(({ text, width }) => text(row) + "─".repeat(width - widthOf(text(row)))).join("─");

  return [...events].sort().map((event) => ({
    heading: true,
    text: ` ${event} ${describeEvent(store, event)}${placed.includes(event) ? "" : " (not placed)"}`,
    branches: rows
      .filter((row) => row.event === event)
      .map((row) => logicOf(walk, row, track(row))),
  }));
}

/** What stands on the line from an event to a called program, in the order in which it is tested. */
const stations: readonly ((row: EventExtensionRow) => string)[] = [
  ({ data }) => data && ` ${data} `,
  ({ condition }) => condition && `<${condition}>`,
  ({ sequence, extension, enabled }) =>
    `[${sequence} ${extension}${enabled === "Y" ? "" : ", off"}]`,
];

function logicOf(walk: Walk, row: EventExtensionRow, track: string): Branch {
  const { program, extension, calls, condition } = row;
  if (condition) walk.conditions.add(condition);
  const tried = triedRule(walk.store, row);
  const trial = `, on trial: ${reportTrial(walk.store, row)?.headline}`;
  const own = calls
    ? callOf(walk, calls, track)
    : ruleOf(
        walk,
        { program, extension, stage: "" },
        `${track}─> rule${tried?.stage === "" ? trial : ""}`,
      );
  if (!tried?.stage) return own;
  return { ...own, branches: [...own.branches, ruleOf(walk, tried, ` new version${trial}`)] };
}

function ruleOf(walk: Walk, { program, extension, stage }: RuleKey, text: string): Branch {
  const uses = walk.seesRules ? ruleUses.where(walk.store, { program, extension, stage }) : [];
  const branchOf = ({ kind, name }: RuleUse): Branch =>
    kind === "call"
      ? callOf(walk, name, "")
      : {
          text: ` table ${name} ${decisionTables.find(walk.store, { name })?.description ?? ""}`,
          branches: [],
        };
  return { text, branches: uses.map(branchOf) };
}

function callOf(walk: Walk, calls: string, track: string): Branch {
  const { store, drawn } = walk;
  const extended = eventExtensions.where(store, { program: calls }, 1).length > 0;
  const again = extended && drawn.has(calls);
  drawn.add(calls);
  return {
    text: `${track}─> ${calls} ${again ? "(drawn above)" : describeProgram(store, calls)}`,
    branches: extended && !again ? eventsOf(walk, calls, false) : [],
  };
}

function draw(branches: readonly Branch[], lead: string): ReportLine[] {
  return branches.flatMap((branch, index) => {
    const last = index === branches.length - 1;
    const line = `${lead}${last ? "└" : "├"}─${branch.text}`;
    const below = draw(branch.branches, lead + (last ? "   " : "│  "));
    return [branch.heading ? { heading: line } : line, ...below];
  });
}
