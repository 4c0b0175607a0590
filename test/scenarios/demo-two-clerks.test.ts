import { expect, test } from "vitest";
import { demoEnvironment, storedVoucher } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test("the second of two clerks on one voucher overwrites nothing, and keeps their typing", async () => {
  const demo = demoEnvironment();
  const first = await signOn(demo.environment, { user: "OPERAR", start: "P04105" });
  const second = await signOn(demo.environment, { user: "OPERIT", start: "P04105" });
  await first.type("{F20}");
  await second.type("{F20}");

  await first.fill({ action: "C", VDRMK: "Toner{Enter}" });
  await second.fill({ action: "C", VDAG: "1300{Enter}" });
  expect(second.message).toContain("Someone has changed voucher 1.");
  expect(storedVoucher(demo, 1)).toMatchObject({ remark: "Toner", amount: "1250.00" });

  await second.fill({ action: "I{Enter}" });
  await second.fill({ action: "C{Enter}" });
  expect(storedVoucher(demo, 1)).toMatchObject({ remark: "Toner", amount: "1300.00" });
});
