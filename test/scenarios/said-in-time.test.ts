import { expect, test } from "vitest";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { grant } from "../support/people.ts";

test("New Extension says at once that nothing could be saved", async () => {
  const { environment, admin } = demoEnvironment();
  grant(admin, "OPERAR", "P98XNE", "run");
  expect((await signOn(environment, { user: "OPERAR", start: "P98XNE" })).message).toMatch(/2205/);
  expect((await signOn(environment, { start: "P98XNE" })).message).not.toMatch(/2205/);
});
