import { expect, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";

test("a message is found by its number or its words", async () => {
  const screen = await signOn(emptyEnvironment().environment, { start: "P98XMS" });
  await screen.type("2208{Enter}");
  expect(screen.text).toMatch(/last administrator[^]*Cause[^]*Remedy.*Make another user/);
  await screen.type("{F20}");
  expect(screen.text).toContain("2209, error");
  await screen.type("9999{Enter}");
  expect(screen.message).toBe("There is no message 9999. (2703)");
  await screen.type("{F1}is disabled{Enter}{Enter}");
  expect(screen.text).toContain("2202, error");
});
