import { expect, test } from "vitest";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test("the period end menu is the clerks', and its total runs and reports", async () => {
  const { environment } = demoEnvironment();
  const clerk = await signOn(environment, { user: "OPERIT", start: "G" });
  expect(clerk.text).toMatch(/Contabilità fornitori[^]*Period End/);
  await clerk.type("1/G0421{Enter}");
  expect(clerk.message).toContain("Open vouchers: 6, for 19444.75.");

  const viewer = await signOn(environment, { user: "VIEWER", start: "G" });
  expect(viewer.text).toContain("Accounts Payable");
  expect(viewer.text).not.toContain("Period End");
  await viewer.type("P04400{Enter}");
  expect(viewer.message).toContain("P04400 is not a menu or a program.");
});
