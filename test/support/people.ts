import { authorityKind } from "../../src/records/kinds/authority.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { add } from "../../src/records/records.ts";

/** Grants rights that are written as `"inquire change"`. A blank grants nothing, and so denies. */
export function grant(admin, subject, program, rights) {
  const flags = rights
    .split(" ")
    .filter(Boolean)
    .map((right) => [right, "Y"]);
  return add(admin, authorityKind, { subject, program, ...Object.fromEntries(flags) }).record;
}

/** Adds a user with `grants`, as `{ P98X01: "inquire change" }`, and signs them on. */
export function addOperator(admin, user, grants = {}, fields = {}) {
  add(admin, userKind, { user, ...fields });
  for (const [program, rights] of Object.entries(grants)) grant(admin, user, program, rights);
  return signOnOperator(admin.environment, { user });
}
