import { expect, test } from "vitest";
import { demoEnvironment, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test("a newcomer's first F13 fills the credit field, and so does leaving the supplier", async () => {
  const screen = await signOn(demoEnvironment().environment);
  await screen.type("P04105{Enter}");
  expect(valueAfter(screen, "Available Credit")).toBe("");

  await screen.type("{F24}");
  expect(screen.lineWith("F13")).toContain(">Available Credit");
  await screen.type("{F12}{F13}");
  expect(valueAfter(screen, "Available Credit")).toBe("2500.00");

  await screen.fill({ VDAN8: "1002{Tab}" });
  expect(valueAfter(screen, "Supplier")).toMatch(/1002 +Pampas Freight/);
  expect(valueAfter(screen, "Available Credit")).toBe("15800.00");

  await screen.type("{F3}");
  expect(screen.text).toContain("has not been saved");
});
