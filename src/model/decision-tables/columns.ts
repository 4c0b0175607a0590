// Columns as a file's headings give them.
import { Refusal } from "../message.ts";
import { readValue, type ValueType } from "../rules/values.ts";
import { isFigurative, parseCell, parseValue, type CellValue } from "./cells.ts";
import type { Column, DecisionTable } from "./table.ts";

export const headingOf = ({ name, output }: Column) => (output ? `>${name}` : name);

/** An output's heading starts with >. A column that the table had before keeps its type. */
export function readHeadings(
  headings: readonly string[],
  rows: DecisionTable["rows"],
  earlier: readonly Column[] = [],
): Column[] {
  return headings.map((heading, index) => {
    const output = heading.trim().startsWith(">");
    const name = heading.trim().replace(/^>\s*/, "").toUpperCase();
    const kept = earlier.find((column) => column.name.toUpperCase() === name);
    return {
      name,
      output,
      type:
        kept?.type ??
        inferType(
          rows.map((row) => row[index] ?? ""),
          output,
        ),
    };
  });
}

/** Numeric when all its values are numbers and none starts like 007. Dates and times likewise. */
export function inferType(cells: readonly string[], output: boolean): ValueType {
  const values = [...new Set(cells)]
    .flatMap((cell) => valuesIn(cell, output))
    .filter((value) => !isFigurative(value));
  if (values.length === 0 || values.some(({ quoted }) => quoted)) return "text";
  const all = (type: ValueType) =>
    values.every(({ text }) => unlessRefused(() => readValue(text, type), "") !== undefined);
  if (all("number")) return values.some(({ text }) => /^[+-]?0\d/.test(text)) ? "text" : "number";
  return all("date") ? "date" : all("time") ? "time" : "text";
}

/** A cell that cannot be read says nothing of its column. Checking the table reports it. */
function valuesIn(cell: string, output: boolean): readonly CellValue[] {
  if (cell.trim() === "") return [];
  return unlessRefused(() => (output ? [parseValue(cell)] : (parseCell(cell)?.values ?? [])), []);
}

function unlessRefused<T>(work: () => T, otherwise: T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Refusal) return otherwise;
    throw thrown;
  }
}
