// One input column as a line of whole numbers, so that matching a row compares nothing else.
import { relationships } from "../conditions/relationships.ts";
import { approximate, writeShortest } from "../rules/exact.ts";
import { compareValues, type Value } from "../rules/values.ts";
import type { CellTest, InputColumn } from "./inputs.ts";
import { forEachInSteps, mapInSteps, sortInSteps, type Steps } from "./steps.ts";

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
  cells: readonly Stretches[] = [];
  readonly anything: Stretches;
  readonly #values: readonly Value[];
  readonly #positions = new Map<string, number>();
  /** For numbers, which are slow to compare exactly. */
  readonly #approximations: Float64Array;
  readonly #comparable: InputColumn["comparable"];
  /** No cell tells one unmentioned value from another, so their order does not matter. */
  #unordered = true;

  static *of(column: InputColumn): Steps<Axis> {
    const tests = yield* mapInSteps(column.rows.keys(), (row) => column.testOf(row));
    const distinct = new Map<string, Value>();
    const met = new Set<CellTest>();
    yield* forEachInSteps(tests, (test) => {
      if (!test || met.has(test)) return;
      met.add(test);
      for (const value of test.values) distinct.set(keyOf(value), value);
    });
    const axis = new Axis(yield* sortInSteps([...distinct.values()], compareValues), column);
    yield* axis.#placeValues();
    yield* axis.#placeCells(tests);
    return axis;
  }

  private constructor(sorted: readonly Value[], { comparable }: InputColumn) {
    this.#values = sorted;
    this.#approximations = new Float64Array(sorted.length);
    this.#comparable = comparable;
    this.top = 2 * sorted.length;
    this.anything = [0, this.top];
  }

  #placeValues(): Steps<void> {
    return forEachInSteps(this.#values.entries(), ([index, value]) => {
      this.#positions.set(keyOf(value), 2 * index + 1);
      if (typeof value !== "string") this.#approximations[index] = approximate(value);
    });
  }

  *#placeCells(tests: readonly (CellTest | null)[]): Steps<void> {
    const shared = new Map([[this.anything.join(), this.anything]]);
    const byTest = new Map<CellTest, Stretches>();
    const place = (test: CellTest) => {
      this.#unordered &&= /^(EQ|NE|N?VALUES?)$/.test(test.relationship);
      const marks = test.values.map((value) => this.#positions.get(keyOf(value)) ?? 0);
      const own = this.#stretches(relationships[test.relationship], marks);
      const key = own.join();
      const stretches = shared.get(key) ?? own;
      shared.set(key, stretches);
      byTest.set(test, stretches);
      return stretches;
    };
    this.cells = yield* mapInSteps(tests, (test) =>
      test ? (byTest.get(test) ?? place(test)) : this.anything,
    );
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
