import { show, type Message } from "../../model/message.ts";
import { clip, widthOf } from "../../terminal/width.ts";
import { byKey, isOption, type Action } from "../action.ts";

/**
 * The key line, and what it has no room for, which goes to a `spare` row if there is one. Options
 * stay together, so they all move if one must.
 */
export function keyLines(actions: readonly Action[], width: number, spare: boolean) {
  const wanted = actions.filter(({ short, unavailable }) => short && !unavailable);
  const shown = fitted(wanted, width, compose);
  const left = wanted.filter((action) => !shown.includes(action));
  if (spare && left.some(isOption)) {
    const keys = fitted(
      wanted.filter((action) => !isOption(action)),
      width,
      compose,
    );
    const options = fitted(wanted.filter(isOption), width, composeOptions);
    return { keys: compose(keys), overflow: composeOptions(options) };
  }
  const missed = left.filter(({ priority = 0 }) => spare && priority >= 0);
  return { keys: compose(shown), overflow: wordsOf(missed).join("  ") };
}

/** As many actions as fit, taken by priority, then in the order given. */
function fitted(actions: readonly Action[], width: number, write: typeof compose): Action[] {
  let shown: Action[] = [];
  for (const action of actions.toSorted((a, b) => (b.priority ?? 0) - (a.priority ?? 0))) {
    if (widthOf(write([...shown, action])) <= width) shown = [...shown, action];
  }
  return shown;
}

function wordsOf(actions: readonly Action[]): string[] {
  return actions.toSorted(byKey).map(({ key, short }) => `${key}=${short}`);
}

function composeOptions(options: readonly Action[]): string {
  return `Opt: ${wordsOf(options).join(" ")}`;
}

function compose(actions: readonly Action[]): string {
  const options = actions.filter(isOption);
  const keys = wordsOf(actions.filter((action) => !isOption(action)));
  if (options.length === 0) return [...keys, "F24=More Keys"].join("  ");
  return [composeOptions(options), ...keys, "F24=More"].join("  ");
}

/** The first message. One that is too long is cut before its number, and then ends with `hint`. */
export function messageLine(messages: readonly Message[], width: number, hint = ""): string {
  const [first] = messages;
  if (!first) return "";
  const room = width - show({ ...first, text: "" }).length;
  const end = widthOf(first.text) > room ? hint : "";
  return show({ ...first, text: clip(first.text, room - end.length) + end });
}
