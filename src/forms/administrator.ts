import type { Message } from "../model/message.ts";
import { denial } from "../records/authority.ts";
import type { Operator } from "../records/operator.ts";

/** What an action that runs code or touches files adds to its record. */
export function forAdministrators(operator: Operator): {
  changes: true;
  unavailable: Message | undefined;
} {
  return {
    changes: true,
    unavailable: denial(operator, "change", { program: "*ALL", administrator: true }),
  };
}
