import { checkMenus } from "../menus/check-menus.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/check.ts";
import { requireAuthority } from "../rules/authority.ts";
import type { Operator } from "../rules/operator.ts";
import { listScriptObjects } from "../runtime/script-objects/catalogue.ts";
import { brokenReferences, damageOf } from "../store/integrity.ts";
import type { Store } from "../store/store.ts";
import { checkExtensions, checkMappings } from "./extensions.ts";
import { finding, type Finding } from "./finding.ts";
import { checkPrograms } from "./programs.ts";
import { findUnused } from "./unused.ts";

/** Everything that is inconsistent or stale, errors first. It changes nothing. */
export async function checkEnvironment(operator: Operator): Promise<Finding[]> {
  requireAuthority(operator, "inquire", { program: "P98XCK" });
  const { environment, store } = operator;
  // The other checks trust the tables' keys.
  const faults = checkDatabase(store).map(finding);
  if (faults.length > 0) return faults;

  const scriptObjects = await listScriptObjects(environment);
  const findings = store.read(() => [
    ...checkPrograms(environment, scriptObjects),
    ...checkMappings(store),
    ...checkExtensions(store),
    ...checkMenus(environment).map(finding),
    ...scriptObjects.problems.map(finding),
    ...findUnused(store),
  ]);
  return findings.sort((a, b) => Number(isError(b)) - Number(isError(a)));
}

export const isError = ({ severity }: Message) => severity === "error";

/** One line that counts the findings. */
export function summarize(findings: readonly Finding[]): Message {
  const errors = findings.filter(isError).length;
  const counted = (count: number, noun: string) =>
    `${count || "no"} ${noun}${count === 1 ? "" : "s"}`;
  const warnings = counted(findings.length - errors, "warning");
  return say.summary({ errors: counted(errors, "error"), warnings });
}

function checkDatabase(store: Store): Message[] {
  const damage = damageOf(store).map((reason) => say.damaged({ reason }));
  return damage.length > 0
    ? damage
    : brokenReferences(store).map((each) => say.brokenReferences(each));
}
