import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/people.ts";
import { authorities } from "../store/tables/authorities.ts";
import { userRoles } from "../store/tables/roles.ts";
import { standing, type Operator } from "./operator.ts";

export type Right = "inquire" | "add" | "change" | "delete" | "run";

/** What authority is asked for: a program, or what no grant can give. */
export interface Guarded {
  readonly program: string;
  /** Only an administrator may add, change or delete. Inquiry can still be granted. */
  readonly administrator?: boolean;
}

/**
 * Why the operator may not do this, or undefined when they may. The first record found decides:
 * the user's, the role's, then *PUBLIC's, each for the program and then for *ALL. With none, the
 * answer is no. It is read afresh each time, so a withdrawal reaches people who are signed on.
 */
export function denial(operator: Operator, right: Right, guarded: Guarded): Message | undefined {
  const { store, user, role } = operator;
  const { program } = guarded;
  const changing = right !== "inquire" && right !== "run";
  if (changing && operator.readOnly) return say.readOnly();
  const record = standing(operator.environment, user, operator.key);
  if ("severity" in record) return record;
  if (record.administrator === "Y") return undefined;
  if (changing && guarded.administrator) return say.administratorOnly();

  const subjects = userRoles.find(store, { user, role }) ? [user, role] : [user];
  for (const subject of [...subjects, "*PUBLIC"]) {
    const grant =
      authorities.find(store, { subject, program }) ??
      authorities.find(store, { subject, program: "*ALL" });
    if (grant?.[right] === "Y") return undefined;
    if (grant) break;
  }
  return say.notAuthorized({ user, right, program });
}

export function requireAuthority(operator: Operator, right: Right, guarded: Guarded): void {
  const message = denial(operator, right, guarded);
  if (message) throw new Refusal(message);
}

/** For work that runs code or touches files on the server. `--read-only` refuses it too. */
export function requireAdministrator(operator: Operator): void {
  requireAuthority(operator, "change", { program: "*ALL", administrator: true });
}

/** Whether the operator may inquire on the records that a program maintains. */
export function sight(operator: Operator): (program: string) => boolean {
  return (program) => !denial(operator, "inquire", { program });
}

/**
 * A false condition shows the value that it met, which is from the record of the user explained.
 * Gives what else the explanation may show.
 */
export function requireExplain(operator: Operator, user: string): (program: string) => boolean {
  requireAuthority(operator, "inquire", { program: "P98X01" });
  if (user !== operator.user) requireAuthority(operator, "inquire", { program: "P0092" });
  return sight(operator);
}
