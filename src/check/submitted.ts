import type { Message } from "../model/message.ts";
import { callsFailed } from "../model/messages/submitted.ts";
import { missingWorkers } from "../records/submitted.ts";
import type { Store } from "../store/store.ts";
import { countSubmitted } from "../store/tables/submitted-calls.ts";

export function checkSubmitted(store: Store): Message[] {
  const count = countSubmitted(store, "failed").reduce((sum, each) => sum + each.count, 0);
  return [...missingWorkers(store), ...(count > 0 ? [callsFailed({ count })] : [])];
}
