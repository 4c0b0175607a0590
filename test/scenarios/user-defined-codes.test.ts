import { expect, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

test("a code that is added shows in the windows that use its list", async () => {
  const screen = await signOn(sampleSite().environment);
  await screen.type("P0005{Enter}A{F1}00/CN{Enter}{Tab}XK{Tab}Kosovo{Enter}");
  expect(screen.message).toBe("Code 00/CN XK added. (2020)");
  await (await screen.type("{F3}23{Enter}")).fill({ expression: "ULCTR EQ " });
  expect((await screen.type("{F1}X")).text).toMatch(/> XK +Kosovo/);
});
