import { expect, test } from "vitest";
import { eventExtensions } from "../../src/store/tables/event-extensions.ts";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

async function open() {
  const { environment, store } = sampleSite();
  const keys = () => eventExtensions.select(store).map(({ data }) => data);
  return { keys, screen: await (await signOn(environment, { start: "P98X01" })).type("{F20}") };
}

test.each([
  [{ program: "NOSUCH" }, 2301],
  [{ event: "CUSP0009" }, 2302],
  [{ event: "JDES0005" }, 2303],
  [{ extension: "NOSUCH" }, 2304],
  [{ data: "F25" }, 2305],
  [{ event: "JDES0002", data: "S00" }, 2306],
  [{ data: "F14", condition: "NOSUCH" }, 2307],
  [{ data: "F14", enabled: "X" }, 2308],
])("adding with %j gives message %i", async (typed, number) => {
  const { screen, keys } = await open();
  await (await screen.fill({ action: "A", ...typed })).type("{Enter}");
  expect(screen.message).toContain(`(${number})`);
  expect(screen.marked[0]).toBe(Object.values(typed).at(-1));
  expect(keys()).toEqual(["F13"]);
});

test("a change can move the key, with a warning when the base program owns it", async () => {
  const { screen, keys } = await open();
  await (await screen.fill({ action: "C", data: "F5" })).type("{Enter}");
  expect(screen.message).toContain("(2310)");
  expect(keys()).toEqual(["F13"]);
  await screen.type("{Enter}");
  expect(keys()).toEqual(["F05"]);
});

test.each([
  ["event", /Exported Events[^]*JDES0004 +Before update/],
  ["extension", /Select Extension Name[^]*REPRICE +About REPRICE/],
  ["condition", /Condition Master[^]*ARGENTINA +Users in Argentina/],
  ["data", /> F13 +Used by REPRICE[^]*F14 +Free/],
])("F1 on %s", async (field, window) => {
  const { screen } = await open();
  expect((await (await screen.goTo(field)).type("{F1}")).text).toMatch(window);
});
