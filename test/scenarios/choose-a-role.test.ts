import { expect, test } from "vitest";
import { roleKind } from "../../src/records/kinds/role.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { add, change } from "../../src/records/records.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addOperator, grant } from "../support/people.ts";
import { p98xInPty } from "../support/pty.ts";
import { menuFile, menuOf, programItem, writeFiles } from "../support/site-files.ts";

function twoRoles() {
  const site = emptyEnvironment();
  for (const role of ["BUYER", "PAYER"]) add(site.admin, roleKind, { role });
  addOperator(site.admin, "CLERK", {});
  const before = userKind.read(site.store, { user: "CLERK" });
  change(site.admin, userKind, before, {
    ...before,
    lines: [{ role: "BUYER" }, { role: "PAYER" }],
  });
  grant(site.admin, "PAYER", "P0013", "run inquire");
  return site;
}

test("the role that is chosen at sign-on decides the authority", async () => {
  const { environment } = twoRoles();
  const buyer = await signOn(environment, { user: "CLERK" });
  expect(buyer.text).toContain("Choose a Role");
  await buyer.type("{Enter}");
  await buyer.type("P0013{Enter}");
  expect(buyer.message).toContain("(2205)");

  const payer = await signOn(environment, { user: "CLERK" });
  await payer.type("{Down}{Enter}");
  await payer.type("P0013{Enter}");
  expect(payer.lines[0]).toContain("Currencies");
});

test("a role that the user lacks cannot be claimed", async () => {
  const { environment, admin } = twoRoles();
  add(admin, roleKind, { role: "AUDITOR" });
  await expect(signOn(environment, { user: "CLERK", role: "AUDITOR" })).rejects.toThrow("(2203)");
});

test("p98x MENU asks for the role, and then opens that role's menu", async () => {
  const { environment } = twoRoles();
  const security = `<Security><SecurityConstraint key="pay"><Role>payer</Role></SecurityConstraint></Security>`;
  const menu = menuOf(`key="pay" label="Payments" security="pay"`, programItem("P0013"));
  writeFiles(environment.folder, { "menus/plugin-menu.xml": menuFile(security, menu) });
  const screen = p98xInPty(["pay", "--home", environment.home, "--user", "CLERK"]);
  await screen.shows("Choose a Role");
  screen.type("{Down}{Enter}");
  await screen.shows(/PAY +Payments/);
});
