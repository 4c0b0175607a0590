// Finds the first row that matches, without looking at the others.
import { findNotBelow, covers, Axis, type Stretches } from "./axis.ts";
import type { InputColumn } from "./inputs.ts";
import { paint, stack, type Piece } from "./layers.ts";
import { forEachInSteps, type Steps } from "./steps.ts";

/** Up to so many rows are quicker to try in turn than to index. */
const few = 6;

/**
 * A tree with a level for each axis. In a large table the time goes in fetching memory, so the
 * whole tree is one array of whole numbers, and a node is an offset into it:
 *
 *     rows to try in turn:  level, -count, the rows
 *     a branch:             level, count of layers, and for each layer:
 *                           earliest row, size, the lasts, the firsts, the nodes
 */
export class RowIndex {
  /** Layers and rows looked at so far, for a caller that must bound its work. */
  effort = 0;
  /** The axis of each level. */
  readonly #order: readonly number[];
  #tree = new Int32Array();
  #root = 0;

  static *of(inputs: readonly InputColumn[], rowCount: number): Steps<RowIndex> {
    const axes: Axis[] = [];
    for (const input of inputs) axes.push(yield* Axis.of(input));
    const index = new RowIndex(axes, rowCount);
    const tree: number[] = [];
    index.#root = yield* index.#build(tree, [...Array(rowCount).keys()], 0);
    index.#tree = new Int32Array(tree);
    return index;
  }

  private constructor(
    readonly axes: readonly Axis[],
    readonly rowCount: number,
  ) {
    // Codes come first. They part the rows cleanly, and leave the ranges for the last level.
    const spread = axes.map(
      ({ cells, anything }) =>
        cells.filter((cell) => cell !== anything && cell[0] !== cell[1]).length,
    );
    this.#order = [...axes.keys()].sort((a, b) => (spread[a] ?? 0) - (spread[b] ?? 0));
  }

  /** Takes a position on each axis. Gives `rowCount` when no row matches. */
  find(positions: readonly number[]): number {
    return this.#search(this.#root, positions, this.rowCount);
  }

  /** The first row under a node that matches, if it comes before `earlier`. */
  #search(node: number, positions: readonly number[], earlier: number): number {
    const tree = this.#tree;
    const level = tree[node] as number;
    const count = tree[node + 1] as number;
    let at = node + 2;
    for (; at < node + 2 - count; at++) {
      const row = tree[at] as number;
      if (row >= earlier || this.#matches(row, positions, level)) return Math.min(row, earlier);
    }
    let best = earlier;
    for (let layer = 0; layer < count && (tree[at] as number) < best; layer++) {
      const position = positions[this.#order[level] as number] as number;
      const size = tree[at + 1] as number;
      const end = at + 2 + size;
      // A layer that has all of a column's codes has them in order, so one look is usually enough.
      const guess = at + 2 + (position >> 1);
      const found =
        guess < end && tree[guess] === position ? guess : findNotBelow(tree, position, at + 2, end);
      if (found < end && (tree[found + size] as number) <= position) {
        best = this.#search(tree[found + 2 * size] as number, positions, best);
      }
      at += 2 + 3 * size;
      this.effort++;
    }
    return best;
  }

  #matches(row: number, positions: readonly number[], from: number): boolean {
    this.effort++;
    for (let level = from; level < this.#order.length; level++) {
      const axis = this.#order[level] as number;
      if (!covers(this.axes[axis]?.cells[row] as Stretches, positions[axis] as number))
        return false;
    }
    return true;
  }

  *#build(tree: number[], rows: readonly number[], from: number): Steps<number> {
    const level = rows.length > few ? this.#nextLevel(rows, from) : from;
    const axis = this.axes[this.#order[level] ?? -1];
    if (!axis || rows.length <= few) {
      const tried = rows.slice(0, axis ? few : 1);
      return tree.push(level, -tried.length, ...tried) - tried.length - 2;
    }
    const groups = new Map<Stretches, number[]>();
    yield* forEachInSteps(rows, (row) => {
      const cell = axis.cells[row] as Stretches;
      if (!groups.get(cell)?.push(row)) groups.set(cell, [row]);
    });
    const isLast = this.#nextLevel(rows, level + 1) === this.#order.length;
    const pieces: Piece[] = [];
    for (const [stretches, group] of groups) {
      yield;
      const node = yield* this.#build(tree, group, isLast ? this.#order.length : level + 1);
      for (let index = 0; index < stretches.length; index += 2) {
        pieces.push({
          first: stretches[index] as number,
          last: stretches[index + 1] as number,
          earliest: group[0] as number,
          node,
        });
      }
    }
    const layers = yield* stack(isLast ? yield* paint(pieces) : pieces);
    const node = tree.push(level, layers.length) - 2;
    for (const layer of layers) {
      tree.push(layer.earliest, layer.pieces.length);
      for (const part of ["last", "first", "node"] as const)
        for (const piece of layer.pieces) tree.push(piece[part]);
    }
    return node;
  }

  /** The first level from `from` on at which any of the rows asks something. */
  #nextLevel(rows: readonly number[], from: number): number {
    let level = from;
    for (; level < this.#order.length; level++) {
      const { cells, anything } = this.axes[this.#order[level] as number] as Axis;
      if (rows.some((row) => cells[row] !== anything)) break;
    }
    return level;
  }
}
