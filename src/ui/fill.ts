import { trimBlanks } from "../model/text.ts";
import { pressKey } from "./common-actions.ts";
import { onlyWarns, type Panel } from "./panel.ts";

/**
 * Types values into the fields that have their names, and presses Enter a number of times. A field
 * that appears only after an Enter is filled then. The first error stops it, and is shown.
 */
export async function fillAndEnter(
  panel: Panel,
  values: Readonly<Record<string, string>>,
  enters: number,
): Promise<void> {
  const { stack } = panel;
  const waiting = new Map(Object.entries(values));
  for (let round = 0; stack.panels.at(-1) === panel; round++) {
    stack.display.draw(stack.panels);
    for (const [name, value] of waiting) {
      const input = panel.locate(name);
      if (!input) continue;
      input.value = trimBlanks(input.upper ? value.toUpperCase() : value);
      waiting.delete(name);
    }
    if (round === enters) return;
    try {
      await pressKey(panel, "Enter");
    } catch (thrown) {
      // A warning passes on the next Enter, as it would if that were typed.
      if (round + 1 === enters || !onlyWarns(thrown)) throw thrown;
      panel.say(...thrown.problems);
    }
    if (panel.messages[0]?.severity === "error") return;
  }
}
