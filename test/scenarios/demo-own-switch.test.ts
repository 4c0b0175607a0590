import { expect, test } from "vitest";
import { demoEnvironment, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test("21 and 20 on the workbench are seen at once in the same session", async () => {
  const screen = await signOn(demoEnvironment().environment);
  await screen.type("P04105{Enter}{F13}{F3}22{Enter}");
  expect(screen.cursorLine).toMatch(/P04105 +JDES0001 +10 CREDIT +Y F13/);

  await screen.type("21{Enter}{F3}P04105{Enter}{F13}");
  expect(screen.message).toContain("F13 does nothing here");

  await screen.type("{F3}22{Enter}");
  await screen.fill({ enabled: "N" });
  await screen.type("{Enter}20{Enter}{F3}P04105{Enter}{F13}");
  expect(valueAfter(screen, "Available Credit")).toBe("2500.00");
});
