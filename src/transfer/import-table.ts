import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/transfer.ts";
import { kindNamed } from "../records/all-kinds.ts";
import { isBlank } from "../records/edits.ts";
import type { AnyKind, Line } from "../records/kind.ts";
import { looksLikeBundle, staysBehind } from "./bundle-format.ts";
import { identity, inKeyOrder, parseKey, type Entry } from "./entry.ts";
import type { Findings } from "./findings.ts";
import type { Importer } from "./importer.ts";
import { listingNamed } from "./listings.ts";
import { readCsv } from "./read-csv.ts";
import { layoutOf } from "./table-layout.ts";
import { tablePolicy } from "./table-policy.ts";

/** Reads one table from CSV, and gives the work that applies it. */
export function importTable(importer: Importer, text: string, table: string, deleting: boolean) {
  const { operator, findings } = importer;
  const listing = listingNamed(table);
  const kind = kindNamed(listing.kind ?? "");
  if (!kind) throw new Refusal(say.notMaintained({ table: listing.name }));
  if (looksLikeBundle(text)) throw new Refusal(say.bundleNotCsv(findings));

  const gatherer = new Gatherer(kind, findings);
  readCsv(text, layoutOf(listing, kind), findings, (row, line) => gatherer.take(row, line));
  // A record on a line that could not be read is not absent.
  const pruning = deleting && findings.errors === 0;
  return () => {
    const policy = tablePolicy(importer, listing, deleting);
    importer.saveAll(gatherer.finish(), policy);
    const keys = pruning ? kind.keys(operator.store) : [];
    if (listing.linesOnly) {
      const absent = keys.filter((key) => importer.lineOf(kind, key) === undefined);
      importer.saveAll(
        absent.map((values) => ({ kind, line: 0, values, lines: [] })),
        policy,
      );
    } else {
      importer.deleteAbsent(
        kind,
        keys.filter((key) => !staysBehind(kind, key)),
      );
    }
    importer.finish();
  };
}

/** Makes rows into records. Where a record has lines, each row is one of them. */
class Gatherer {
  readonly #entries: Entry[] = [];
  readonly #byKey = new Map<string, Entry>();

  constructor(
    private readonly kind: AnyKind,
    private readonly findings: Findings,
  ) {}

  take(row: Line, line: number): void {
    const { kind } = this;
    if ("group" in row && !row.event) row.event = `${row.group}${row.number}`.replaceAll(" ", "");
    const { fields, lineFields = {} } = kind;
    if (!kind.lineFields || !Object.keys(lineFields).some((name) => name in row)) {
      return void this.#entries.push({ kind, line, values: row });
    }
    const [head, own]: [Line, Line] = [{}, {}];
    for (const [name, value] of Object.entries(row)) (name in fields ? head : own)[name] = value;
    const key = parseKey(kind, head);
    let entry = key && this.#byKey.get(identity(kind, key));
    if (entry) this.#merge(entry, head, line);
    else this.#entries.push((entry = { kind, line, values: head, lines: [] }));
    if (key) this.#byKey.set(identity(kind, key), entry);
    if (!Object.values(own).every(isBlank)) entry.lines?.push({ line, values: own });
  }

  /** A sequence column puts lines in order, however the rows were sorted. */
  finish(): Entry[] {
    for (const { lines = [] } of this.#byKey.values()) {
      const sequenceOf = ({ values }: { values: Line }) => Number(values.sequence || NaN);
      if (lines.every((line) => !Number.isNaN(sequenceOf(line)))) {
        lines.sort((a, b) => sequenceOf(a) - sequenceOf(b));
      }
    }
    return inKeyOrder(this.#entries);
  }

  #merge({ values, line: first }: Entry, head: Line, line: number): void {
    for (const [name, value] of Object.entries(head)) {
      if (this.kind.key.includes(name) || isBlank(value)) continue;
      if (isBlank(values[name])) values[name] = value;
      else if (String(values[name]).trim() !== String(value).trim()) {
        this.findings.add(line, say.rowsDisagree({ column: name, line: first }));
      }
    }
  }
}
