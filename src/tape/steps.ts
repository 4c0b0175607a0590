import type { Size } from "../terminal/grid.ts";
import type { Span } from "./lexer.ts";
import type { Pattern } from "./pattern.ts";
import { captionLines } from "./view.ts";

/** Who a tape signs on as, and where. What it leaves out comes from the command line. */
export interface SignOn {
  readonly user?: string;
  readonly role?: string;
  readonly start?: string;
  /** One of `keyMeanings`. */
  readonly keys?: number;
}

/** What a command does, with every setting applied. Times are in milliseconds. */
export type Action =
  | {
      readonly kind: "keys";
      /** The bytes of each key. */
      readonly strokes: readonly string[];
      readonly count: number;
      readonly delay: number;
    }
  | { readonly kind: "sleep"; readonly delay: number }
  | { readonly kind: "caption"; readonly text: string; readonly delay: number }
  | {
      readonly kind: "wait";
      readonly pattern: Pattern | undefined;
      readonly scope: "Screen" | "Line";
      readonly timeout: number;
    }
  /** An optional one is taken only when the command line names a folder for it. */
  | { readonly kind: "screenshot"; readonly file: string; readonly optional: boolean }
  | { readonly kind: "member"; readonly name: string; readonly text: string }
  | { readonly kind: "visibility"; readonly hidden: boolean }
  | { readonly kind: "signOn"; readonly signOn: SignOn }
  /** Later steps act on this terminal: 0 is the left, and 1 the right. */
  | { readonly kind: "pane"; readonly pane: number; readonly first?: SignOn }
  | { readonly kind: "resize"; readonly size: Size };

export type Step = Action & { readonly at: Span };

export const standardSize: Size = { columns: 80, rows: 24 };

/** The least size that holds the screen all through a tape. */
export function largestSize(steps: readonly Step[]): Size {
  let { columns, rows } = standardSize;
  for (const step of steps) {
    if (step.kind !== "resize") continue;
    [columns, rows] = [Math.max(columns, step.size.columns), Math.max(rows, step.size.rows)];
  }
  return { columns, rows };
}

export function panesOf(steps: readonly Step[]): number {
  return steps.some((step) => step.kind === "pane" && step.pane > 0) ? 2 : 1;
}

/** The rows that a tape's longest caption takes. */
export function captionRows(steps: readonly Step[], columns: number): number {
  const rowsFor = (step: Step) =>
    step.kind === "caption" ? captionLines(step.text, columns).length : 0;
  return steps.reduce((most, step) => Math.max(most, rowsFor(step)), 0);
}
