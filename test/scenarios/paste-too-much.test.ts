import { expect, test } from "vitest";
import { bytesOfPaste } from "../../src/terminal/keys.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";

test.each([
  ["x".repeat(33), "The paste was cut: 3 characters did not fit in Description. (1510)"],
  [`${"x".repeat(30)}  \n`, ""],
])("a paste of %j says %j", async (text, message) => {
  const screen = await signOn(emptyEnvironment().environment, { start: "P98X04" });
  await screen.goTo("description");
  await screen.type(bytesOfPaste(text));
  expect(screen.lineWith("Description")).toContain("x".repeat(30));
  expect(screen.message).toBe(message);
});
