import type { Values } from "../../model/declaration.ts";
import { Refusal, type Message } from "../../model/message.ts";
import { describeTried, rehearseRule, type Tried } from "../../model/rules/try.ts";
import { describeFailure } from "../call.ts";
import type { Scene } from "./scene.ts";

export interface ExplainedLine {
  /** From 1. */
  readonly line: number;
  readonly operation: string;
  readonly expression: string;
  readonly result: string;
  /** The rows that matched, from 1, with their cells. */
  readonly rows: readonly { table: string; row: number; cells: readonly string[] }[];
}

export interface ExplainedRule {
  readonly outcome: Tried["outcome"];
  /** All that it would do, in words. */
  readonly summary: string;
  /** The lines that it takes. Those below a Call are run as if that had changed nothing. */
  readonly lines: readonly ExplainedLine[];
  readonly changes: Readonly<Values>;
}

const outcomes = { ok: "It passes.", rejected: "It rejects.", failed: "It fails." };

export function explainRule(
  scene: Scene,
  fault: Message | undefined,
  sees: (program: string) => boolean,
): ExplainedRule {
  const explained = rehearse(scene, fault);
  // A result may be a table's value, so one authority is not enough.
  const unseen = ["P98X13", ...(scene.logic.saved.uses.tables.length > 0 ? ["P98X14"] : [])].find(
    (program) => !sees(program),
  );
  if (!unseen) return explained;
  const summary = `${outcomes[explained.outcome]} The details need inquire authority for ${unseen}.`;
  return { outcome: explained.outcome, summary, lines: [], changes: {} };
}

function rehearse(scene: Scene, fault: Message | undefined): ExplainedRule {
  const { saved, tables } = scene.logic;
  let tried: Tried;
  try {
    if (fault) throw new Refusal(fault);
    tried = rehearseRule(scene.logic.prepared, scene);
  } catch (thrown) {
    return {
      outcome: "failed",
      summary: `Fails. ${describeFailure(thrown)}`,
      lines: [],
      changes: {},
    };
  }
  const lines = tried.trace.map(({ line, result, rows }) => ({
    line: line + 1,
    operation: saved.lines[line]?.operation ?? "",
    expression: saved.lines[line]?.expression ?? "",
    result,
    rows: rows.map(({ table, row }) => ({
      table,
      row: row + 1,
      cells: tables.find(({ name }) => name === table)?.rows[row] ?? [],
    })),
  }));
  return { outcome: tried.outcome, summary: describeTried(tried), lines, changes: tried.changes };
}

/** An extension's rule and its trial, for a report. A row is a line's number, text and result. */
export function sectionsOf({ rule, trial }: { rule?: ExplainedRule; trial?: ExplainedRule }) {
  const section = (lead: string, { summary, lines }: ExplainedRule) => ({
    summary: `${lead}: ${summary}`,
    rows: lines.flatMap(({ line, operation, expression, result, rows }) => [
      [String(line), `${operation} ${expression}`, result],
      ...rows.map(({ table, row, cells }) => ["", `${table} row ${row}: ${cells.join(" | ")}`, ""]),
    ]),
  });
  return [
    ...(rule ? [section("With these values", rule)] : []),
    ...(trial ? [section("On trial", trial)] : []),
  ];
}

/** `calls P55TAX`, or `does not run its rule`. */
export function describeDeed({ runs, calls }: { runs: boolean; calls: string }): string {
  if (calls === "") return runs ? "runs its rule" : "does not run its rule";
  return `${runs ? "calls" : "does not call"} ${calls}`;
}
