import { nameField } from "../../model/field.ts";
import * as say from "../../model/messages/people.ts";
import { authorities } from "../../store/tables/authorities.ts";
import { roles, userRoles, type Role } from "../../store/tables/roles.ts";
import { users } from "../../store/tables/users.ts";
import * as dictionary from "../dictionary.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

export const roleKind: RecordKind<Role> = {
  ...storedAsRow(roles),
  name: "role",
  title: "Role",
  program: "P0092R",
  administrator: true,
  fields: {
    role: nameField(
      "Role",
      "A job that several users share. Authority, menus and conditions can name it.",
    ),
    description: dictionary.description,
  },
  check({ role }, edits) {
    if (users.find(edits.store, { user: role })) {
      edits.mark(say.nameTaken({ name: role, other: "user" }), "role");
    }
  },
  uses: (store, { role }, limit) => [
    ...usedBy("user", users.key, userRoles.where(store, { role }, limit)),
    ...usedBy("authority", authorities.key, authorities.where(store, { subject: role }, limit)),
  ],
};
