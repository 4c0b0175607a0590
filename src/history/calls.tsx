// What the call log opens: one call in full, and the counts of all calls.
import { formatStamp } from "../model/date.ts";
import { denial, requireAuthority } from "../records/authority.ts";
import { eventExtensionKind } from "../records/kinds/event-extension.ts";
import { programKind } from "../records/kinds/program.ts";
import { ruleKind } from "../records/kinds/rule.ts";
import { callCounts, type CallCounts } from "../store/tables/call-counts.ts";
import {
  traceOf,
  trialCall,
  type CallKey,
  type LogEntry,
  type Trace,
} from "../store/tables/call-log.ts";
import type { ListColumn } from "../ui/list/definition.ts";
import { List } from "../ui/list/list.tsx";
import type { Option } from "../ui/list/options.ts";
import type { Launch } from "../launcher/launcher.ts";
import { openRecord } from "../forms/open-record.ts";
import { browseFailure, stackLines } from "../reports/failed-source.ts";
import { labelled, table, type ReportLine } from "../reports/report-lines.ts";
import { Report, type Body } from "../reports/report.tsx";
import { tableSource } from "../lists/sources.ts";

/** Microseconds as milliseconds, with fewer places as they grow. */
function milliseconds(microseconds: number): string {
  return (microseconds / 1000).toFixed(microseconds < 100_000 ? 2 : 0);
}

export function eventExtensionOption(launch: Launch): Option<CallKey> {
  return {
    key: "7",
    label: "Event extension, and its trace",
    short: "Event Ext",
    unavailable: denial(launch.operator, "run", eventExtensionKind),
    run: (row) => openRecord(launch, eventExtensionKind.name, row),
  };
}

export function sourceOption(launch: Launch): Option<LogEntry> {
  return {
    key: "1",
    label: "Source, at the line that failed",
    short: "Source",
    unavailable: denial(launch.operator, "inquire", programKind),
    run: (entry) => browseFailure(launch, entry),
  };
}

export async function showCall(launch: Launch, entry: LogEntry): Promise<void> {
  const { user, role, outcome, message, microseconds } = entry;
  const isRule = entry.calls === "" || entry.calls === trialCall;
  const values = {
    "Date and Time": formatStamp(entry.at),
    "Program Name": entry.program,
    "Event ID": `${entry.event} ${entry.data}`,
    "Extension Name": entry.extension,
    ...(isRule
      ? { Logic: entry.calls ? "A rule on trial" : "A rule" }
      : { "Program Called": entry.calls }),
    User: user + (role && ` as ${role}`),
    Outcome: outcome === "loss" ? outcome : `${outcome}, after ${milliseconds(microseconds)} ms`,
    ...(entry.times > 1 && { Repeats: `${entry.times} times since ${formatStamp(entry.since)}` }),
    Message: message,
  };
  const trace = traceOf(entry);
  const parameters = Object.entries(trace?.passed ?? {}).map(([name, passed]) => {
    const returned = trace?.returned?.[name];
    return [name, `'${passed}'`, returned === undefined ? "" : `'${returned}'`];
  });
  const body: Body = (width) => [
    ...labelled(values, width),
    "",
    ...stackLines(launch.operator.environment, entry.stack, width),
    ...(trace
      ? table(
          isRule ? ["Variable", "Held", "Set to"] : ["Parameter", "Passed", "Returned"],
          parameters,
          width,
        )
      : ["There is no trace. Trace Y on the event extension records the parameters."]),
    ...(trace && isRule && !denial(launch.operator, "inquire", ruleKind)
      ? linesTaken(trace, width)
      : []),
  ];
  const source = { ...sourceOption(launch), key: "F6", run: () => browseFailure(launch, entry) };
  const actions = () => (entry.stack ? [source] : []);
  await launch.stack.open(new Report(launch, { title: "Call", read: () => body, actions }));
}

/** By number only, since the rule may have been changed since. */
function linesTaken({ lines }: Trace, width: number): ReportLine[] {
  if (!lines) return ["", "Trace Y on the event extension also records the lines that it takes."];
  const rows = lines.map(({ line, result, rows }) => [
    String(line + 1),
    result,
    rows.map(({ table, row }) => `${table} row ${row + 1}`).join(", "),
  ]);
  return ["", ...table(["Line", "Result", "Matched"], rows, width)];
}

export function countsAndTiming(launch: Launch, filters: Partial<CallKey>) {
  const { operator, stack, program } = launch;
  const figure = (
    heading: string,
    width: number,
    value: (row: CallCounts) => number | string,
  ): ListColumn<CallCounts> => ({ heading, width, align: "right", text: (row) => `${value(row)}` });
  return new List<CallCounts>(stack, {
    id: program,
    title: "Counts and Timing",
    source() {
      requireAuthority(operator, "inquire", launch);
      return tableSource(operator.store, callCounts, { filters });
    },
    columns: [
      { heading: "Program\nName", width: 10, text: (row) => row.program },
      { heading: "Extension\nName", width: 10, text: (row) => row.extension },
      {
        heading: "Event and Data",
        width: 14,
        grows: true,
        text: (row) => `${row.event} ${row.data}`,
      },
      figure("Calls", 8, (row) => row.count),
      figure("Rejected", 8, (row) => row.rejections),
      figure("Failed", 6, (row) => row.failures),
      figure("Mean\nms", 6, (row) => milliseconds(row.microseconds / (row.count || 1))),
      figure("Worst\nms", 6, (row) => milliseconds(row.slowest)),
    ],
    detail: {
      rows: 1,
      lines: ({ lastAt, lastOutcome }) => [`Last call: ${formatStamp(lastAt)} ${lastOutcome}`],
    },
    empty: "No extension that the log's filters keep has been called.",
    options: () => [eventExtensionOption(launch)],
  });
}
