import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/screens.ts";
import { byKey, standard, type Action } from "./action.ts";
import type { Panel } from "./panel.ts";

// Loaded on first use: the windows are panels themselves, and the first screen needs none.
const windows = () => import("./windows/common.ts");

/** Everything that can be done on a panel now: its own actions, then those that all panels have. */
export function actionsOf(panel: Panel): Action[] {
  const common = [
    standard("exit", () => leave(panel)),
    standard("help", async () => (await windows()).help(panel)),
    standard("errors", async () => (await windows()).explainMessages(panel.stack, panel.messages)),
    standard("cancel", () => leave(panel, true)),
    standard("more", async () =>
      perform(panel, await (await windows()).chooseAction(panel, offered(panel))),
    ),
    standard("recent", async () => (await windows()).recentMessages(panel.stack)),
    standard("fieldName", () => nameField(panel)),
  ];
  const { stack } = panel;
  if (!panel.windowSize && (stack.hasKeys(2) || stack.surroundings.actionBar() !== "KEYS")) {
    common.push(
      standard("menuBar", async () =>
        perform(panel, await (await windows()).pullDown(panel, offered(panel))),
      ),
    );
  }
  const offer = panel.offered?.();
  const all = [...panel.actions(), ...(offer ? [offer] : []), ...common].filter(
    ({ changes }) => !(changes && panel.readOnly),
  );
  return all.filter((action, index) => all.findIndex(({ key }) => key === action.key) === index);
}

/** Extensions come first, since nothing else on the screen may tell of them. */
function offered(panel: Panel): Action[] {
  const rank = ({ label }: Action) => Number(!label.startsWith(">"));
  return actionsOf(panel)
    .filter(({ key }) => key !== "F24" && key !== "F2")
    .sort((a, b) => rank(a) - rank(b) || byKey(a, b));
}

/** Does what Enter, a function key or a control key means on this panel. */
export async function pressKey(panel: Panel, name: string): Promise<void> {
  const action = name === "Enter" ? undefined : actionsOf(panel).find(({ key }) => key === name);
  if (action) return perform(panel, action);
  if (name !== "Enter") {
    return panel.say((panel.windowSize ? say.keyNotInWindow : say.keyNotActive)({ key: name }));
  }
  panel.say();
  // A window's Enter may be the answer that lets the operator leave.
  if (!panel.windowSize) panel.require("run");
  await panel.enter?.();
}

async function perform(panel: Panel, action: Action | undefined): Promise<void> {
  if (!action) return;
  // These only look, so the messages and the marks that they look at must stay.
  const looks = /^(F1|F2|F7|F24|Ctrl\+N)$/.test(action.key);
  const pages = action.key.startsWith("Page") && panel.messages[0]?.severity !== "notice";
  if (!looks && !pages) panel.say();
  if (!/^(F3|F7|F12)$/.test(action.key)) panel.require("run");
  if (action.unavailable) throw new Refusal(action.unavailable);
  await action.run();
}

/** Whether the panel's typing may be thrown away. It asks if there is any. */
export async function mayDiscard(panel: Panel): Promise<boolean> {
  if (!panel.unsaved?.()) return true;
  return (await windows()).confirm(panel.stack, "Unsaved Typing", say.confirmDiscard(), "Discard");
}

export async function leave(panel: Panel, cancelled = false): Promise<void> {
  if (!(await mayDiscard(panel))) return;
  panel.cancelled = cancelled;
  panel.close();
}

function nameField(panel: Panel): void {
  const { focus } = panel.editor;
  panel.say(focus ? say.fieldName({ name: focus.name, program: panel.id }) : say.noField());
}
