// What following hosts write. It is not signed, so it is only ever data, and is checked as it is read.
import { typeProblem } from "../model/conversion.ts";
import { isRecord } from "../model/declaration.ts";
import type { HostItem } from "../runtime/shape.ts";
import type { Report } from "../store/report.ts";
import type { Trace } from "../store/tables/call-log.ts";
import { plainJson } from "./tree.ts";

export interface HostStatus {
  /** The machine's name and the process's ID. */
  readonly name: string;
  readonly version: string;
  /** What stands for the environment's folder in its stacks. */
  readonly folder: string;
  readonly revision: number;
  /** Why it cannot follow, or blank. */
  readonly fault: string;
  /** How many log entries it has had no room for. */
  readonly dropped: number;
  readonly ended: boolean;
}

const pieceLength = 500_000;

/** A report as JSON, in as many pieces as keep each small. */
export function inPieces(report: Report): string[] {
  const pieces: object[] = [];
  let [piece, length]: [Record<string, unknown[]>, number] = [{}, Infinity];
  for (const [list, rows] of Object.entries(report)) {
    for (const row of Array.isArray(rows) ? (rows as unknown[]) : []) {
      if (length >= pieceLength) {
        [piece, length] = [{}, 0];
        pieces.push(piece);
      }
      length += plainJson(row).length;
      (piece[list] ??= []).push(row);
    }
  }
  return pieces.map(plainJson);
}

const isCount = (value: unknown) => Number.isSafeInteger(value) && (value as number) >= 0;
const isText = (value: unknown) => typeof value === "string";

export function readStatus(json: string): HostStatus | undefined {
  try {
    const status = JSON.parse(json) as HostStatus;
    const { name, version, folder, fault, revision, dropped } = status;
    const sound =
      [name, version, folder, fault].every(isText) && [revision, dropped].every(isCount);
    return sound ? status : undefined;
  } catch {
    return undefined;
  }
}

/** Throws unless it has the form of a report. The tables' own rules check the rest as it is stored. */
export function readReport(json: string): Report {
  const lists = JSON.parse(json) as Record<string, Record<string, unknown>[]>;
  for (const row of Object.values(lists).flat()) {
    demand(isRecord(row) && Object.values(row).every((value) => isText(value) || isCount(value)));
    for (const time of [row.at, row.lastAt, row.since]) {
      demand(!time || (isText(time) && /^\d{4}-\d\d-\d\dT[\d:.]{12}Z$/.test(time)));
    }
  }
  const report: Report = { counts: [], trials: [], entries: [], declarations: [], ...lists };
  for (const { trace } of report.entries) if (trace) demandTrace(JSON.parse(trace) as Trace);
  for (const { items } of report.declarations) {
    for (const item of JSON.parse(items) as HostItem[]) {
      demand(isText(item.name) && !("type" in item && typeProblem(item)));
    }
  }
  return report;
}

function demandTrace({ passed, data = "", lines = [], ...others }: Trace): void {
  demand(isText(data));
  for (const values of [passed, ...Object.values(others)])
    demand(Object.values(values).every(isText));
  for (const { line, result, rows } of lines) {
    demand(
      isCount(line) &&
        isText(result) &&
        rows.every(({ table, row }) => isText(table) && isCount(row)),
    );
  }
}

function demand(holds: boolean): void {
  if (!holds) throw new TypeError("It is not a report.");
}
