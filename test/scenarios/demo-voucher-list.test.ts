import { expect, test } from "vitest";
import { demoEnvironment, storedVoucher, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test("the list has its own options, an extension's and a browse link's", async () => {
  const demo = demoEnvironment();
  const screen = await signOn(demo.environment, { start: "P04200" });
  await screen.type("{F1}");
  expect(screen.text).toMatch(/2 +Work with[^]*5 +Display[^]*7 +Pay[^]*9 +>Supplier's Credit/);
  await screen.type("{F12}9{Enter}");
  expect(screen.cursorLine).toMatch(/1250.00 O +2500.00$/);

  await screen.type("7{Enter}");
  expect(screen.message).toContain("Voucher 1 paid.");
  expect(screen.cursorLine).toContain("1250.00 P");

  await screen.fill({ VDAN8: "1002{Enter}" });
  expect(screen.text).not.toContain("Harbour");
  await screen.type("{Enter}");
  expect(valueAfter(screen, "Invoice Number")).toBe("PF-00418");
  await screen.fill({ action: "C", VDAG: "4300{Enter}{F3}" });
  expect(screen.cursorLine).toContain("4300.00");

  await screen.type("5{Enter}D{Enter}");
  expect(screen.message).toContain("the screen is for viewing");
  expect(storedVoucher(demo, 2)).toBeDefined();
});
