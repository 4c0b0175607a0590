// What an empty cell does to a stored value.
import type { Field, Value } from "../model/field.ts";
import type { Problem } from "../model/message.ts";
import * as say from "../model/messages/reading.ts";
import { isBlank } from "../records/edits.ts";
import type { Line } from "../records/kind.ts";

/** Written in a cell, it lifts a condition. No condition can have this name. */
const none = "*NONE";

/**
 * The cells of a row as they are to be saved. A blank that would turn a flag on or lift a condition
 * gives way to what is stored. That, and any other blank that changes something, goes to `note`.
 */
export function settleBlanks(
  fields: Readonly<Record<string, Field>>,
  given: Line,
  stored: Line | undefined,
  key: () => string,
  note: (warning: Problem) => void,
): Line {
  const settled = { ...given };
  for (const column in given) {
    const isCondition = column === "condition";
    if (isCondition && String(given[column]).trim().toUpperCase() === none) settled[column] = "";
    if (!isBlank(given[column])) continue;
    const after = fields[column]?.parse("");
    // For a new record, only a flag that is on by default is at stake.
    const before: Value | undefined = stored ? stored[column] : after === "Y" ? "N" : undefined;
    if (
      after === undefined ||
      typeof after === "object" ||
      before === undefined ||
      before === after
    )
      continue;
    if (isCondition || after === "Y") {
      settled[column] = before;
      const instead = isCondition ? none : "Y";
      note({ ...say.blankIgnored({ column, key: key(), kept: before, instead }), field: column });
    } else {
      note({ ...say.blankChanges({ column, key: key(), before, after }), field: column });
    }
  }
  return settled;
}
