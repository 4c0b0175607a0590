import { show, type Message } from "../../model/message.ts";
import { clip, widthOf } from "../../terminal/width.ts";
import { byKey, isOption, type Action } from "../action.ts";

/** As many actions as fit, taken by priority, then in the order given, and shown in the order of their keys. */
export function keyLine(actions: readonly Action[], width: number): string {
  let shown: Action[] = [];
  const wanted = actions.filter(({ short, unavailable }) => short && !unavailable);
  for (const action of wanted.sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0))) {
    if (widthOf(compose([...shown, action])) <= width) shown = [...shown, action];
  }
  return compose(shown);
}

function compose(actions: readonly Action[]): string {
  const words = (wanted: boolean) =>
    actions
      .filter((action) => isOption(action) === wanted)
      .sort(byKey)
      .map(({ key, short }) => `${key}=${short}`);
  const [options, keys] = [words(true), words(false)];
  if (options.length === 0) return [...keys, "F24=More Keys"].join("  ");
  return [`Opt: ${options.join(" ")}`, ...keys, "F24=More"].join("  ");
}

/** The first message. One that is too long is cut before its number, and then ends with `hint`. */
export function messageLine(messages: readonly Message[], width: number, hint = ""): string {
  const [first] = messages;
  if (!first) return "";
  const room = width - show({ ...first, text: "" }).length;
  const end = widthOf(first.text) > room ? hint : "";
  return show({ ...first, text: clip(first.text, room - end.length) + end });
}
