import { fillSlot } from "../model/conditions/building.ts";
import { offersAt } from "../model/rules/offers.ts";
import { readRuleScope } from "../store/rule-scope.ts";
import { glyphsOf } from "../terminal/width.ts";
import type { Form } from "../ui/form/form.tsx";
import type { Input } from "../ui/input.ts";
import { chooseCode, chooseValue, codeList, type Code } from "../ui/windows/codes.ts";
import type { Launch } from "../launcher/launcher.ts";
import { chooseWord } from "../../screens/windows/condition-words.ts";
import { needed } from "../../screens/windows/lookups.ts";
import type { RuleEditor } from "./rule-editor.tsx";

/** F1 on a line of a rule. The cursor is left where the next word goes, so F1 again continues. */
export async function offerWord(
  launch: Launch,
  form: Pick<Form, "editor" | "value" | "say">,
  editor: RuleEditor,
  input: Input,
  /** The word that the window opens on, when there is none at the cursor. */
  likely = "",
): Promise<undefined> {
  const index = editor.indexOf(input);
  const { expression } = editor.at(index) ?? {};
  if (!expression) return;
  if (input !== expression) {
    const operation = await chooseCode(launch.stack, input);
    if (operation === undefined) return;
    input.value = operation;
    form.editor.moveTo(expression);
    return;
  }
  const program = needed((name) => form.value(name), "program");
  const scope = readRuleScope(launch.operator.store, program);
  const { offset } = form.editor;
  const glyphs = glyphsOf(input.value);
  const at = glyphs.slice(0, offset).join("").length + Math.max(0, offset - glyphs.length);
  const { offers, keyword, start, end } = offersAt(editor.values, index, at, scope);
  const present = { field: input.field, value: input.value.slice(start, end) || likely };
  const codes = offers.map(({ word, description }): Code => [word, description]);
  const word = keyword
    ? await chooseWord(launch, input, { part: "value", keyword })
    : codes.length > 0
      ? await chooseValue(launch.stack, present, codeList("What Fits Here", codes))
      : await chooseCode(launch.stack, input);
  if (word === undefined) return;
  const filled = fill(input.value, { start, end }, word);
  input.value = filled.expression;
  input.wrong = false;
  form.editor.moveTo(
    input,
    glyphsOf(filled.expression.padEnd(filled.offset).slice(0, filled.offset)).length,
  );
}

/** No blank goes inside a bracket or a message. */
function fill(expression: string, span: { start: number; end: number }, word: string) {
  const [head, tail] = [expression.slice(0, span.start), expression.slice(span.end)];
  const inMessage = head.split("'").length % 2 === 0;
  if (!inMessage && !word.endsWith("(") && !head.endsWith("(") && !/^[),]/.test(tail)) {
    return fillSlot(expression, { ...span, part: "value", keyword: undefined }, word);
  }
  const gap = inMessage || /(^|[\s(])$/.test(head) ? "" : " ";
  const start = head + gap + word;
  return {
    expression: start + (word.endsWith("(") ? tail.replace(/^\(/, "") : tail),
    offset: start.length,
  };
}
