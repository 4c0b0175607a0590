import type { Field } from "../model/field.ts";
import { numberInDoubt } from "../model/messages/reading.ts";
import { rowsDisagree } from "../model/messages/transfer.ts";
import { isBlank } from "../records/edits.ts";
import type { AnyKind, Line } from "../records/kind.ts";
import { Spool } from "../store/spool.ts";
import { identity, parseKey, type Entry } from "./entry.ts";
import type { Findings } from "./findings.ts";
import type { Sheet } from "./sheet.ts";

/** The number of its line, the record's values, and if it is a line of that record, its own and their key. */
type Gathered = [line: number, head: Line, own?: Line, key?: string];

/** Makes rows into records, in key order. Where a record has lines, each row is one of them. */
export class Gatherer {
  readonly #rows = new Spool<Gathered>();
  readonly #numeric: [string, Field][];

  constructor(
    private readonly kind: AnyKind,
    private readonly sheet: Sheet,
    private readonly findings: Findings,
  ) {
    const fields = Object.entries<Field>({ ...kind.fields, ...kind.lineFields });
    const takesDecimals = (field: Field) =>
      typeof field.parse("0.5") === "string" && typeof field.parse("0,5") === "object";
    this.#numeric = fields.filter(([, field]) => field.numeric || takesDecimals(field));
  }

  get rows(): number {
    return this.#rows.length;
  }

  take(row: Line, line: number): void {
    if (!this.#readNumbers(row, line)) return;
    const { kind } = this;
    const { fields, lineFields = {} } = kind;
    if (!Object.keys(lineFields).some((name) => name in row)) {
      return this.#rows.add([line, row], identity(kind, row));
    }
    const [head, own]: [Line, Line] = [{}, {}];
    for (const [name, value] of Object.entries(row)) (name in fields ? head : own)[name] = value;
    const parsed = parseKey(kind, head);
    const key = parsed ? identity(kind, parsed) : `${line}`;
    this.#rows.add([line, head, own, key], key);
  }

  *entries(): Generator<Entry> {
    const { kind } = this;
    let [entry, last]: [Entry | undefined, string | undefined] = [undefined, undefined];
    for (const [line, values, own, key] of this.#rows.drain()) {
      if (entry && key !== undefined && key === last) this.#merge(entry, values, line);
      else {
        if (entry) yield inSequence(entry);
        [entry, last] = [own ? { kind, line, values, lines: [] } : { kind, line, values }, key];
      }
      if (own && !Object.values(own).every(isBlank)) entry.lines?.push({ line, values: own });
    }
    if (entry) yield inSequence(entry);
  }

  #readNumbers(row: Line, line: number): boolean {
    for (const [name, field] of this.#numeric) {
      if (!(name in row)) continue;
      const cell = String(row[name]);
      // A whole number may come with decimal places, but three of them may as well be a thousand.
      const doubtful = field.numeric && /^\s*[1-9]\d{0,2}[.,]000\s*$/.test(cell);
      const number = doubtful ? numberInDoubt({ value: cell.trim() }) : this.sheet.number(cell);
      if (typeof number !== "string") {
        this.findings.add(line, { ...number, field: name });
        return false;
      }
      row[name] = number;
    }
    return true;
  }

  #merge({ values, line: first }: Entry, head: Line, line: number): void {
    for (const [name, value] of Object.entries(head)) {
      if (this.kind.key.includes(name) || isBlank(value)) continue;
      if (isBlank(values[name])) values[name] = value;
      else if (String(values[name]).trim() !== String(value).trim()) {
        this.findings.add(line, rowsDisagree({ column: name, line: first }));
      }
    }
  }
}

/** A sequence column puts lines in order, however the rows were sorted. */
function inSequence(entry: Entry): Entry {
  const sequenceOf = ({ values }: { values: Line }) => Number(values.sequence || NaN);
  if (entry.lines?.every((line) => !Number.isNaN(sequenceOf(line)))) {
    entry.lines.sort((a, b) => sequenceOf(a) - sequenceOf(b));
  }
  return entry;
}
