// A backslash makes the delimiter after it literal. Backslashes that stand before a delimiter are
// doubled, and others are left alone, so any values survive a join and then a split.
import { Refusal } from "../../../model/message.ts";
import * as say from "../../../model/messages/plugins.ts";
import { countCharacters } from "../../../model/text.ts";
import { excerpt } from "../values.ts";

export function joinValues(values: readonly string[]): string {
  const escape = (value: string, last: boolean) =>
    value.replace(/(\\+)(,?)|,/g, (whole, run: string = "", _comma, at: number) => {
      if (whole.endsWith(",")) return `${run}${run}\\,`;
      return !last && at + whole.length === value.length ? run + run : run;
    });
  return values.map((value, index) => escape(value, index === values.length - 1)).join(",");
}

export function splitValues(text: string, delimiter: string): string[] {
  if (countCharacters(delimiter) !== 1 || delimiter === "\\") {
    throw new Refusal(say.badDelimiter({ text: excerpt(delimiter) }));
  }
  if (text === "") return [];
  const pieces = text.split(delimiter);
  const last = pieces.pop() ?? "";
  const values: string[] = [];
  let value = "";
  for (const piece of pieces) {
    let run = 0;
    while (piece[piece.length - 1 - run] === "\\") run++;
    value += piece.slice(0, piece.length - Math.ceil(run / 2));
    const escaped = run % 2 === 1;
    if (!escaped) values.push(value);
    value = escaped ? value + delimiter : "";
  }
  return [...values, value + last];
}
