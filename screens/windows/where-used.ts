import * as say from "../../src/model/messages/screens.ts";
import { kindNamed } from "../../src/rules/all-kinds.ts";
import { keyText, type RecordKind } from "../../src/rules/kind.ts";
import { describeUse } from "../../src/rules/records.ts";
import { listSource } from "../../src/ui/pager.ts";
import type { Panel } from "../../src/ui/panel.ts";
import { select } from "../../src/ui/windows/select.tsx";
import type { Launch } from "../launcher.ts";
import { asText } from "../parts/records.ts";

const limit = 5000;

/** Lists what depends on a record, and opens the one that is selected. */
export async function whereUsed<R extends object>(
  launch: Launch,
  panel: Panel,
  kind: RecordKind<R>,
  record: R,
) {
  const key = keyText(kind, record);
  const uses = kind.uses?.(launch.operator.store, record, limit) ?? [];
  if (uses.length === 0) return panel.say(say.notUsed({ key }));
  const use = await select(launch.stack, {
    title: `Where Used: ${key}`,
    help: `The records that depend on this one, up to ${limit} of each kind. Enter opens one.`,
    width: 56,
    source: listSource(uses, describeUse),
    text: describeUse,
  });
  const program = use && kindNamed(use.kind)?.program;
  if (program) await launch.launcher.launch(program, { key: asText(use.key) });
}
