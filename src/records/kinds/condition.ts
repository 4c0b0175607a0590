import { isOutsideId } from "../../model/conditions/keywords.ts";
import { parseCondition, type ConditionLine } from "../../model/conditions/parse.ts";
import { nameField, textField } from "../../model/field.ts";
import * as say from "../../model/messages/setup.ts";
import { upperCased } from "../../model/rules/built-in.ts";
import { conditionLines, conditions } from "../../store/tables/conditions.ts";
import type { ConditionHeader, StoredConditionLine } from "../../store/tables/conditions.ts";
import { eventExtensions, firingOrder } from "../../store/tables/event-extensions.ts";
import * as dictionary from "../dictionary.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { storedWithLines } from "../storage.ts";

export type Condition = ConditionHeader & { lines: ConditionLine[] };

export const conditionKind: RecordKind<Condition> = {
  ...storedWithLines<ConditionHeader, StoredConditionLine, ConditionLine>(
    conditions,
    conditionLines,
    ["operation", "expression"],
  ),
  name: "condition",
  title: "Condition",
  program: "P98X04",
  fields: {
    condition: nameField(
      "Named Condition",
      "A test of the user, role or date. It is evaluated at sign-on, and holds until sign-off.",
    ),
    description: dictionary.description,
  },
  lineFields: {
    operation: {
      ...textField(
        "Operation",
        "If on the first line. And binds tighter than Or. A line with no operation continues the values above it.",
        { width: 3 },
      ),
      choices: { If: "Starts the condition", And: "Must hold as well", Or: "Starts another group" },
    },
    expression: textField(
      "Expression",
      "A keyword, a relationship and its values, as in ULCTR EQ 'AR'. F1 offers the word that belongs at the cursor.",
      { width: 1024, keepLeading: true },
    ),
  },
  check(record, edits) {
    const { lines, tests, problems, warnings } = parseCondition(record.lines);
    for (const problem of [...problems, ...warnings]) edits.mark(problem);
    for (const { keyword, values, line } of tests) {
      const value = values.find((each) => each !== each.toUpperCase() && !isOutsideId(each));
      if (value && upperCased.includes(keyword))
        edits.mark(say.neverEqual({ keyword, value }), "expression", line);
    }
    record.lines = lines.filter(({ operation, expression }) => operation || expression);
  },
  uses: (store, { condition }, limit) =>
    usedBy(
      "event-extension",
      eventExtensions.key,
      eventExtensions.select(store, { match: { condition }, order: firingOrder, limit }),
    ),
};
