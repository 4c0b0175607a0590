import { limits } from "../limits.ts";
import { Refusal, type Message, type Problem } from "../message.ts";
import * as say from "../messages/rules.ts";
import { isPlainName } from "../rules/reader.ts";
import { brief, quote } from "../rules/values.ts";
import { comparableValues, parseCell, parseValue, typedValue, type Cell } from "./cells.ts";
import { indexTable } from "./lookups.ts";
import type { Column, DecisionTable } from "./table.ts";
import { reachOf } from "./unreachable.ts";

/**
 * Errors and warnings. One about a cell has its row's index as `line` and its column's name as
 * `field`. One about a heading or a limit has no line.
 */
export function checkTable(table: DecisionTable): Problem[] {
  const shape = shapeProblems(table);
  if (shape.length > 0) return shape;
  const problems = table.columns.flatMap((column, index) => columnProblems(table, column, index));
  table.rows.forEach((row, line) => {
    if (row.slice(table.columns.length).some((cell) => cell.trim()))
      problems.push({ ...say.surplusCells(), line });
  });
  const sound = problems.every(({ severity }) => severity !== "error");
  return problems
    .concat(sound ? reachProblems(table) : [])
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

function reachProblems(table: DecisionTable): Problem[] {
  const { unreachable, undecided } = reachOf(indexTable(table));
  const field = table.columns[0]?.name;
  const hidden = unreachable.map(({ row, hiddenBy }) => ({
    ...say.unreachableRow({ row: row + 1, earlier: nameRows(hiddenBy) }),
    ...{ line: row, field },
  }));
  const [line] = undecided;
  if (line === undefined) return hidden;
  return [...hidden, { ...say.reachUndecided({ rows: nameRows(undecided) }), line, field }];
}

function nameRows(rows: readonly number[]): string {
  const some = rows.slice(0, 5).map((row) => row + 1);
  return `row${rows.length > 1 ? "s" : ""} ${some.join(", ")}${rows.length > 5 ? "..." : ""}`;
}

function shapeProblems({ name, columns, rows }: DecisionTable): Problem[] {
  if (rows.length > limits.tableRows)
    return [say.tooManyRows({ limit: limits.tableRows.toLocaleString("en-US") })];
  if (columns.length > limits.tableColumns)
    return [say.tooManyColumns({ limit: limits.tableColumns })];
  const problems: Problem[] = isPlainName(name) ? [] : [say.badTableName({ name: brief(name) })];
  const seen = new Set<string>();
  columns.forEach(({ name: field }, index) => {
    if (!/^[^[\]'{}\p{Cc}]+$/u.test(field))
      problems.push({ ...say.badHeading({ column: index + 1 }), field });
    else if (seen.has(field.toUpperCase()))
      problems.push({ ...say.headingTwice({ name: brief(field) }), field });
    seen.add(field.toUpperCase());
  });
  if (!columns.some(({ output }) => output)) problems.push(say.noOutput());
  return problems;
}

function columnProblems({ rows }: DecisionTable, column: Column, index: number): Problem[] {
  const known = new Map<string, Message | undefined>();
  return rows.flatMap((row, line) => {
    const text = row[index] ?? "";
    if (!known.has(text)) known.set(text, cellProblem(text, column));
    const message = known.get(text);
    return message ? { ...message, line, field: column.name, column: 0 } : [];
  });
}

function cellProblem(text: string, column: Column): Message | undefined {
  try {
    if (column.output) return void typedValue(parseValue(text), column.type);
    const cell = parseCell(text);
    if (!cell) return undefined;
    comparableValues(cell, column);
    return column.type === "text" ? doubtAbout(cell, text.trim()) : undefined;
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const { number, severity, text: reason } = thrown.problems[0];
    return { number, severity, text: reason };
  }
}

/** Quotes show that a cell means what it says. */
function doubtAbout({ typed, relationship, values }: Cell, text: string): Message | undefined {
  const bare = values.filter(({ quoted }) => !quoted);
  const orders = !/^(EQ|NE|N?VALUES?)$/.test(relationship);
  const likeAName = /^[A-Z][a-z]+$/.test(typed);
  if (bare.length > 0 && (orders || likeAName)) {
    return say.relationshipInText({
      cell: brief(text),
      relationship: typed,
      quoted: quote(brief(text)),
    });
  }
  const joined = bare.find((value) => (typed ? /[,;]/ : /^\S+;\S+$/).test(value.text));
  return joined && say.oneValue({ value: brief(joined.text) });
}
