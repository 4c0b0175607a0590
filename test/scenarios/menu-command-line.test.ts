import { expect, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

test("the command line takes selections, menus, programs and 2/G98X", async () => {
  const screen = await signOn(sampleSite().environment);
  expect(screen.lines[0]).toMatch(/^ G98X +Extensibility +default ADMIN$/);
  expect(screen.lines.at(-1)).toBe(" F1=Help  F3=Exit  F24=More Keys");
  expect((await screen.type("g{Enter}")).lines[0]).toContain("Master Directory");
  expect((await screen.type("2/G98X{Enter}")).lines[0]).toContain("Event Master");
  expect((await screen.type("{F12}")).lines[0]).toContain("Master Directory");
  expect((await screen.type("{F12}p98xwb{Enter}")).lines[0]).toContain("Extensions Workbench");
  expect((await screen.type("{F3}")).lines[0]).toContain("Extensibility");
});

test.each([
  ["99", "Menu G98X has no selection 99. (2524)"],
  ["NOSUCH", "NOSUCH is not a menu or a program. (2525)"],
  ["2/NOSUCH", "NOSUCH is not a menu or a program. (2525)"],
])("%s is refused", async (command, message) => {
  const screen = await signOn(sampleSite().environment);
  expect((await screen.type(`${command}{Enter}`)).message).toBe(message);
});

test.each(["..{Enter}", "{F3}"])("%s signs off", async (keys) => {
  const screen = await signOn(sampleSite().environment);
  await screen.type(keys);
  expect(await screen.session.ended).toBe(0);
});

test("an error drops the Enter and function keys that were typed ahead, and keeps the text", async () => {
  const screen = await signOn(sampleSite().environment);
  await screen.type("99{Enter}22{Enter}{F3}");
  expect(screen.message).toContain("(2524)");
  expect(screen.cursorLine).toBe(" ===> 22");
});
