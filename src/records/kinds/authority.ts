import { flagField, textField } from "../../model/field.ts";
import * as say from "../../model/messages/people.ts";
import { isWorkbenchProgram } from "../../model/programs.ts";
import { authorities, type Authority } from "../../store/tables/authorities.ts";
import { roles } from "../../store/tables/roles.ts";
import { users } from "../../store/tables/users.ts";
import type { RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

const name = { width: 10, upper: true, required: true };

export const authorityKind: RecordKind<Authority> = {
  ...storedAsRow(authorities),
  name: "authority",
  title: "Authority",
  program: "P00031",
  administrator: true,
  fields: {
    subject: textField(
      "User or Role",
      "A user, a role or *PUBLIC. A user's own record comes before the role's, and the role's before *PUBLIC's.",
      name,
    ),
    program: textField(
      "Program",
      "A program, or *ALL. Authority for a maintenance program, such as P98X01, governs its records everywhere: on the workbench, in commands, in an import and in a revert.",
      name,
    ),
    inquire: flagField("Inquire", "Y allows reading the program's records."),
    add: flagField("Add", "Y allows adding records."),
    change: flagField(
      "Change",
      "Y allows changing records. For P98X01 that includes options 20 and 21.",
    ),
    delete: flagField("Delete", "Y allows deleting records."),
    run: flagField(
      "Run",
      "Y allows opening the program and, over SSH, calling it or firing its events.",
    ),
  },
  check({ subject, program }, edits) {
    const { store } = edits;
    const known = users.find(store, { user: subject }) ?? roles.find(store, { role: subject });
    if (!known && subject !== "*PUBLIC") edits.mark(say.unknownSubject({ subject }), "subject");
    if (program !== "*ALL" && !isWorkbenchProgram(program)) edits.requireProgram(program);
  },
};
