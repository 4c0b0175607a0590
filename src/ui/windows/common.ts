// The windows that every panel can open.
import { show, type Problem } from "../../model/message.ts";
import * as say from "../../model/messages/screens.ts";
import { pad, widthOf } from "../../terminal/width.ts";
import type { Action } from "../action.ts";
import { listSource } from "../pager.ts";
import type { Panel } from "../panel.ts";
import { messageLine } from "../parts/key-line.ts";
import { menus } from "../parts/screen-frame.tsx";
import type { ProgramStack } from "../stack.ts";
import { chooseCode } from "./codes.ts";
import { select, SelectWindow, type Selection } from "./select.tsx";
import { showText } from "./text.tsx";

export { confirm } from "./text.tsx";

/** F1: the field's selection window if it is coded, and otherwise its help. */
export async function help(panel: Panel): Promise<void> {
  const { stack, editor } = panel;
  const input = editor.focus;
  if (!input) return panel.say(say.noField());
  // Any window may list records. A field's help and its fixed codes are for all.
  if (input.hooks.window) panel.require("inquire");
  const value = await (input.hooks.window?.(input) ?? chooseCode(stack, input));
  if (value === undefined) return;
  input.value = value;
  // Its error is answered. Those of other fields still stand.
  if (input.wrong && panel.messages.length === 1) panel.say();
  input.wrong = false;
  editor.moveTo(input);
  await input.hooks.left?.();
}

/** F7: each message in full, with its cause and its remedy. */
export async function explainMessages(
  stack: ProgramStack,
  messages: readonly Problem[],
): Promise<void> {
  const { findMessage } = await import("../../model/messages/catalogue.ts");
  const all: readonly Problem[] = messages.length > 0 ? messages : [say.noMessages()];
  const paragraphs = all.flatMap((message, index) => {
    const { number, field, line } = message;
    const where = line === undefined || !field || field === "option" ? "" : `Line ${line + 1}: `;
    // A run of one message is explained once, after the last of it.
    const entry =
      all[index + 1]?.number === number ? undefined : (message.explanation ?? findMessage(number));
    return [
      where + show(message),
      ...(entry ? [`Cause: ${entry.cause}`, `Remedy: ${entry.remedy}`, ""] : []),
    ];
  });
  await showText(stack, "Messages", paragraphs.at(-1) ? paragraphs : paragraphs.slice(0, -1));
}

export async function recentMessages(stack: ProgramStack): Promise<void> {
  const width = 72;
  const rows = [...stack.recent.entries()];
  const chosen = await select(stack, {
    title: "Recent Messages",
    help: "The newest is first. Enter shows a message's cause and remedy.",
    width,
    source: listSource(
      rows,
      ([index]) => `${index}`,
      ([, { number, text }]) => `${number} ${text}`,
    ),
    text: ([, message]) => messageLine([message], width),
  });
  if (chosen) await explainMessages(stack, [chosen[1]]);
}

function actionSelection(
  stack: ProgramStack,
  title: string,
  actions: readonly Action[],
): Selection<Action> {
  const text = ({ key, label, unavailable }: Action) =>
    `${pad(key, 8)} ${label}${unavailable ? " (unavailable)" : ""}`;
  return {
    title,
    help: "Enter runs the entry. An option runs on the cursor's row. Entries that start with > are extensions.",
    width: Math.max(50, ...actions.map((action) => widthOf(text(action)))),
    rows: 16,
    unpointed: stack.hasKeys(2),
    source: listSource(
      actions,
      ({ key }) => key,
      ({ key, label }) => `${key} ${label}`,
    ),
    text,
  };
}

/** F24. */
export function chooseAction(
  { stack }: Panel,
  actions: readonly Action[],
): Promise<Action | undefined> {
  return select(stack, {
    ...actionSelection(stack, "Available Functions/Options", actions),
    id: "96012",
  });
}

/** One menu of the menu bar. Left and Right close it for its neighbour. */
class PullDown extends SelectWindow<Action> {
  step = 0;

  override intercept(name: string): boolean {
    if (name !== "Left" && name !== "Right") return super.intercept(name);
    this.step = name === "Left" ? menus.length - 1 : 1;
    this.close();
    return true;
  }
}

export async function pullDown(
  { stack }: Panel,
  actions: readonly Action[],
): Promise<Action | undefined> {
  for (let index = 0; ;) {
    const name = menus[index % menus.length];
    const entries = actions.filter(({ menu = "Options" }) => menu === name);
    const window = new PullDown(stack, {
      ...actionSelection(stack, `< ${name} >`, entries),
      keys: "Left/Right=Menu",
    });
    const chosen = await stack.open(window);
    if (window.step === 0) return chosen;
    index += window.step;
  }
}
