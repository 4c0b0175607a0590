import { decodePieces, type Chunks } from "../store/text/decode.ts";
import type { Findings } from "./findings.ts";

/** A file that a user brought: its bytes, or text that is already in memory. */
export type Input = {
  /** Names it in messages and in the history. */
  readonly file: string;
  /** As the user named it. */
  readonly encoding?: string;
  /** Which of a workbook's sheets. */
  readonly sheet?: string;
} & ({ readonly chunks: Chunks } | { readonly text: string });

export function chunksOf(input: Input): Chunks {
  return "text" in input ? () => [Buffer.from(input.text)] : input.chunks;
}

/** Its text, a piece at a time. A code page that had to be guessed is noted in `findings`. */
export function textPieces(input: Input, findings: Findings): Iterable<string> {
  const decoded = decodePieces(chunksOf(input), input.file, input.encoding);
  if (decoded.guessed) findings.add(decoded.guessed.line, decoded.guessed);
  return decoded.pieces();
}

export function wholeText(input: Input, findings: Findings): string {
  return [...textPieces(input, findings)].join("");
}

/** A zip archive, or the older container that .xls and a workbook with a password have. */
export function isWorkbook(input: Input): boolean {
  const [start] = chunksOf(input)();
  return /^(504b0304|d0cf11e0)/.test(start?.toString("hex", 0, 4) ?? "");
}
