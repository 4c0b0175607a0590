import { keyOfRule, ruleToTry, type ExtensionKey } from "../records/rules/standing.ts";
import type { EventExtensionRow } from "../store/tables/event-extensions.ts";
import { rules } from "../store/tables/rules.ts";
import { fillAndEnter } from "../ui/fill.ts";
import type { Launch } from "../launcher/launcher.ts";

/** Opens an extension's rule to be changed, or to be written. A version on trial comes first. */
export function openRule({ operator, launcher }: Launch, key: ExtensionKey): Promise<void> {
  const rule = ruleToTry(operator.store, key) ?? keyOfRule(key);
  const exists = rules.find(operator.store, rule) !== undefined;
  return launcher.launch("P98X13", {
    key: rule,
    enters: Number(exists),
    async prepare(panel) {
      if (panel.readOnly || panel.messages.length > 0 || !key.extension) return;
      await fillAndEnter(panel, { action: exists ? "C" : "A" }, 0);
      panel.editor.moveTo(panel.locate("operation", 0));
    },
  });
}

/** A row's logic, whatever its sort: a rule in its editor, and a call with its mapping. */
export function openLogic(launch: Launch, row: EventExtensionRow): Promise<void> {
  if (ruleToTry(launch.operator.store, row)) return openRule(launch, row);
  const { program, event, extension, data } = row;
  return launch.launcher.launch("P98XNE", { attributes: { program, event, extension, data } });
}
