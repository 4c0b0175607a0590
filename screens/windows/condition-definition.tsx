import { isKeyword } from "../../src/model/conditions/keywords.ts";
import { parseCondition } from "../../src/model/conditions/parse.ts";
import { splitWords } from "../../src/model/conditions/words.ts";
import { textField } from "../../src/model/field.ts";
import { Refusal } from "../../src/model/message.ts";
import { Input } from "../../src/ui/input.ts";
import { Prompt } from "../../src/ui/parts/prompt.tsx";
import { ask } from "../../src/ui/windows/form.tsx";
import type { Launch } from "../../src/launcher/launcher.ts";
import { chooseWord } from "./condition-words.ts";

const fields = {
  keyword: textField("Keyword", "What is tested: something of the user, the role or the date.", {
    width: 6,
    upper: true,
  }),
  relationship: textField("Relationship", "How it is compared with the value.", {
    width: 6,
    upper: true,
  }),
  value: textField(
    "Value",
    "One value, two for a range, or a list. Text goes in single quotes. F1 adds one.",
    {
      width: 1000,
    },
  ),
};

/** F5: an expression as three fields. Gives it as it is stored. */
export function defineExpression(launch: Launch, expression: string): Promise<string | undefined> {
  const [first, second, third] = splitWords(expression);
  const part = (name: "keyword" | "relationship", word = "") =>
    new Input(name, fields[name], word, {
      window: (input) => chooseWord(launch, input, { part: name, keyword: undefined }),
    });
  const keyword = part("keyword", first?.text);
  const relationship = part("relationship", second?.text);
  const value = new Input("value", fields.value, third ? expression.slice(third.start) : "", {
    async window(input) {
      const known = isKeyword(keyword.value) ? keyword.value : undefined;
      const word = await chooseWord(launch, input, { part: "value", keyword: known });
      return (
        word && (/RANGE|VALUE/.test(relationship.value) ? `${input.value} ${word}`.trim() : word)
      );
    },
  });

  function accept(): string {
    const head = [keyword, relationship]
      .map((input) => input.value.padEnd(input.capacity + 1))
      .join("");
    const { lines, problems } = parseCondition([
      { operation: "If", expression: head + value.value },
    ]);
    const [problem] = problems;
    if (!problem) return lines[0]?.expression ?? "";
    const column = problem.column ?? 0;
    const missing = [keyword, relationship, value].find((input) => input.value === "");
    const input =
      missing ??
      (column <= keyword.capacity ? keyword : column < head.length ? relationship : value);
    throw new Refusal({
      ...problem,
      field: input.name,
      line: undefined,
      column: Math.max(0, column - head.length),
    });
  }

  return ask(launch.stack, {
    title: "Condition Definition",
    layout: () =>
      [keyword, relationship, value].map((input) => <Prompt input={input} lead={15} width={44} />),
    accept,
  });
}
