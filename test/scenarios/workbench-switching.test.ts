import { expect, test } from "vitest";
import { eventExtensions } from "../../src/store/tables/event-extensions.ts";
import { changes } from "../../src/store/tables/journal.ts";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

async function open(more, options) {
  const { environment, store } = sampleSite(more);
  const disabled = () => eventExtensions.where(store, { enabled: "N" }).map((row) => row.extension);
  return { store, disabled, screen: await signOn(environment, { start: "P98XWB", ...options }) };
}

test("a disabled row stays in view until the filters are entered again", async () => {
  const { screen, disabled } = await open(2);
  await screen.type("21{Enter}");
  expect(screen.message).toBe("Extension REPRICE disabled. (2101)");
  expect(screen.cursorLine).toMatch(/REPRICE +N/);
  expect((await screen.type("20{Enter}")).cursorLine).toMatch(/REPRICE +Y/);
  expect((await screen.type("21{Enter}{Enter}")).text).not.toMatch(/REPRICE +N/);
  expect(disabled()).toEqual(["REPRICE"]);
});

test("options on several pages all run, and one that is unknown stops them all", async () => {
  const { screen, disabled } = await open(30);
  await screen.type("77{PageDown}21{Enter}");
  expect(screen.marked).toEqual(["77"]);
  expect(screen.cursorLine).toContain("REPRICE");
  expect(disabled()).toEqual([]);
  await screen.type("21{Enter}");
  expect(disabled()).toEqual(["REPRICE", "EXT014"]);
});

test("held switches change nothing until they are committed, as one change", async () => {
  const { screen, store, disabled } = await open(2);
  const before = changes.select(store).length;
  await screen.type("{F6}2121{Enter}");
  expect(screen.lineWith("REPRICE")).toMatch(/N F13 .*\(held\)/);
  expect(disabled()).toEqual([]);
  expect((await screen.type("{F3}")).text).toContain("(2510)");
  await screen.type("{F12}{F10}");
  expect(screen.message).toBe("2 switches committed together. (2106)");
  expect(disabled()).toEqual(["REPRICE", "EXT001"]);
  expect(changes.select(store)).toHaveLength(before + 1);
});

test("held switches can be undone", async () => {
  const { screen, disabled } = await open(0);
  await screen.type("{F6}21{Enter}{Ctrl+Z}");
  expect(screen.lineWith("REPRICE")).toMatch(/Y F13 +ARGENTINA$/);
  expect((await screen.type("{F10}")).message).toContain("(2108)");
  expect(disabled()).toEqual([]);
});

test("an option runs from the F24 window, and from F1 on its field", async () => {
  const { screen, disabled } = await open(0);
  expect((await screen.type("{F24}")).text).toContain("Available Functions/Options");
  await screen.type("21{Enter}");
  expect(disabled()).toEqual(["REPRICE"]);
  await screen.type("{F1}enable{Enter}{Enter}");
  expect(disabled()).toEqual([]);
});

test("--read-only has no option 21", async () => {
  const { screen, disabled } = await open(0, { readOnly: true });
  expect(screen.lines.at(-1)).not.toContain("21=");
  expect((await screen.type("21{Enter}")).message).toContain("(2504)");
  expect(disabled()).toEqual([]);
});
