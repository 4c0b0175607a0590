import { expect, test } from "vitest";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { add } from "../../src/records/records.ts";
import { signOn } from "../support/driver.ts";
import { addModule, extend } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { addOperator } from "../support/people.ts";

async function taxedSite() {
  const site = await ordersSite();
  await addModule(site, "TAX", `() => { throw new Error("called"); }`);
  const lines = [{ operation: "If", expression: "ULCTR EQ AR" }];
  add(site.admin, conditionKind, { condition: "ARGENTINA", lines });
  extend(site, "TAXAR", "TAX", { condition: "ARGENTINA", sequence: 10 });
  extend(site, "SPARE", "TAX", { enabled: "N", sequence: 20 });
  addOperator(
    site.admin,
    "PORTENO",
    { P98XEX: "run inquire", P98X01: "inquire" },
    { country: "AR" },
  );
  return site;
}

test("the workbench's option explains each extension, for any user", async () => {
  const screen = await signOn((await taxedSite()).environment, { start: "P98XWB" });
  await screen.type("10{Enter}");
  expect(screen.text).toMatch(/TAXAR does not call TAX\n.*ULCTR EQ 'AR'[^]*SPARE.*\n.*disabled/);

  await screen.fill({ user: "PORTENO", variables: "NOTE='Rent for May' TOTAL=12.5" });
  await screen.type("{Enter}");
  expect(screen.text).toContain("TAXAR calls TAX");
  expect(screen.lineWith("TEXT")).toMatch(/B +NOTE +'Rent for May'/);
  expect(screen.lineWith("AMOUNT")).toContain("'12.50'");

  await screen.fill({ date: "2011/02/30" });
  await screen.type("{Enter}");
  expect(screen.marked).toEqual(["2011/02/30"]);
  expect(screen.text).not.toContain("TAXAR");
});

test("another user's values need authority for users", async () => {
  const { environment } = await taxedSite();
  const screen = await signOn(environment, { start: "P98XEX", user: "PORTENO" });
  await screen.type("ORDERS{Enter}");
  expect(screen.text).toContain("TAXAR calls TAX");
  await screen.fill({ user: "ADMIN" });
  await screen.type("{Enter}");
  expect(screen.message).toContain("no inquire authority for P0092");
});

test("the process viewer draws the same extensions", async () => {
  const screen = await signOn((await taxedSite()).environment, { start: "P98XPV" });
  await screen.type("ORDERS{Enter}");
  expect(screen.text).toMatch(
    /JDES0001.*\n.*JDES0004.*\n.*├─+<ARGENTINA>─\[10 TAXAR\]─+> TAX\n.*└─+\[20 SPARE, off\]─> TAX/,
  );
  expect(screen.text).toMatch(/<ARGENTINA> +If ULCTR EQ 'AR'/);
});
