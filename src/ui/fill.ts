import { trimBlanks } from "../model/text.ts";
import { pressKey } from "./common-actions.ts";
import { onlyWarns, type Panel } from "./panel.ts";

/** Is told where a filling ended without an error, and which of its fields it never met. */
export type Filled = (panel: Panel, unmet: readonly string[]) => unknown;

/**
 * Types values into the fields that have their names, and presses Enter a number of times. A field
 * that appears only after an Enter is filled then, also on a screen that the Enter opens. The first
 * error stops it, and is shown.
 */
export async function fillAndEnter(
  first: Panel,
  values: Readonly<Record<string, string>>,
  enters: number,
  filled?: Filled,
): Promise<void> {
  const { stack } = first;
  const waiting = new Map(Object.entries(values));
  let left = enters;

  /** Says whether the panel had any of the fields. */
  function type(panel: Panel): boolean {
    const { size } = waiting;
    stack.display.draw(stack.panels);
    for (const [name, value] of waiting) {
      const input = panel.locate(name);
      if (!input) continue;
      input.value = trimBlanks(input.upper ? value.toUpperCase() : value);
      waiting.delete(name);
    }
    return waiting.size < size;
  }

  async function fill(panel: Panel): Promise<void> {
    // Enter on a later screen that asked for none of the values could do anything.
    if (!type(panel) && panel !== first) left = 0;
    for (; left > 0; type(panel)) {
      left--;
      stack.filling = fill;
      let wentOn: boolean;
      try {
        await pressKey(panel, "Enter");
      } catch (thrown) {
        // A warning passes on the next Enter, as it would if that were typed.
        if (left === 0 || !onlyWarns(thrown)) throw thrown;
        panel.say(...thrown.problems);
      } finally {
        wentOn = stack.filling !== fill;
        stack.filling = undefined;
      }
      // Once the operator has had the keyboard, the rest is theirs.
      if (wentOn || stack.panels.at(-1) !== panel) return;
      if (panel.messages[0]?.severity === "error") return;
    }
    await filled?.(panel, [...waiting.keys()]);
  }

  if (stack.panels.at(-1) === first) await fill(first);
}
