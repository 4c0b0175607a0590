// What depends on a record, as far as an operator may know of it.
import type { Message } from "../model/message.ts";
import { usedByHidden } from "../model/messages/guards.ts";
import { inUse } from "../model/messages/records.ts";
import { kindNamed } from "./all-kinds.ts";
import { denial } from "./authority.ts";
import type { Use } from "./kind.ts";
import type { Operator } from "./operator.ts";

export function describeUse({ kind, key }: Use): string {
  return `${kind.replaceAll("-", " ")} ${Object.values(key).join(" ").trimEnd()}`;
}

/** Why the operator may not see a use. */
export function whyHidden(operator: Operator, { kind }: Use): Message | undefined {
  return denial(operator, "inquire", kindNamed(kind) ?? { program: "" });
}

/** Why a record cannot be deleted. It names the first uses that the operator may inquire on. */
export function describeUses(
  operator: Operator,
  record: { title: string; key: string },
  all: readonly Use[],
): Message {
  const named = all.filter((use) => !whyHidden(operator, use)).slice(0, 2);
  if (named.length === 0) return usedByHidden(record);
  const more = all.length > named.length ? " and more" : "";
  return inUse({ ...record, uses: named.map(describeUse).join(", ") + more });
}
