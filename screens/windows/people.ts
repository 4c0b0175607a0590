// The F1 windows on people, and on all that authority can be given for.
import { workbenchPrograms } from "../../src/model/programs.ts";
import { compareText } from "../../src/model/text.ts";
import { denial, requireAuthority } from "../../src/records/authority.ts";
import type { Operator } from "../../src/records/operator.ts";
import type { Store } from "../../src/store/store.ts";
import { programs } from "../../src/store/tables/programs.ts";
import { roles } from "../../src/store/tables/roles.ts";
import { users } from "../../src/store/tables/users.ts";
import type { Code } from "../../src/ui/windows/codes.ts";
import { describeProgram } from "../../src/records/describe.ts";
import { codeWindow, type Lookup } from "./lookup.ts";
import { addressLookup, lookups } from "./lookups.ts";

/** A window that also needs inquire authority for the program that maintains what it lists. */
function guarded(program: string, window: Lookup): Lookup {
  return (launch, input, sibling) => {
    requireAuthority(launch.operator, "inquire", { program });
    return window(launch, input, sibling);
  };
}

/** Words beside a code, for an operator who may inquire on the record that they come from. */
export function noteFrom(operator: Operator, program: string, note: string | undefined): string {
  return note && !denial(operator, "inquire", { program }) ? note : "";
}

export const userNote = (operator: Operator, user: string) =>
  noteFrom(operator, "P0092", users.find(operator.store, { user })?.description);

export const roleNote = (operator: Operator, role: string) =>
  noteFrom(operator, "P0092R", roles.find(operator.store, { role })?.description);

/** The title of a workbench program, or the description of one in the repository. */
export function programNote(operator: Operator, program: string): string {
  const titles: Partial<Record<string, string>> = workbenchPrograms;
  return titles[program] ?? noteFrom(operator, "P9801", describeProgram(operator.store, program));
}

/** The workbench's programs and the repository's, by name. */
export function allPrograms(store: Store): Code[] {
  const registered = programs.select(store).map((row): Code => [row.program, row.description]);
  return [...Object.entries(workbenchPrograms), ...registered].sort(([a], [b]) =>
    compareText(a, b),
  );
}

export const anyProgram = codeWindow("Programs", allPrograms);

export const people = {
  user: guarded("P0092", lookups.user),
  role: guarded("P0092R", lookups.role),
  address: guarded("P01051", addressLookup),
  subject: codeWindow("Users and Roles", (store) => [
    ["*PUBLIC", "Everyone"],
    ...roles.select(store).map((row): Code => [row.role, `Role  ${row.description}`]),
    ...users.select(store).map((row): Code => [row.user, `User  ${row.description}`]),
  ]),
} satisfies Record<string, Lookup>;
