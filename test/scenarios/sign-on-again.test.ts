import { expect, test } from "vitest";
import { compileProgram } from "../../src/compile/compile.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { add } from "../../src/records/records.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addModule, extend, register, writeSource } from "../support/hosting.ts";

test("a condition holds until sign-off, and is evaluated again at the next sign-on", async () => {
  const site = emptyEnvironment();
  register(site, "ORDERS", { kind: "SCREEN", menu: "Y" });
  const member = `import { defineForm } from "p98x/screen";
    import "p98x/copy/C00EVEXIT";
    export default defineForm({ rows: ["Orders"] });`;
  writeSource(site, "ORDERS.ts", member);
  await compileProgram(site.admin, "ORDERS");
  await addModule(site, "TAX", `(_, { inform }) => inform("Tax withheld.")`);
  const lines = [{ operation: "If", expression: "ULCTR EQ AR" }];
  add(site.admin, conditionKind, { condition: "ARGENTINA", lines });
  extend(site, "TAX", "TAX", {
    ...{ event: "JDES0001", data: "F13", text: "Tax", condition: "ARGENTINA" },
    lines: ["TEXT", "AMOUNT"].map((parameter) => ({ parameter, valueType: "I" })),
  });

  const before = await signOn(site.environment);
  await before.type("P0092{Enter}{F20}{F11}");
  await before.fill({ country: "AR" });
  await before.type("{Enter}{F3}ORDERS{Enter}{F13}");
  expect(before.message).toContain("F13 does nothing here");
  await before.type("{F3}..{Enter}");
  expect(await before.session.ended).toBe(0);

  const after = await signOn(site.environment);
  await after.type("ORDERS{Enter}{F13}");
  expect(after.message).toContain("Tax withheld.");
});
