// Text laid out for a report. Whatever is too long for its place wraps, so nothing is cut.
import type { Message } from "../model/message.ts";
import { findMessage } from "../model/messages/catalogue.ts";
import { pad, widthOf, wrap } from "../terminal/width.ts";
import { leader } from "../ui/parts/text.tsx";

/** A report opens with a `chosen` heading in view, and marks it. */
export type ReportLine = string | { readonly heading: string; readonly chosen?: boolean };

/** `text` after `lead`, with its further lines under its first. */
export function hanging(lead: string, text: string, width: number): string[] {
  const indent = widthOf(lead);
  return wrap(text, width - indent).map((line, index) => pad(index ? "" : lead, indent) + line);
}

/** Labelled values, lined up with prompts. Blank ones are left out. */
export function labelled(values: Readonly<Record<string, string>>, width: number): string[] {
  return Object.entries(values).flatMap(([label, value]) =>
    value === "" ? [] : hanging(`${leader(label, 21)} `, value, width),
  );
}

/** Columns as wide as their text, where the widest give way until all fit. */
export function table(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
  width: number,
  indent = "",
): ReportLine[] {
  const gap = "  ";
  const room = width - indent.length - gap.length * (headings.length - 1);
  const widths = headings.map((heading, column) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[column] ?? "")), heading.length),
  );
  const fitted = (limit: number) => widths.map((each) => Math.min(each, limit));
  let limit = room;
  while (fitted(limit).reduce((sum, each) => sum + each) > room) limit--;

  const linesOf = (row: readonly string[]) => {
    const cells = fitted(limit).map((cell, column) => ({
      cell,
      lines: wrap(row[column] ?? "", cell),
    }));
    return Array.from(
      { length: Math.max(...cells.map(({ lines }) => lines.length)) },
      (_, index) =>
        indent + cells.map(({ cell, lines }) => pad(lines[index] ?? "", cell)).join(gap),
    );
  };
  return [...linesOf(headings).map((heading) => ({ heading })), ...rows.flatMap(linesOf)];
}

/** A message in full, with its cause and its remedy. */
export function messageLines(
  { number, severity, text, explanation }: Message,
  width: number,
): ReportLine[] {
  const { cause = "", remedy = "" } = explanation ?? findMessage(number) ?? {};
  return [
    ...wrap(text, width).map((heading) => ({ heading })),
    "",
    ...labelled({ Message: `${number}, ${severity}`, Cause: cause, Remedy: remedy }, width),
  ];
}
