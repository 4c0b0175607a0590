import { continuedLine, fillSlot, slotAt } from "../src/model/conditions/building.ts";
import * as say from "../src/model/messages/screens.ts";
import { conditionKind, type Condition } from "../src/records/kinds/condition.ts";
import type { Maintenance } from "../src/ui/form/maintenance.tsx";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { maintain } from "../src/forms/maintain.ts";
import { defineExpression } from "./windows/condition-definition.tsx";
import { chooseWord } from "./windows/condition-words.ts";
import type { Lookup } from "./windows/lookup.ts";

export default function namedConditions(launch: Launch) {
  const typedLines = () =>
    form.typed.lines.map(({ operation = "", expression = "" }) => ({ operation, expression }));

  /** Puts an expression on the cursor's line, with the operation that a new test would have. */
  function setExpression(text: string, offset: number) {
    const index = form.currentLine;
    const { operation, expression } = form.lines?.at(index) ?? {};
    if (!operation || !expression) return;
    expression.value = text;
    form.editor.moveTo(expression, offset);
    const lines = typedLines();
    if (operation.value || continuedLine(lines, index)) return;
    operation.value = lines.slice(0, index).some((line) => line.expression) ? "And" : "If";
  }

  /** F1. The cursor is left where the next word goes, so that F1 again continues. */
  const buildWord: Lookup = async (_launch, input) => {
    const slot = slotAt(typedLines(), form.currentLine, form.editor.offset);
    const word = await chooseWord(launch, input, slot);
    const built = word && fillSlot(input.value, slot, word);
    if (built) setExpression(built.expression, built.offset);
    return undefined;
  };

  async function define() {
    const line = typedLines()[form.currentLine];
    if (!line) return form.say(say.notOnLine());
    const expression = await defineExpression(launch, line.expression);
    if (expression) setExpression(expression, 0);
  }

  const form: Maintenance<Condition> = maintain(launch, conditionKind, {
    windows: { expression: buildWord },
    layout: () => [
      <Prompt input={form.input("condition")} />,
      <Prompt input={form.input("description")} />,
    ],
    lines: {
      columns: [
        { heading: "Operation", width: 9, field: "operation" },
        { heading: "Expression", width: 66, grows: true, field: "expression" },
      ],
    },
    actions: () => [
      {
        key: "F5",
        label: "Condition Definition window",
        short: "Define",
        changes: true,
        run: define,
      },
    ],
  });
  return form;
}
