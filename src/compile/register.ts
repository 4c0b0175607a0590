import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/rpg.ts";
import { requireAuthority } from "../records/authority.ts";
import { libraryKind } from "../records/kinds/library.ts";
import { programKind } from "../records/kinds/program.ts";
import type { Operator } from "../records/operator.ts";
import { add, change } from "../records/records.ts";
import { transact } from "../records/transaction.ts";
import { events } from "../store/tables/events.ts";
import { libraries, libraryFolder } from "../store/tables/libraries.ts";
import type { Pacing } from "./bulk.ts";
import { Registrar, type Registration } from "./registrar.ts";
import { requireFolder, Sources } from "./rpg/sources.ts";
import { surveyFolder } from "./survey.ts";

export interface RegisterRequest {
  readonly library: string;
  /** None means every program that is found. */
  readonly members?: readonly string[];
  /** Creates the library, or points it at this folder. */
  readonly path?: string;
  /** Of the members that are named, or else of the library. */
  readonly description?: string;
  readonly kind?: string;
  readonly target?: string;
}

export interface Registered {
  readonly library: string;
  readonly members: Registration[];
  /** One line that sums it up. */
  readonly message: Message;
}

/**
 * Enters a library's programs in the repository, as one change. Among all that are found, one that
 * cannot be entered is skipped. If one that was named cannot be, nothing is.
 */
export async function registerMembers(
  operator: Operator,
  request: RegisterRequest,
  pacing: Pacing = {},
): Promise<Registered> {
  requireAuthority(operator, "add", programKind);
  const { store, environment } = operator;
  const library = request.library.toUpperCase();
  const members = [...new Set(request.members?.map((member) => member.toUpperCase()))];
  const before = libraries.find(store, { library });
  const path = request.path ? resolve(request.path) : (before?.path ?? "");
  const description =
    (members.length > 0 ? undefined : request.description) ?? before?.description ?? "";
  const row = { library, description, path };
  const folder = libraryFolder(environment, row);
  if (!before && !request.path && !existsSync(folder)) throw new Refusal(say.libraryNeedsPath(row));
  if (request.path || members.length === 0) requireFolder(folder);

  const eventMembers = events.select(store).map(({ member }) => member);
  const found = await surveyFolder(folder, Sources.of(operator.store), {
    ...pacing,
    members,
    eventMembers,
  });
  const registrations = transact(operator, `Members of ${library} registered.`, () => {
    if (before) change(operator, libraryKind, before, row);
    else add(operator, libraryKind, row);
    const registrar = new Registrar(operator, library, folder);
    if (members.length === 0) return registrar.all(found);
    return members.map((member) => registrar.named(member, found, request));
  });
  const counts = { added: 0, changed: 0, unchanged: 0, skipped: 0 };
  for (const { result } of registrations) counts[result]++;
  return { library, members: registrations, message: say.registered({ library, ...counts }) };
}
