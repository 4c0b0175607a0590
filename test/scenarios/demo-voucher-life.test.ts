import { expect, test } from "vitest";
import { demoEnvironment, storedVoucher, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test("a voucher is added, changed and deleted", async () => {
  const demo = demoEnvironment();
  const screen = await signOn(demo.environment, { start: "P04105" });
  await screen.fill({ action: "A", VDAN8: "77", VDAG: "1,5" });
  await screen.type("{Enter}");
  expect(screen.message).toBe("Gross Amount must be a number. (2824)");

  await screen.fill({ VDAG: "-1{Enter}" });
  expect(screen.marked).toEqual(["77", "-1"]);
  expect(screen.message).toContain("There is no such supplier");

  await screen.fill({ VDAN8: "1001", VDVINV: "hos-2291", VDAG: "100.5{Enter}" });
  expect(screen.message).toContain("Voucher 1 has this invoice");
  expect(storedVoucher(demo, 9)).toBeUndefined();
  await screen.type("{Enter}");
  expect(screen.message).toContain("Voucher 9 added.");
  expect(storedVoucher(demo, 9)).toMatchObject({ supplier: "1001", amount: "100.50", status: "O" });
  await screen.type("{F13}");
  expect(valueAfter(screen, "Available Credit")).toBe("2399.50");

  await screen.fill({ action: "C", VDVINV: "NEW-1", VDRMK: "Staples{Enter}" });
  expect(storedVoucher(demo, 9)).toMatchObject({ invoice: "NEW-1", remark: "Staples" });

  await screen.type("D{Enter}{Enter}");
  expect(screen.message).toContain("Voucher 9 deleted.");
  expect(storedVoucher(demo, 9)).toBeUndefined();
});
