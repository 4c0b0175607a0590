// The build puts this in front of Ink's own way of making a frame, which splits all text into
// graphemes and compares their styles one by one. That was half the time of a page down.

/** What Ink has been asked to put on one frame. */
export interface Output {
  readonly width: number;
  readonly height: number;
  readonly operations: readonly (Write | { readonly type: "clip" | "unclip" })[];
}

interface Write {
  readonly type: "write";
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly transformers: readonly ((line: string, index: number) => string)[];
}

interface Piece {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

// eslint-disable-next-line no-control-regex
const rendition = /\x1b\[[\d;]*m/g;

/** Latin letters, the ellipsis and box lines: each is one code unit and one cell. */
export const oneCellEach = /^[ -~\u00c0-\u017f\u2026\u2500-\u257f]*$/;

/** The frame, if it is no more than pieces of plain text side by side. Otherwise nothing. */
export function plainFrame({ width, height, operations }: Output) {
  const rows = Array.from({ length: height }, (): Piece[] => []);
  for (const operation of operations) {
    if (operation.type !== "write" || operation.y < 0) return undefined;
    const { x, y, transformers } = operation;
    for (const [index, line] of operation.text.split("\n").entries()) {
      const text = transformers.reduce((given, transform) => transform(given, index), line);
      const bare = text.replace(rendition, "");
      if (!oneCellEach.test(bare) || x + bare.length > width) return undefined;
      if (bare === "") continue;
      const closed = bare === text ? text : `${text}\x1b[0m`;
      rows[y + index]?.push({ start: x, end: x + bare.length, text: closed });
    }
  }
  const lines = rows.map(joinPieces);
  return lines.includes(undefined) ? undefined : { output: lines.join("\n"), height };
}

/** Gives nothing when two pieces overlap. */
function joinPieces(pieces: Piece[]): string | undefined {
  let [line, column] = ["", 0];
  for (const { start, end, text } of pieces.sort((a, b) => a.start - b.start)) {
    if (start < column) return undefined;
    line += " ".repeat(start - column) + text;
    column = end;
  }
  return line;
}
