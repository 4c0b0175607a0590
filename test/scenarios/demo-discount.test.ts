import { expect, test } from "vitest";
import { demoEnvironment, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test("F14 opens an interactive program with the mapped values, and takes them back", async () => {
  const screen = await signOn(demoEnvironment().environment, { start: "P04105" });
  await screen.type("{F14}");
  expect(screen.message).toContain("Type the gross amount first.");

  await screen.type("{F20}{F14}");
  expect(screen.lines[0]).toContain("Take a Discount");
  expect(valueAfter(screen, "Gross Amount")).toBe("1250.00");
  await screen.fill({ REMARK: "Never entered{Tab}{F12}{Enter}" });
  expect(valueAfter(screen, "Remark")).toBe("Printer paper and toner");

  await screen.type("{F15}{F14}");
  await screen.fill({ PERCENT: "2", REMARK: "Paid promptly{Enter}" });
  expect(screen.message).toContain("A discount of 25.00 was taken.");
  expect(valueAfter(screen, "Gross Amount")).toBe("1225.00");
  expect(valueAfter(screen, "Remark")).toBe("Paid promptly");
  expect(valueAfter(screen, "Amount in Words")).toBe("");
});
