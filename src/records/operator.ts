import { userInfo } from "node:os";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/people.ts";
import { keyRefused } from "../model/messages/ssh.ts";
import type { Environment } from "../store/environment.ts";
import type { Store } from "../store/store.ts";
import { rolesOf } from "../store/tables/roles.ts";
import { settingOf } from "../store/tables/settings.ts";
import { sshKeys } from "../store/tables/ssh-keys.ts";
import { users, type UserRow } from "../store/tables/users.ts";

/** A person at a screen or a command line. Every rule acts for one. */
export interface Operator {
  readonly environment: Environment;
  readonly store: Store;
  readonly user: string;
  readonly role: string;
  /** Where they work from, for the journal. */
  readonly origin: string;
  readonly readOnly: boolean;
  /** They came in over SSH, so they must never reach a shell or name a file. */
  readonly remote: boolean;
  /** The fingerprint of the SSH key that they came in with. Its removal ends their authority. */
  readonly key?: string;
}

export type SignOnRequest = Partial<Omit<Operator, "environment" | "store">>;

/** The account's name, made into a user name. */
export function loginName(): string {
  let account: string;
  try {
    account = userInfo().username;
  } catch {
    // A container may run under a number that has no account.
    account = process.env.USER ?? "";
  }
  const name = account.toUpperCase().replace(/[^A-Z0-9$#@]/g, "_");
  return name.replace(/^_+/, "").slice(0, 10) || "OPERATOR";
}

export function chooseUser(store: Store, user?: string): string {
  return user?.toUpperCase() || settingOf(store, "DEFAULT_USER") || loginName();
}

/** The record of a user who may sign on, with this SSH key if there is one. */
export function admit(environment: Environment, user: string, key?: string): UserRow {
  const record = standing(environment, user, key);
  if ("severity" in record) throw new Refusal(record);
  return record;
}

/** The same, or why they may not. */
export function standing(
  { store, name }: Environment,
  user: string,
  key?: string,
): UserRow | Message {
  if (key !== undefined && sshKeys.find(store, { fingerprint: key })?.user !== user) {
    return keyRefused({ user });
  }
  const record = users.find(store, { user });
  if (!record) return say.unknownUser({ user, environment: name });
  return record.enabled === "Y" ? record : say.userDisabled({ user });
}

/** Checks the user and the role. A single role is picked; several need `request.role`. */
export function signOnOperator(environment: Environment, request: SignOnRequest = {}): Operator {
  const { store } = environment;
  const user = chooseUser(store, request.user);
  const { origin = "local", readOnly = false, remote = false, key } = request;
  const record = admit(environment, user, key);
  const held = rolesOf(store, user);
  const role = request.role?.toUpperCase() || (held.length === 1 && held[0]) || "";
  if (role && !held.includes(role)) throw new Refusal(say.roleNotHeld({ user, role }));
  // No role adds to an administrator's authority, so a script need not name one.
  if (!role && held.length > 1 && record.administrator === "N") {
    throw new Refusal(say.chooseRole({ user, roles: held.join(", ") }));
  }
  return { environment, store, user, role, origin, readOnly, remote, key };
}
