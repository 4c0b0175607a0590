import { expect, test } from "vitest";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { grant } from "../support/people.ts";
import { extendOrders } from "../support/logic.ts";
import { ordersSite } from "../support/sites.ts";
import { startHost } from "../support/hosting.ts";

test("New Extension says at once that nothing could be saved", async () => {
  const { environment, admin } = demoEnvironment();
  grant(admin, "OPERAR", "P98XNE", "run");
  expect((await signOn(environment, { user: "OPERAR", start: "P98XNE" })).message).toMatch(/2205/);
  expect((await signOn(environment, { start: "P98XNE" })).message).not.toMatch(/2205/);
});

test("extend says when it drops a version on trial, but not when it makes it live", async () => {
  const { admin } = await ordersSite();
  const warned = async (word, state) =>
    (await extendOrders(admin, `If TOTAL > 1\nReject '${word}'\nEnd`, { state })).warnings.some(
      ({ number }) => number === 3515,
    );
  await warned("First", "live");
  expect([await warned("Second", "on trial"), await warned("Second", "live")]).toEqual([
    false,
    false,
  ]);
  expect([await warned("Third", "on trial"), await warned("Fourth", "live")]).toEqual([
    false,
    true,
  ]);
});

test("the workbench points to a trial that a search finds, and from option 5 to a rule", async () => {
  const { admin, environment } = await ordersSite();
  for (const extension of ["CAP", "FLOOR"])
    await extendOrders(admin, "If TOTAL > 1\nReject 'No'\nEnd", { extension, state: "on trial" });
  const screen = await signOn(environment, { start: "P98XWB" });
  expect((await screen.type("{F16}floor{Enter}")).text).toContain("T lists 1 on trial.");
  await (await screen.fill({ enabled: "T" })).type("{Enter}");
  expect(screen.text).not.toContain(" CAP ");
  expect((await screen.type("5{Enter}")).message).toContain("FLOOR is a rule");
});

test("a trial's shortened count is not taken for the live rule's", async () => {
  const site = await ordersSite();
  await extendOrders(site.admin, "If TOTAL > 1\nReject 'No'\nEnd", { state: "live" });
  await extendOrders(site.admin, "If TOTAL > 9\nReject 'No'\nEnd", { state: "on trial" });
  const { fire, runtime } = startHost(site);
  await fire({ TOTAL: "5" });
  runtime.writeLog();
  const screen = await signOn(site.environment, { start: "P98XWB", columns: 132, rows: 27 });
  expect(screen.lineWith(" CAP ")).toMatch(/trial rej 0\/1$/);
});
