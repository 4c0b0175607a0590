import { checkMenus } from "../menus/check-menus.ts";
import { inFile } from "../model/file-problem.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/check.ts";
import { hidesShipped } from "../model/messages/plugins.ts";
import { kindNamed } from "../records/all-kinds.ts";
import { denial, requireAuthority } from "../records/authority.ts";
import type { Operator } from "../records/operator.ts";
import { listScriptObjects } from "../runtime/script-objects/catalogue.ts";
import { readDeclarations } from "../runtime/script-objects/declarations.ts";
import { qadAssembly, shippedName } from "../runtime/script-objects/qad-names.ts";
import { brokenReferences, damageOf } from "../store/integrity.ts";
import type { Place } from "../store/place.ts";
import { readNotes } from "../store/recovery/notes.ts";
import type { Store } from "../store/store.ts";
import { findClashes } from "./clashes.ts";
import { checkApplications } from "./applications.ts";
import { checkExtensions, checkMappings } from "./extensions.ts";
import { checkFailures } from "./failures.ts";
import { finding, type Finding } from "./finding.ts";
import { checkFleet } from "./fleet.ts";
import { checkPrograms } from "./programs.ts";
import { checkRules } from "./rules.ts";
import { checkSubmitted } from "./submitted.ts";
import { findUnused } from "./unused.ts";

const ownProgram = { program: "P98XCK" };

/** Everything that is inconsistent or stale, errors first. It changes nothing. */
export async function checkEnvironment(
  operator: Operator,
  commands: readonly string[] = [],
): Promise<Finding[]> {
  requireAuthority(operator, "inquire", ownProgram);
  const { environment, store } = operator;
  // The other checks trust the tables' keys.
  const faults = checkDatabase(store).map(finding);
  if (faults.length > 0) return faults;

  // Listing script objects runs the plug-ins' code, so it is for those who may call them.
  const mayLoad = !denial(operator, "run", { program: "P98XSO" });
  const scriptObjects = mayLoad ? await listScriptObjects(environment) : undefined;
  const findings = store.read(() => [
    ...checkPrograms(environment, scriptObjects),
    ...checkMappings(store),
    ...checkRules(store, !denial(operator, "inquire", { program: "P98X14" })),
    ...checkExtensions(store),
    ...checkFailures(store, !denial(operator, "inquire", { program: "P98X09" })),
    ...checkFleet(environment),
    ...checkApplications(store),
    ...checkSubmitted(store).map(finding),
    ...checkMenus(environment).map(finding),
    ...(scriptObjects?.problems ?? unloadedPlugins(environment)).map(finding),
    ...hiddenObjects(environment).map(finding),
    ...readNotes(environment.folder).map(finding),
    ...findClashes(environment, commands),
    ...findUnused(store),
  ]);
  return findings.sort((a, b) => Number(isError(b)) - Number(isError(a)));
}

/** A finding about a record is for those who may inquire on it. The summary counts them all. */
export function findingsFor(operator: Operator, findings: readonly Finding[]): Finding[] {
  return findings.filter(
    ({ kind = "" }) => !denial(operator, "inquire", kindNamed(kind) ?? ownProgram),
  );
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

function unloadedPlugins(place: Place): Message[] {
  const { declared, problems } = readDeclarations(place);
  const some = [...declared.values()].some(({ shipped }) => !shipped);
  return [...problems, ...(some ? [say.pluginsNotLoaded()] : [])];
}

function hiddenObjects(place: Place): Message[] {
  return [...readDeclarations(place).declared.values()].flatMap(
    ({ name, assembly, file, line }) => {
      const shipped = assembly === qadAssembly ? undefined : shippedName(name);
      return shipped ? inFile(file, line, hidesShipped({ name, shipped })) : [];
    },
  );
}

function checkDatabase(store: Store): Message[] {
  const damage = damageOf(store).map((reason) => say.damaged({ reason }));
  return damage.length > 0
    ? damage
    : brokenReferences(store).map((each) => say.brokenReferences(each));
}
