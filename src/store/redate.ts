import { openEnvironment } from "./environment.ts";
import type { Place } from "./place.ts";

/** Dates all that is in a copy at one moment, so that no screen shows when it was really set up. */
export function redate(copy: Place, moment: Date): void {
  const { store } = openEnvironment(copy);
  const times = { changes: "at", F98X09: "at", F98X10: "attempted", call_counts: "last_at" };
  try {
    for (const [table, column] of Object.entries(times)) {
      store.run(`UPDATE ${table} SET ${column} = ?`, moment.toISOString());
    }
    store.run("DELETE FROM recent_calls");
    store.run("UPDATE F98X09 SET since = at WHERE since <> ''");
  } finally {
    store.close();
  }
}
