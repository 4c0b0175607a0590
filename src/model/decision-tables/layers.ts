// Arranges overlapping stretches of one axis so that a binary search can find them.
import { findNotBelow } from "./axis.ts";
import { forEachInSteps, sortInSteps, type Steps } from "./steps.ts";

/** A stretch, and the node for the rows that have it. */
export interface Piece {
  readonly first: number;
  readonly last: number;
  /** The first of those rows. */
  readonly earliest: number;
  readonly node: number;
}

/** Pieces that do not overlap, in order. */
export interface Layer {
  earliest: number;
  readonly pieces: Piece[];
}

/** On the last axis the earliest row simply wins, so pieces that come in row order can be made not to overlap. */
export function* paint(pieces: readonly Piece[]): Steps<Piece[]> {
  const distinct = new Set<number>();
  yield* forEachInSteps(pieces, ({ first, last }) => distinct.add(first).add(last + 1));
  const edges = new Int32Array([...distinct]).sort();
  // For each edge, one at or after it that may be unpainted, so that nothing is passed twice.
  const onward = edges.map((_, edge) => edge);
  const unpainted = (from: number) => {
    let edge = from;
    while (onward[edge] !== edge) edge = onward[edge] = onward[onward[edge] as number] as number;
    return edge;
  };
  const painted: Piece[] = [];
  yield* forEachInSteps(pieces, ({ first, last, earliest, node }) => {
    for (
      let edge = unpainted(findNotBelow(edges, first));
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
  });
  return painted;
}

/** As few layers as will keep any two pieces that overlap apart, in the order of their earliest rows. */
export function* stack(pieces: readonly Piece[]): Steps<Layer[]> {
  const [layers, free]: [Layer[], Layer[]] = [[], []];
  const byStart = yield* sortInSteps(pieces, (a, b) => a.first - b.first);
  const byEnd = yield* sortInSteps(byStart, (a, b) => a.last - b.last);
  const layerOf = new Map<Piece, Layer>();
  let ended = 0;
  yield* forEachInSteps(byStart, (piece) => {
    for (; (byEnd[ended] as Piece).last < piece.first; ended++)
      free.push(layerOf.get(byEnd[ended] as Piece) as Layer);
    const layer = free.pop() ?? { earliest: piece.earliest, pieces: [] };
    if (layer.pieces.push(piece) === 1) layers.push(layer);
    layer.earliest = Math.min(layer.earliest, piece.earliest);
    layerOf.set(piece, layer);
  });
  return yield* sortInSteps(layers, (a, b) => a.earliest - b.earliest);
}
