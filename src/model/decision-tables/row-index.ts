// Finds the first row that matches, without looking at the others.
import { countBelow, covers, type Axis, type Stretches } from "./axis.ts";

/** Stretches of one axis that do not overlap, each leading to the rows that have it. */
interface Layer {
  /** The earliest row that it leads to. */
  readonly earliest: number;
  readonly firsts: number[];
  readonly lasts: number[];
  readonly nodes: Node[];
}

interface Branch {
  readonly axis: number;
  /** In the order of their earliest rows. */
  readonly layers: readonly Layer[];
}

/** A row that is known to match, or a few rows to try in turn, or a branch. */
type Node = number | readonly number[] | Branch;

interface Piece {
  readonly first: number;
  readonly last: number;
  readonly earliest: number;
  readonly node: Node;
}

/** Up to so many rows are quicker to try than to index. */
const few = 2;

export class RowIndex {
  /** Stretches and rows looked at so far, for a caller that must bound its work. */
  effort = 0;
  readonly #root: Node;

  constructor(
    readonly axes: readonly Axis[],
    readonly rowCount: number,
  ) {
    // Codes come first. They part the rows cleanly, and leave the ranges for the last level.
    const spread = axes.map(
      ({ cells, anything }) =>
        cells.filter((cell) => cell !== anything && cell[0] !== cell[1]).length,
    );
    const order = [...axes.keys()].sort((a, b) => (spread[a] ?? 0) - (spread[b] ?? 0));
    this.#root = this.#build(
      Array.from({ length: rowCount }, (_, row) => row),
      order,
    );
  }

  /** Takes a position on each axis. Gives `rowCount` when no row matches. */
  find(positions: readonly number[]): number {
    return this.#search(this.#root, positions, this.rowCount);
  }

  #search(node: Node, positions: readonly number[], earlier: number): number {
    if (typeof node === "number") return Math.min(node, earlier);
    if (!("layers" in node)) {
      for (const row of node) if (row < earlier && this.#matches(row, positions)) return row;
      return earlier;
    }
    const position = positions[node.axis] as number;
    let best = earlier;
    for (const { earliest, firsts, lasts, nodes } of node.layers) {
      if (earliest >= best) break;
      this.effort++;
      const index = countBelow(lasts, position);
      if (index < lasts.length && (firsts[index] as number) <= position)
        best = this.#search(nodes[index] as Node, positions, best);
    }
    return best;
  }

  #matches(row: number, positions: readonly number[]): boolean {
    return this.axes.every(({ cells }, axis) =>
      covers(cells[row] as Stretches, positions[axis] as number),
    );
  }

  #build(rows: readonly number[], order: readonly number[]): Node {
    const asks = (axis: number) => {
      const { cells, anything } = this.axes[axis] as Axis;
      return rows.some((row) => cells[row] !== anything);
    };
    const [axis, ...rest] = order.filter(asks);
    if (axis === undefined) return rows[0] ?? this.rowCount;
    if (rows.length <= few) return rows;
    const groups = new Map<Stretches, number[]>();
    for (const row of rows) {
      const cell = this.axes[axis]?.cells[row] as Stretches;
      if (!groups.get(cell)?.push(row)) groups.set(cell, [row]);
    }
    const pieces: Piece[] = [];
    for (const [stretches, group] of groups) {
      const [earliest, node] = [group[0] as number, this.#build(group, rest)];
      for (let index = 0; index < stretches.length; index += 2) {
        pieces.push({
          first: stretches[index] as number,
          last: stretches[index + 1] as number,
          earliest,
          node,
        });
      }
    }
    return { axis, layers: stack(rest.length === 0 ? paint(pieces) : pieces) };
  }
}

/** On the last axis the earliest row simply wins, so overlapping pieces become one layer. */
function paint(pieces: readonly Piece[]): Piece[] {
  const edges = Int32Array.from(
    new Set(pieces.flatMap(({ first, last }) => [first, last + 1])),
  ).sort();
  // For each edge, one at or after it that may be unpainted, so that nothing is passed twice.
  const onward = Int32Array.from(edges.keys());
  const unpainted = (from: number) => {
    let edge = from;
    while (onward[edge] !== edge) edge = onward[edge] = onward[onward[edge] as number] as number;
    return edge;
  };
  const painted: Piece[] = [];
  for (const { first, last, earliest, node } of pieces) {
    for (
      let edge = unpainted(countBelow(edges, first));
      (edges[edge] as number) <= last;
      edge = unpainted(edge)
    ) {
      painted.push({
        first: edges[edge] as number,
        last: (edges[edge + 1] as number) - 1,
        earliest,
        node,
      });
      onward[edge] = edge + 1;
    }
  }
  return painted;
}

/** Parts the pieces into as few layers as will keep any two that overlap apart. */
function stack(pieces: Piece[]): Layer[] {
  const layers: (Layer & { earliest: number })[] = [];
  const byEnd = pieces.toSorted((a, b) => a.last - b.last);
  const layerOf = new Map<Piece, (typeof layers)[number]>();
  const free: typeof layers = [];
  let ended = 0;
  for (const piece of pieces.sort((a, b) => a.first - b.first)) {
    for (; (byEnd[ended] as Piece).last < piece.first; ended++)
      free.push(layerOf.get(byEnd[ended] as Piece) as Layer);
    const layer = free.pop() ?? { earliest: piece.earliest, firsts: [], lasts: [], nodes: [] };
    if (layer.nodes.length === 0) layers.push(layer);
    layer.earliest = Math.min(layer.earliest, piece.earliest);
    layer.firsts.push(piece.first);
    layer.lasts.push(piece.last);
    layer.nodes.push(piece.node);
    layerOf.set(piece, layer);
  }
  return layers.sort((a, b) => a.earliest - b.earliest);
}
