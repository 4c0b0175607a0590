// What the readers of CSV and of workbooks give.

export const separators = { ",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars" } as const;
export type Separator = keyof typeof separators;

export interface Row {
  /** From 1: a line of text, or the number of a workbook's row. */
  readonly line: number;
  /** A row of CSV may have fewer than the header. Those that it lacks are not blank, but unsaid. */
  readonly cells: readonly string[];
  /** It is the last, and has no line end. */
  readonly unended?: boolean;
}

export interface Grid {
  readonly above: readonly Row[];
  readonly header: Row;
  readonly below: AsyncIterable<Row> | Iterable<Row>;
  /** A workbook has none. */
  readonly separator?: Separator;
}

/** What a reader must know of a table to find it in a file. */
export interface Shape {
  /** A workbook's sheet of this name is taken before others. */
  readonly name: string;
  isHeading(cell: string): boolean;
  /** Whether a line above the header is a row, and no title. By default, one with two values is. */
  isRow?(cells: readonly string[], header: readonly string[]): boolean;
  /** Refuses a text, by its start, that is known to be something else. */
  checkStart?(text: string): void;
}

export const linesAboveHeader = 100;

export const isEmpty = (cell: string) => cell.trim() === "";

/** The first of the rows that have the most headings. */
export function findHeader<R extends Row>(rows: readonly R[], shape: Shape): R | undefined {
  let [best, most]: [R | undefined, number] = [undefined, 0];
  for (const row of rows) {
    const known = new Set(row.cells.filter((cell) => shape.isHeading(cell))).size;
    if (known > most) [best, most] = [row, known];
  }
  return best;
}
