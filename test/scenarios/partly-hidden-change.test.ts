import { expect, test } from "vitest";
import { addressKind } from "../../src/records/kinds/address.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { add } from "../../src/records/records.ts";
import { transact } from "../../src/records/transaction.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";

test("a change whose summary is withheld says where to see the rest", async () => {
  const { environment, admin } = emptyEnvironment();
  addOperator(admin, "CLERK", { P01051: "inquire", P98X08: "inquire run" });
  transact(admin, "", () => {
    add(admin, roleKind, { role: "AUDITOR" });
    add(admin, addressKind, { address: 7, name: "Harbour Supplies" });
  });
  const screen = await signOn(environment, { start: "P98X08", user: "CLERK" });
  expect(screen.lineWith("ADMIN")).toContain("Option 5 shows the part that you may see");
  expect(screen.lineWith("AUDITOR")).toBeUndefined();
});
