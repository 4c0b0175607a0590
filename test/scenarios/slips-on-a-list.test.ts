import { expect, test } from "vitest";
import { eventExtensions } from "../../src/store/tables/event-extensions.ts";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

async function open(more) {
  const { environment, store } = sampleSite(more);
  const disabled = () => eventExtensions.where(store, { enabled: "N" }).map((row) => row.extension);
  return { environment, disabled, screen: await signOn(environment, { start: "P98XWB" }) };
}

test("leaving asks about options that have not been entered, on any page", async () => {
  const { screen } = await open(30);
  expect((await screen.type("21{PageDown}{F12}")).text).toContain("(2510)");
  await screen.type("{F12}{PageUp}77{Enter}");
  await screen.type("{F3}");
  expect(await screen.session.ended).toBe(0);
});

test("an option never runs on a row that the filters have hidden", async () => {
  const { screen, disabled } = await open(1);
  await (await screen.type("2121")).fill({ event: "JDES0004" });
  await screen.type("{F5}{Enter}");
  expect(disabled()).toEqual(["EXT001"]);
});

test("an option on a row that someone has deleted does not block the rest", async () => {
  const { environment, screen, disabled } = await open(1);
  await (await signOn(environment, { start: "P98X01" })).type("{F20}D{Enter}{Enter}");
  expect((await screen.type("2121{Enter}")).message).toContain("(2011)");
  await screen.type("{Enter}");
  expect(disabled()).toEqual(["EXT001"]);
});

test("marks outlast paging, and a notice does not", async () => {
  const { screen } = await open(30);
  expect((await screen.type("{PageUp}")).message).toContain("(2514)");
  expect((await screen.type("{PageDown}")).message).toBe("");
  await screen.type("77{Enter}");
  expect((await screen.type("{PageDown}{PageDown}{PageUp}")).marked).toEqual(["77"]);
});

test("an action that is run from F24 clears the last message, as its key does", async () => {
  const { screen } = await open(0);
  await screen.type("{F15}");
  expect((await screen.type("{F24}F4{Enter}")).message).toBe("");
});
