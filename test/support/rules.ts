import { checkTable } from "../../src/model/decision-tables/check.ts";
import { readHeadings } from "../../src/model/decision-tables/columns.ts";
import { Lookups } from "../../src/model/decision-tables/lookups.ts";
import { checkRule } from "../../src/model/rules/check.ts";
import { readRuleText } from "../../src/model/rules/lines.ts";
import { tryRule } from "../../src/model/rules/try.ts";

/** A decision table from lines of cells with `|` between them. The first line has the headings. */
export function tableOf(name, ...lines) {
  const [headings, ...rows] = lines.map((line) => line.split("|"));
  return { name, columns: readHeadings(headings, rows), rows };
}

export const taxRates = tableOf(
  "TAXRATES",
  "COUNTRY|AMOUNT|>RATE",
  "AR|GT 100000|27",
  "VALUES AR UY||21",
  "IT|RANGE 0 500|10",
  "||0",
);

const number = (name, length, decimals, io = "B") => ({ name, io, type: "P", length, decimals });
const text = (name, length, more = {}) => ({ name, io: "B", type: "A", length, ...more });

export const scope = {
  variables: [
    { ...number("VDAG", 15, 2), description: "Gross Amount" },
    number("VDSTAM", 7, 2),
    number("VDDOC", 8, 0, "I"),
    number("NET-DUE", 15, 2),
    text("NAME", 20),
    text("CODE", 3),
    text("UNIT", 12, { adjust: "R" }),
    text("PAID", 10),
    text("DUE", 10, { format: "date" }),
    text("HELD", 1, { format: "flag" }),
  ],
  tables: [taxRates],
  mappings: [{ calls: "P55AUDIT", version: "V1" }],
};

/** Checks a rule's text. Each problem is given as `line:column number text`, counted from 1. */
export function check(source, within = scope) {
  const { lines, place } = readRuleText(source);
  const checked = checkRule(lines, within);
  const said = checked.problems.map((problem) => {
    const { line, column } = place(problem);
    return `${line}:${column} ${problem.number} ${problem.text}`;
  });
  return { ...checked, said };
}

/** Saves a rule and tries it, as a user in Argentina on the morning of Monday 2011/04/25. */
export function attempt(source, values = {}, { within = scope, ...more } = {}) {
  const checked = check(source, within);
  if (!checked.resolved) throw new Error(checked.said.join("\n"));
  return tryRule(JSON.parse(JSON.stringify({ lines: checked.lines, uses: checked.uses })), within, {
    program: "P04105",
    extension: "RULE",
    values,
    keywords: { ULUSER: "MARIA", ULCTR: "AR", ULCO: "00001", ULAN8: 1001, ABMCU: "          30" },
    date: "2011/04/25",
    time: "09:41",
    data: "A",
    table: (name) => new Lookups(within.tables.find((table) => table.name === name)),
    ...more,
  });
}

/** What an expression gives, or why it fails. */
export function valueOf(expression, values = {}, more = {}) {
  const { outcome, message, trace } = attempt(`Let IT = ${expression}`, values, more);
  return outcome === "ok" ? trace[0].result : message;
}

export function holds(comparison, values = {}, more = {}) {
  const { outcome, message } = attempt(`If ${comparison}\nReject 'Yes'`, values, more);
  return outcome === "failed" ? message : outcome === "rejected";
}

export const tableProblems = (table) =>
  checkTable(table).map(({ line, field, text }) => `${line ?? "-"} ${field ?? "-"} ${text}`);
