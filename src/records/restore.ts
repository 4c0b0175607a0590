import { accessSync, constants, existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { Readable } from "node:stream";
import { Refusal, reasonOf, type Message } from "../model/message.ts";
import * as say from "../model/messages/backup.ts";
import { missing, newerFormat, notDatabase } from "../model/messages/environment.ts";
import * as sayFile from "../model/messages/files.ts";
import { readOnly } from "../model/messages/people.ts";
import { restoreUnfinished } from "../model/messages/recovery.ts";
import { restoreBackup } from "../store/backup/restore.ts";
import { isOwnDatabase } from "../store/backup/write.ts";
import { openEnvironment, type Environment } from "../store/environment.ts";
import type { Place } from "../store/place.ts";
import { requireAdministrator } from "./authority.ts";
import { loginName, signOnOperator, type Operator, type SignOnRequest } from "./operator.ts";

/** Restores the backup in `file`, or the one in `bytes`, which `file` then names in messages. */
export async function restoreEnvironment(
  place: Place,
  request: SignOnRequest,
  file: string,
  bytes?: Readable,
): Promise<Message[]> {
  if (request.readOnly) throw new Refusal(readOnly());
  const recovered: Message[] = [];
  const administrator = authorize(place, request, (message) => recovered.push(message));
  if (!bytes) requireFile(place, file);
  const change = {
    at: new Date().toISOString(),
    user: administrator?.user ?? request.user?.toUpperCase() ?? loginName(),
    role: administrator?.role ?? "",
    origin: request.origin ?? "local",
    summary: `Restored from ${basename(file)}.`,
  };
  const readable = administrator !== undefined;
  const told = await restoreBackup(place, { file, bytes, readable, change });
  return [...recovered, say.restored({ name: place.name, file }), ...told];
}

/** With no database that can be read there is nobody to ask, and the folder's owner decides. */
function authorize(
  place: Place,
  request: SignOnRequest,
  report: Environment["report"],
): Operator | undefined {
  const unreadable = [missing, notDatabase, newerFormat].map(({ number }) => number);
  let environment: Environment | undefined;
  try {
    environment = openToRestore(place, report);
    const operator = signOnOperator(environment, request);
    requireAdministrator(operator);
    return operator;
  } catch (thrown) {
    if (thrown instanceof Refusal && unreadable.includes(thrown.number)) return undefined;
    throw thrown;
  } finally {
    environment?.store.close();
  }
}

/** An earlier restore that cannot be finished must not bar the one that would mend it. */
function openToRestore(place: Place, report: Environment["report"]): Environment {
  try {
    return openEnvironment(place, { report });
  } catch (thrown) {
    if (!(thrown instanceof Refusal && thrown.number === restoreUnfinished.number)) throw thrown;
    return openEnvironment(place, { asFound: true });
  }
}

function requireFile(place: Place, file: string): void {
  if (!existsSync(file)) throw new Refusal(sayFile.missing({ file }));
  if (statSync(file).isDirectory()) throw new Refusal(sayFile.folder({ file }));
  if (isOwnDatabase(place, file)) throw new Refusal(say.liveDatabase({ file }));
  try {
    accessSync(file, constants.R_OK);
  } catch (thrown) {
    throw new Refusal(sayFile.unreadable({ file, reason: reasonOf(thrown) }));
  }
}
