import type { Message } from "../../src/model/message.ts";
import * as say from "../../src/model/messages/screens.ts";
import { keyText, type RecordKind, type Use } from "../../src/records/kind.ts";
import { describeUse, whyHidden } from "../../src/records/uses.ts";
import { listSource } from "../../src/ui/pager.ts";
import { select } from "../../src/ui/windows/select.tsx";
import type { Launch } from "../../src/launcher/launcher.ts";
import { openRecord } from "../../src/forms/open-record.ts";

const limit = 1000;

/** Lists what depends on something, and opens the one that is selected. Says so if nothing does. */
export async function showUses(
  launch: Launch,
  key: string,
  find: (limit: number) => Use[],
): Promise<Message | undefined> {
  const all = find(limit);
  if (all.length === 0) return say.notUsed({ key });
  const hidden = (use: Use) => whyHidden(launch.operator, use);
  const uses = all.filter((use) => !hidden(use));
  if (uses.length === 0) return all.map(hidden)[0];
  const use = await select(launch.stack, {
    title: `Where Used: ${key}`,
    help: `The records that depend on this one, up to ${limit} of each kind. Enter opens one.`,
    width: 56,
    source: listSource(uses, describeUse),
    text: describeUse,
  });
  if (use) await openRecord(launch, use.kind, use.key);
  return undefined;
}

export function whereUsed<R extends object>(launch: Launch, kind: RecordKind<R>, record: R) {
  const { store } = launch.operator;
  return showUses(launch, keyText(kind, record), (most) => kind.uses?.(store, record, most) ?? []);
}
