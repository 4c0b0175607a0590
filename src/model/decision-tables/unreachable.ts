// Finds rows that can never win, because the rows above them match all that they do.
import type { Stretches } from "./axis.ts";
import type { RowIndex } from "./row-index.ts";

/** The inputs that something matches: stretches on each axis. */
type Box = readonly Stretches[];

/** The question is hard in general. Past this much work, rows are left undecided. */
const [effortForRow, effortForTable] = [100_000, 20_000_000];

export interface Reach {
  /** Each with the earlier rows that hide it. None of them is reachable. */
  readonly unreachable: { row: number; hiddenBy: number[] }[];
  readonly undecided: number[];
}

export function reachOf(index: RowIndex): Reach {
  const reach: Reach = { unreachable: [], undecided: [] };
  const start = index.effort;
  for (let row = 1; row < index.rowCount; row++) {
    const hiddenBy = index.effort - start < effortForTable ? hiders(index, row) : "undecided";
    if (hiddenBy === "undecided") reach.undecided.push(row);
    else if (hiddenBy) reach.unreachable.push({ row, hiddenBy });
  }
  return reach;
}

/** Asks which row wins at a corner of what is left, and takes that row away, until nothing is. */
function hiders(index: RowIndex, row: number): number[] | "undecided" | undefined {
  const boxOf = (of: number): Box => index.axes.map(({ cells }) => cells[of] as Stretches);
  const [left, hiddenBy] = [[boxOf(row)], new Set<number>()];
  const limit = index.effort + effortForRow;
  for (let box = left.pop(); box; box = left.pop()) {
    const low = index.find(box.map((stretches) => stretches[0] as number));
    const high = low < row ? index.find(box.map((stretches) => stretches.at(-1) as number)) : row;
    index.effort += 8 * box.length + 1;
    if (high >= row) return undefined;
    if (index.effort > limit) return "undecided";
    hiddenBy.add(low);
    left.push(...without(box, boxOf(low)));
  }
  return [...hiddenBy].sort((a, b) => a - b);
}

/** What is left of a box when another, which overlaps it, is taken away. */
function without(box: Box, other: Box): Box[] {
  const inside = [...box];
  return box.flatMap((stretches, axis) => {
    const taken = other[axis] as Stretches;
    const outside = inside.with(axis, intersect(stretches, complement(taken)));
    inside[axis] = intersect(stretches, taken);
    return outside[axis]?.length ? [outside] : [];
  });
}

function complement(stretches: Stretches): Stretches {
  return [-1, ...stretches.map((edge, index) => (index % 2 === 0 ? edge - 1 : edge + 1)), Infinity];
}

function intersect(a: Stretches, b: Stretches): Stretches {
  const both: number[] = [];
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length;) {
    const [lastA, lastB] = [a[inA + 1] as number, b[inB + 1] as number];
    const [first, last] = [Math.max(a[inA] as number, b[inB] as number), Math.min(lastA, lastB)];
    if (first <= last) both.push(first, last);
    if (lastA < lastB) inA += 2;
    else inB += 2;
  }
  return both;
}
