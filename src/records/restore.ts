import { accessSync, constants, existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { Readable } from "node:stream";
import { Refusal, reasonOf, type Message } from "../model/message.ts";
import * as say from "../model/messages/backup.ts";
import { missing, newerFormat, notDatabase } from "../model/messages/environment.ts";
import * as sayFile from "../model/messages/files.ts";
import { readOnly } from "../model/messages/people.ts";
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
  const administrator = authorize(place, request);
  if (!bytes) requireFile(place, file);
  const change = {
    at: new Date().toISOString(),
    user: administrator?.user ?? request.user?.toUpperCase() ?? loginName(),
    role: administrator?.role ?? "",
    origin: request.origin ?? "local",
    summary: `Restored from ${basename(file)}.`,
  };
  const readable = administrator !== undefined;
  const kept = await restoreBackup(place, { file, bytes, readable, change });
  return [say.restored({ name: place.name, file }), ...(kept ? [say.kept({ path: kept })] : [])];
}

/** With no database that can be read there is nobody to ask, and the folder's owner decides. */
function authorize(place: Place, request: SignOnRequest): Operator | undefined {
  const unreadable = [missing, notDatabase, newerFormat].map(({ number }) => number);
  let environment: Environment | undefined;
  try {
    environment = openEnvironment(place);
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
