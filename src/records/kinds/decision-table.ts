import { checkTable } from "../../model/decision-tables/check.ts";
import { readHeadings } from "../../model/decision-tables/columns.ts";
import type { Column, DecisionTable } from "../../model/decision-tables/table.ts";
import { sha256 } from "../../model/digest.ts";
import { nameField, textField, type Field } from "../../model/field.ts";
import type { Problem } from "../../model/message.ts";
import * as say from "../../model/messages/logic.ts";
import { controlCharacter, linesRequired } from "../../model/messages/records.ts";
import type { Store } from "../../store/store.ts";
import type { Query } from "../../store/table.ts";
import { columnsText, decisionRows, decisionTables } from "../../store/tables/decision-tables.ts";
import { columnTypes, typedColumns } from "../../store/tables/decision-tables.ts";
import type { DecisionHeader } from "../../store/tables/decision-tables.ts";
import { rules, ruleUses } from "../../store/tables/rules.ts";
import * as dictionary from "../dictionary.ts";
import type { Edits } from "../edits.ts";
import { keyText, usedBy, type RecordKind } from "../kind.ts";
import { Trier } from "../rules/examples.ts";
import { isLive, requireLiveAuthority, whyRuleStranded } from "../rules/standing.ts";

export type TableRecord = Omit<DecisionHeader, "digest"> & { lines: { cells: string }[] };

/** A file can have a fault on each of 100,000 rows, and nobody reads that many. */
const mostFaults = 200;

function tabbedField(label: string, help: string): Field<string> {
  const tidy = (text: string) => text.split("\t").map((part) => part.trim());
  return {
    ...textField(label, `${help} A tab is between them.`, { width: 1_000_000 }),
    parse: (text) =>
      /[^\P{Cc}\t]|\p{Cs}/u.test(text)
        ? controlCharacter({ label, what: "a control character" })
        : tidy(text).join("\t").trimEnd(),
  };
}

export const decisionTableKind: RecordKind<TableRecord> = {
  name: "decision-table",
  title: "Decision table",
  table: decisionTables.name,
  key: decisionTables.key,
  program: "P98X14",
  fields: {
    name: nameField("Table Name", "What a rule calls the table, as in TAXRATES.RATE(ULCTR, VDAG)."),
    description: dictionary.description,
    columns: tabbedField("Columns", "Each heading with its type, as COUNTRY:text or >RATE:number."),
  },
  lineFields: { cells: tabbedField("Cells", "The cells of one row.") },
  ignoresLine: (line) => String(line.cells ?? "").trim() === "",
  read(store, key) {
    const header = decisionTables.find(store, key);
    if (!header) return undefined;
    const { name, description, columns } = header;
    const rows = decisionRows.iterate(store, { match: { name } });
    return { name, description, columns, lines: Array.from(rows, ({ cells }) => ({ cells })) };
  },
  keys: (store, query) => decisionTables.select(store, query as Query<DecisionHeader>),
  write(store, record, before) {
    const { name, description, columns, lines } = record;
    const header = { name, description, columns, digest: digestOf(record) };
    if (before) decisionTables.update(store, { name }, header);
    else decisionTables.insert(store, header);
    const old = before?.lines ?? [];
    for (let index = 0; index < Math.max(lines.length, old.length); index++) {
      const [key, line, was] = [{ name, sequence: index + 1 }, lines[index], old[index]];
      if (!line) decisionRows.delete(store, key);
      else if (was) decisionRows.update(store, { ...key, ...was }, { ...key, ...line });
      else decisionRows.insert(store, { ...key, ...line });
    }
  },
  erase(store, { name }) {
    decisionRows.delete(store, { name });
    decisionTables.delete(store, { name });
  },
  check(record, edits, before) {
    const table = tableOf(record, edits);
    report(checkTable(table), edits);
    if (edits.errors.length > 0) return;
    record.columns = columnsText(table.columns);
    if (!before || digestOf(before) !== digestOf(record)) checkReaders(table, edits);
  },
  uses: (store, { name }, limit) => usedBy("rule", rules.key, readersOf(store, name, limit)),
};

function digestOf({ columns, lines }: TableRecord): string {
  return sha256([columns, ...lines.map((line) => line.cells)].join("\n")).slice(0, 32);
}

function readersOf(store: Store, name: string, limit?: number) {
  return ruleUses.where(store, { kind: "table", name }, limit);
}

/** A column that is given no type gets the one that its cells have. */
function tableOf({ name, columns, lines }: TableRecord, edits: Edits): DecisionTable {
  const typed = typedColumns(columns);
  const rows = lines.map((line) => line.cells.split("\t"));
  for (const row of rows) while (row.length < typed.length) row.push("");
  const headings = typed.map(({ heading }) => heading);
  const untyped = typed.some(({ type }) => type === "");
  const found = readHeadings(headings, untyped ? rows : []).map((column, index): Column => {
    const given = typed[index]?.type.toLowerCase() ?? "";
    const type = columnTypes.find((each) => given !== "" && each.startsWith(given));
    if (given && !type) edits.mark(say.badColumnType({ ...column, type: given }), column.name);
    return { ...column, type: type ?? column.type };
  });
  return { name, columns: found, rows };
}

function report(problems: readonly Problem[], edits: Edits): void {
  const errors = problems.filter(({ severity }) => severity === "error");
  const faults = errors.length > 0 ? errors : problems;
  for (const problem of faults.slice(0, mostFaults)) edits.mark(problem);
  if (faults.length > mostFaults) edits.mark(say.moreFaults({ count: faults.length - mostFaults }));
}

function checkReaders(table: DecisionTable, edits: Edits): void {
  const { store } = edits;
  const trier = new Trier(store, true, table);
  const told = (text: string) => (edits.sees("P98X13") ? text : "(withheld)");
  for (const rule of readersOf(store, table.name)) {
    const live = isLive(store, rule);
    if (live) requireLiveAuthority(store);
    const emptied = table.rows.length === 0 ? linesRequired() : undefined;
    const fault = whyRuleStranded(store, rule, trier.scope(rule.program)) ?? emptied;
    if (fault && !whyRuleStranded(store, rule)) {
      const stranding = { key: told(keyText(rules, rule)), reason: told(fault.text) };
      if (live) edits.markStranded(say.strandsRule(stranding));
      else edits.mark(say.ruleStranded(stranding));
    } else if (edits.sees("P98X13")) {
      for (const message of trier.changedExamples(rule)) edits.mark(message);
    }
  }
}
