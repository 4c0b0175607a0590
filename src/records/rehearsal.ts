import type { Operator } from "./operator.ts";
import { transact } from "./transaction.ts";

class Rehearsed extends Error {}

/** Does `work` and rolls it back, to learn what it would be refused with. */
export function rehearse(operator: Operator, work: () => unknown): void {
  try {
    transact(operator, "", () => {
      work();
      throw new Rehearsed();
    });
  } catch (thrown) {
    if (!(thrown instanceof Rehearsed)) throw thrown;
  }
}
