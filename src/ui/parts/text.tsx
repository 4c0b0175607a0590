import { Box, Text } from "ink";
import type { ReactNode } from "react";
import type { Severity } from "../../model/message.ts";
import { clip, pad, widthOf } from "../../terminal/width.ts";

interface WordsProps {
  readonly children: string;
  /** Pads or cuts the text to this many cells. */
  readonly width?: number;
  readonly heading?: boolean;
  /** It looks like a message of this severity. */
  readonly tone?: Severity;
  /** It is the row of a window that Enter would take. */
  readonly chosen?: boolean;
}

/** An error differs from a warning in weight too, for terminals without colour. */
const tones = { error: { bold: true, color: "red" }, warning: { color: "yellow" }, notice: {} };

/** Text on one line. Whatever it holds is only ever shown, never obeyed. */
export function Words({ children, width, heading, tone = "notice", chosen }: WordsProps) {
  const text = width === undefined ? clip(children, Infinity) : pad(children, width);
  return (
    <Text
      wrap="truncate"
      bold={heading}
      color={heading ? "white" : undefined}
      inverse={chosen}
      {...tones[tone]}
    >
      {text}
    </Text>
  );
}

export function Row({ children }: { readonly children?: ReactNode }) {
  return (
    <Box height={1} flexShrink={0}>
      {typeof children === "string" ? <Words>{children}</Words> : children}
    </Box>
  );
}

/** One line for each item. Null is a blank line. */
export function Rows({ rows }: { readonly rows: readonly ReactNode[] }) {
  return rows.map((row, index) => <Row key={index}>{row}</Row>);
}

/** `left` and `right` at the two ends of a line. */
export function spread(left: string, right: string, width: number): string {
  return pad(left, width - widthOf(right)) + right;
}

/** A label and its leader dots, which line up from one row to the next: `Event ID  . . . .`. */
export function leader(label: string, width: number): string {
  const text = clip(label, width);
  const room = width - widthOf(text);
  return text + (room % 2 === 1 ? " " : "") + " .".repeat(room / 2);
}
