import { Box } from "ink";
import { use } from "react";
import { Entries } from "../canvas.tsx";
import type { Input } from "../input.ts";
import { leader, Words } from "./text.tsx";

const labelWidth = 21;
const widestEntry = 54;

/** The place of an input. The terminal draws its text, so typing never comes back to React. */
export function Entry({
  input,
  width = input.capacity,
}: {
  readonly input: Input;
  readonly width?: number;
}) {
  const entries = use(Entries);
  return (
    <Box
      width={Math.min(width, input.capacity)}
      height={1}
      flexShrink={0}
      ref={(box) => {
        if (!box) return;
        entries.set(box, input);
        return () => void entries.delete(box);
      }}
    />
  );
}

interface Labelled {
  /** Cells for the label and its dots. */
  readonly lead?: number;
  /** Cells for the whole thing, when another follows it on the row. */
  readonly span?: number;
}

interface PromptProps extends Labelled {
  readonly input: Input;
  readonly label?: string;
  readonly width?: number;
  /** Shown after the input. The default is the meaning of the code that it holds. */
  readonly note?: string;
}

/** `Program Name  . . P04105____  Voucher Entry` */
export function Prompt({
  input,
  label = input.field.label,
  lead = labelWidth,
  span,
  width = widestEntry,
  note,
}: PromptProps) {
  const remark = note ?? input.field.choices?.[input.value];
  return (
    <Box width={span} flexShrink={span ? 0 : 1}>
      <Box flexShrink={0}>
        <Words>{`${leader(label, lead)} `}</Words>
      </Box>
      <Entry input={input} width={width} />
      {remark && <Words>{`  ${remark}`}</Words>}
    </Box>
  );
}

/** A value that is shown, not typed, lined up with the prompts. */
export function Shown({
  label,
  value,
  lead = labelWidth,
  span,
}: Labelled & { readonly label: string; readonly value: string }) {
  return <Words width={span}>{`${leader(label, lead)} ${value}`}</Words>;
}
