import { limits } from "../model/limits.ts";
import type { Message } from "../model/message.ts";
import { callsFailed, callsRepeating } from "../model/messages/submitted.ts";
import { missingWorkers } from "../records/submitted.ts";
import type { Store } from "../store/store.ts";
import { countSubmitted } from "../store/tables/submitted-calls.ts";

export function checkSubmitted(store: Store): Message[] {
  const total = (counts: readonly { count: number }[]) =>
    counts.reduce((sum, { count }) => sum + count, 0);
  const times = limits.failuresInRow;
  const repeating = total(countSubmitted(store, "waiting", times));
  const failed = total(countSubmitted(store, "failed"));
  return [
    ...missingWorkers(store),
    ...(repeating > 0 ? [callsRepeating({ count: repeating, times })] : []),
    ...(failed > 0 ? [callsFailed({ count: failed })] : []),
  ];
}
