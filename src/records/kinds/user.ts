import { flagField, nameField, numberField } from "../../model/field.ts";
import * as say from "../../model/messages/people.ts";
import { defaultUserDisabled } from "../../model/messages/reading.ts";
import { notFound } from "../../model/messages/records.ts";
import type { Store } from "../../store/store.ts";
import { addresses } from "../../store/tables/addresses.ts";
import { authorities } from "../../store/tables/authorities.ts";
import { roles, userRoles, type UserRole } from "../../store/tables/roles.ts";
import { settingOf } from "../../store/tables/settings.ts";
import { sshKeys } from "../../store/tables/ssh-keys.ts";
import { users, type UserRow } from "../../store/tables/users.ts";
import * as dictionary from "../dictionary.ts";
import type { Edits } from "../edits.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { storedWithLines } from "../storage.ts";

/** Its lines are the roles that the user may sign on in. */
export type User = UserRow & { lines: { role: string }[] };

export const userKind: RecordKind<User> = {
  ...storedWithLines<UserRow, UserRole, { role: string }>(users, userRoles, ["role"]),
  name: "user",
  title: "User",
  program: "P0092",
  administrator: true,
  fields: {
    user: nameField("User ID", "The name that the person signs on with. Keyword ULUSER."),
    description: dictionary.description,
    address: numberField(
      "Address Number",
      "The user's entry in the address book, if any. Keyword ULAN8.",
      {
        width: 8,
      },
    ),
    company: nameField("Company", "The user's company, zero-filled to five. Keyword ULCO.", {
      width: 5,
      required: false,
      tidy: (company) => company.padStart(5, "0"),
    }),
    country: nameField("Country", "The user's country, from codes 00/CN. Keyword ULCTR.", {
      width: 3,
      required: false,
      codes: "00/CN",
    }),
    language: {
      ...dictionary.language,
      help: "The user's language, from codes 01/LP. Keyword ULLNGP.",
    },
    administrator: flagField(
      "Administrator",
      "Y gives all authority, which includes running code on the server.",
    ),
    enabled: flagField("Enabled Y/N", "N refuses the user at once, even if signed on.", "Y"),
  },
  lineFields: { role: nameField("Role", "A role that the user may sign on in. Keyword ROSROL.") },
  check(record, edits, before) {
    const { store } = edits;
    const { user, address, lines } = record;
    if (roles.find(store, { role: user }))
      edits.mark(say.nameTaken({ name: user, other: "role" }), "user");
    if (address !== 0 && !addresses.find(store, record)) {
      edits.mark(notFound({ title: "Address", key: address }), "address");
    }
    lines.forEach(({ role }, line) => {
      if (!roles.find(store, { role }))
        edits.mark(notFound({ title: "Role", key: role }), "role", line);
    });
    edits.requireDistinct(lines, "role", ({ role }) => role);
    if (before && record.administrator === "N") keepAnAdministrator(before, edits, "administrator");
    if (before && record.enabled === "N") keepAnAdministrator(before, edits, "enabled");
    if (before?.enabled === "Y" && record.enabled === "N" && isDefault(store, user)) {
      edits.mark(defaultUserDisabled(record), "enabled");
    }
  },
  checkRemoval: (record, edits) => keepAnAdministrator(record, edits, "user"),
  uses: (store, { user }, limit) => [
    ...(isDefault(store, user) ? [{ kind: "setting", key: { name: "DEFAULT_USER" } }] : []),
    ...usedBy("authority", authorities.key, authorities.where(store, { subject: user }, limit)),
    ...usedBy("ssh-key", sshKeys.key, sshKeys.where(store, { user }, limit)),
  ],
};

const isDefault = (store: Store, user: string) => settingOf(store, "DEFAULT_USER") === user;

function keepAnAdministrator({ user }: User, edits: Edits, field: string): void {
  const administrators = users.where(edits.store, { administrator: "Y", enabled: "Y" }, 2);
  if (administrators.every((other) => other.user === user)) {
    edits.mark(say.lastAdministrator({ user }), field);
  }
}
