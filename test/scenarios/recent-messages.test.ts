import { expect, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

test("earlier messages can be called back and explained", async () => {
  const screen = await signOn(sampleSite().environment);
  await screen.type("99{Enter}");
  await screen.type("NOSUCH{Enter}");
  expect((await screen.type("{Ctrl+N}")).text).toMatch(/Recent Messages[^]*\(2525\)[^]*\(2524\)/);
  expect((await screen.type("{Down}{Enter}")).text).toContain(
    "Remedy: Type one of the numbers shown.",
  );
});
