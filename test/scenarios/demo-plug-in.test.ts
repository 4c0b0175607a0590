import { expect, test } from "vitest";
import { demoEnvironment, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

test("F16 calls a plug-in's method for the payment reference", async () => {
  const screen = await signOn(demoEnvironment().environment, { start: "P04105" });
  await screen.fill({ VDVINV: "5390 0754 7034{F16}" });
  expect(valueAfter(screen, "Payment Reference")).toBe("RF18539007547034");
});
