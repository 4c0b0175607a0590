import { remembering } from "../store/remembered.ts";
import type { Store } from "../store/store.ts";
import { codes } from "../store/tables/codes.ts";
import { compiles } from "../store/tables/compiles.ts";
import { conditions } from "../store/tables/conditions.ts";
import { events } from "../store/tables/events.ts";
import { exportedItems } from "../store/tables/exported-items.ts";
import { extensionLogic } from "../store/tables/extensions.ts";
import { programs } from "../store/tables/programs.ts";

const referredTo = [codes, compiles, conditions, events, exportedItems, extensionLogic, programs];

/** For work on many records inside one transaction: what their edits refer to is read only once. */
export function inBulk<T>(store: Store, work: () => T): T {
  return remembering(store, referredTo, work);
}
