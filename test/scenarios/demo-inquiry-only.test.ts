import { expect, test } from "vitest";
import { demoEnvironment, storedVoucher, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test.each([
  [{ user: "VIEWER" }, /VIEWER/],
  [{ user: "ADMIN", readOnly: true }, /viewing|read-only/],
])("%o can inquire and use F13, and can change nothing", async (options, refusal) => {
  const demo = demoEnvironment();
  const screen = await signOn(demo.environment, options);
  await screen.type("P04105{Enter}{F20}{F13}");
  expect(valueAfter(screen, "Available Credit")).toBe("2500.00");

  for (const action of "ACD") {
    await screen.fill({ VDRMK: "Altered", action: `${action}{Enter}` });
    expect(screen.message).toMatch(refusal);
  }
  await screen.type("{F3}{Enter}P04200{Enter}");
  expect(screen.lines.at(-1)).not.toContain("7=Pay");
  await screen.type("7{Enter}");
  expect(screen.marked).toEqual(["7"]);
  expect(storedVoucher(demo, 1)).toMatchObject({ remark: "Printer paper and toner", status: "O" });
});
