// One input column as a line of whole numbers, so that matching a row compares nothing else.
import { relationships } from "../conditions/relationships.ts";
import { approximate, writeShortest } from "../rules/exact.ts";
import type { Typing } from "../rules/resolved.ts";
import { compareValues, plainText, type Value } from "../rules/values.ts";
import { comparableValues, parseCell } from "./cells.ts";

/** The positions that a cell matches: the first and last of each stretch, in order. */
export type Stretches = readonly number[];

export function covers(stretches: Stretches, position: number): boolean {
  for (let index = 0; index < stretches.length; index += 2) {
    if (position <= (stretches[index + 1] as number))
      return position >= (stretches[index] as number);
  }
  return false;
}

/** The index of the first of the sorted numbers that is not less than `number`. */
export function findNotBelow(
  sorted: Int32Array | Float64Array,
  number: number,
  from = 0,
  to = sorted.length,
): number {
  let low = from;
  for (let high = to; low < high;) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

const keyOf = (value: Value) => (typeof value === "string" ? value : writeShortest(value));

/**
 * The values that the column's cells mention have the odd positions, in order. The even ones
 * stand for everything between two of them.
 */
export class Axis {
  /** The highest position. */
  readonly top: number;
  /** For each row. Cells that say the same share one array. */
  readonly cells: readonly Stretches[];
  readonly anything: Stretches;
  readonly #values: readonly Value[];
  readonly #positions: ReadonlyMap<string, number>;
  /** For numbers, which are slow to compare exactly. */
  readonly #approximations: Float64Array;
  readonly #comparable: ((text: string) => string) | undefined;
  /** No cell tells one unmentioned value from another, so their order does not matter. */
  readonly #unordered: boolean;

  constructor(texts: readonly string[], typing: Typing) {
    const parsed = [...new Set(texts)].flatMap((text) => {
      const cell = parseCell(text);
      return cell
        ? { text, relationship: cell.relationship, values: comparableValues(cell, typing) }
        : [];
    });
    const distinct = new Map(
      parsed.flatMap(({ values }) => values.map((value) => [keyOf(value), value])),
    );
    const sorted = [...distinct].sort((a, b) => compareValues(a[1], b[1]));
    this.#values = sorted.map(([, value]) => value);
    this.#positions = new Map(sorted.map(([key], index) => [key, 2 * index + 1]));
    this.#approximations = Float64Array.from(this.#values, (value) =>
      typeof value === "string" ? 0 : approximate(value),
    );
    this.#comparable =
      typing.type === "text" ? (typing.collation ?? plainText).comparable : undefined;
    this.#unordered = parsed.every(({ relationship }) => /^(EQ|NE|N?VALUES?)$/.test(relationship));
    this.top = 2 * sorted.length;
    this.anything = [0, this.top];

    const shared = new Map([[this.anything.join(), this.anything]]);
    const byText = new Map<string, Stretches>();
    for (const { text, relationship, values } of parsed) {
      const marks = values.map((value) => this.#positions.get(keyOf(value)) ?? 0);
      const stretches = this.#stretches(relationships[relationship], marks);
      const key = stretches.join();
      if (!shared.has(key)) shared.set(key, stretches);
      byText.set(text, shared.get(key) ?? stretches);
    }
    this.cells = texts.map((text) => byText.get(text) ?? this.anything);
  }

  positionOf(given: Value): number {
    if (typeof given !== "string") {
      const near = approximate(given);
      let index = findNotBelow(this.#approximations, near);
      for (; this.#approximations[index] === near; index++) {
        const order = compareValues(given, this.#values[index] as Value);
        if (order <= 0) return order === 0 ? 2 * index + 1 : 2 * index;
      }
      return 2 * index;
    }
    const text = this.#comparable ? this.#comparable(given) : given;
    return this.#positions.get(text) ?? (this.#unordered ? 0 : 2 * this.#countBefore(text));
  }

  #countBefore(text: string): number {
    let low = 0;
    for (let high = this.#values.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (compareValues(this.#values[middle] as Value, text) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Asks the relationship itself about each mark, and about the positions between two marks. */
  #stretches(
    { holds, takes }: (typeof relationships)[keyof typeof relationships],
    marks: readonly number[],
  ): Stretches {
    const stretches: number[] = [];
    const consider = (first: number, last: number, marked: boolean) => {
      // A list asks only whether a value is one of its own, which spares comparing it with each.
      const orders = takes === "list" ? [marked ? 0 : 1] : marks.map((mark) => first - mark);
      if (!holds(orders)) return;
      if (stretches.at(-1) === first - 1) stretches[stretches.length - 1] = last;
      else stretches.push(first, last);
    };
    let from = 0;
    for (const mark of [...new Set(marks)].sort((a, b) => a - b)) {
      consider(from, mark - 1, false);
      consider(mark, mark, true);
      from = mark + 1;
    }
    consider(from, this.top, false);
    return stretches;
  }
}
