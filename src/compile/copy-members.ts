import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { isShippedEvent } from "../model/events.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import { eventUnknown, libraryUnknown } from "../model/messages/setup.ts";
import { requireAdministrator } from "../records/authority.ts";
import type { Operator } from "../records/operator.ts";
import type { Environment } from "../store/environment.ts";
import { codeOf, explainFault } from "../store/faults.ts";
import { events, type Event } from "../store/tables/events.ts";
import { findInFolder, sourceEndings, sourceFolder } from "./member-source.ts";

export function copyMemberText({ event, member }: Event): string {
  return [
    `// Copy member ${member}. A program places event ${event} with:`,
    `//   import "p98x/copy/${member}";`,
    `export default ${JSON.stringify(event)};`,
    "",
  ].join("\n");
}

/** The file of an event's copy member, in either language. The shipped events' are built in. */
export function copyMemberFile(
  environment: Environment,
  event: Event,
  endings: readonly string[] = sourceEndings.TS,
) {
  const folder = sourceFolder(environment, event);
  return folder && findInFolder(folder, event.member, endings);
}

/** False is P98X00's "No source exists". */
export function copyMemberExists(environment: Environment, event: Event): boolean {
  const endings = Object.values(sourceEndings).flat();
  return isShippedEvent(event.event) || Boolean(copyMemberFile(environment, event, endings));
}

/** Creates an event's copy member, if its source file exists, can be written and lacks one. */
export function createCopyMember(operator: Operator, eventId: string): Message {
  requireAdministrator(operator);
  const { environment, store } = operator;
  const event = events.find(store, { event: eventId });
  if (!event) throw new Refusal({ ...eventUnknown({ event: eventId }), field: "event" });
  const exists = new Refusal({ ...say.copyExists(event), field: "member" });
  if (copyMemberExists(environment, event)) throw exists;
  const folder = sourceFolder(environment, event);
  if (!folder) throw new Refusal({ ...libraryUnknown(event), field: "library" });
  const file = join(folder, `${event.member}.ts`);
  try {
    writeFileSync(file, copyMemberText(event), { flag: "wx" });
  } catch (thrown) {
    const onFile = (message: Message) => new Refusal({ ...message, field: "sourceFile" });
    if (/^(ENOENT|ENOTDIR)$/.test(codeOf(thrown))) throw onFile(say.sourceFileMissing(event));
    if (/^(EACCES|EPERM|EROFS)$/.test(codeOf(thrown))) throw onFile(say.sourceFileProtected(event));
    throw codeOf(thrown) === "EEXIST" ? exists : explainFault(thrown, file);
  }
  return say.copyCreated(event);
}
