import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { scratchFolder } from "../support/environment.ts";
import { sampleSite } from "../support/sites.ts";

const boldRows = (screen) =>
  screen.lines.filter((line, row) => /ORDERS/.test(line) && screen.cell(row, 6).isBold());
const commandOf = (screen) => screen.lineWith("===>").slice(6);

test("the current row is highlighted, and the arrows scroll with typed options kept", async () => {
  const screen = await signOn(sampleSite(40).environment, { start: "P98XWB" });
  const top = screen.cursorLine;
  expect(boldRows(screen)).toEqual([top]);
  await screen.type("7{Down}");
  expect(boldRows(screen)).toEqual([screen.cursorLine]);
  await screen.type("{Down}".repeat(19));
  expect([screen.cursor.row, boldRows(screen)]).toEqual([20, [screen.cursorLine]]);
  expect(screen.lineWith(top.slice(4))).toBeUndefined();
  await screen.type("{Up}".repeat(20));
  expect(screen.cursorLine).toBe(` 7 ${top.slice(3)}`);
  expect(boldRows(await screen.type("{Up}"))).toEqual([]);
});

test("the arrows scroll a form's lines too", async () => {
  const screen = await signOn(sampleSite().environment, { start: "P98X04" });
  await screen.goTo("expression");
  await screen.type(Array.from({ length: 20 }, (_, line) => `L${line}.{Down}`).join(""));
  expect(screen.text).toMatch(/^(?![^]*L0\.)[^]*L18\.\n.*L19\./);
  expect((await screen.type("{Up}".repeat(20))).cursorLine).toContain("L0.");
});

test.each([
  ["Ital", "IT"],
  ["king uni", "GB"],
  ["JE", "JE"],
  ["turkiye", "TR"],
  ["qqq", undefined],
])("Skip To %s finds %s", async (typed, code) => {
  const screen = await signOn(sampleSite().environment, { start: "P0092" });
  await (await screen.goTo("country")).type(`{F1}${typed}`);
  expect(/│ > (\S+)/.exec(screen.text)?.[1]).toBe(code);
});

test("the command line recalls and completes, and offers nothing that is hidden", async () => {
  const screen = await signOn(demoEnvironment().environment, { user: "VIEWER" });
  await screen.type("G{Enter}G98XA{Enter}P9");
  const recalled = [];
  for (const key of ["Up", "Up", "Up", "Down", "Down"])
    recalled.push(commandOf(await screen.type(`{${key}}`)));
  expect(recalled).toEqual(["G98XA", "G", "G", "G98XA", "P9"]);
  expect(commandOf(await screen.type("8XW{Tab}"))).toBe("P98XWB");
  expect(commandOf(await screen.type("{Ctrl+U}voucher l{Tab}"))).toBe("P04200");
  expect((await screen.type("{Ctrl+U}P04{Tab}")).text).toMatch(
    /P04105 +Voucher Entry(?![^]*P04400)/,
  );
  expect(commandOf(await screen.type("{Down}{Enter}"))).toBe("P04200");
  expect((await screen.type("{Ctrl+U}P044{Tab}")).message).toContain("(1511)");
});

test("F3 goes to the first menu, and from there it signs off", async () => {
  const screen = await signOn(sampleSite().environment);
  expect((await screen.type("G{Enter}G98XA{Enter}{F3}")).lines[0]).toContain("G98X ");
  await screen.type("{F3}");
  expect(await screen.session.ended).toBe(0);
});

test("a warning is yellow, shows what would result, and says how to accept it", async () => {
  const screen = await signOn(demoEnvironment().environment, { start: "P98X11" });
  await screen.fill({ program: "P04105", calls: "P55TAX", version: "ITALY{Enter}" });
  const look = () => [screen.cell(22, 1).getFgColor(), Boolean(screen.cell(22, 1).isBold())];
  await screen.fill({ action: "C" });
  await screen.fill({ value: "much{Enter}" }, 1);
  expect(look()).toEqual([1, true]);
  await screen.fill({ value: "22.567{Enter}" }, 1);
  expect(screen.message).toMatch(/'22.56'.* Enter accepts it\. \(2368\)$/);
  expect(look()).toEqual([3, false]);
  expect((await screen.type("{Enter}")).message).toMatch(/changed\. \(\d+\)$/);
});

test("in F24, > marks extensions alone, and reverse image the current entry", async () => {
  const screen = await signOn(demoEnvironment().environment, { start: "P04105" });
  await screen.type(`{F24}${"{Down}".repeat(4)}`);
  expect(screen.text.match(/F\d+ +>|>/g)).toEqual(
    ["F13", "F14", "F15", "F16"].map((key) => `${key}      >`),
  );
  expect(screen.marked).toEqual([expect.stringMatching(/^F1 +Help/)]);
});

test.each([
  ["P98X04", "3{Enter}", /must be I, A, C or D/, /Inquire on the record first/],
  ["G98X", "G{Enter}{Up}", /===>\n/, /===> G\n/],
  ["G98X", "P98XW{Tab}X", /===> X98XW/, /===> P98XWBX/],
  ["P98XWB", "{Down}".repeat(14), /REPRICE/, /^(?![^]*REPRICE)/],
  ["P0092", "{F1}{F12}{F24}", /│ > F1 /, /│ {3}F1 /],
])("on %s, %s keeps its first meaning for a tape", async (start, script, first, latest) => {
  const { environment } = sampleSite(40);
  expect((await (await signOn(environment, { start, keys: 1 })).type(script)).text).toMatch(first);
  expect((await (await signOn(environment, { start })).type(script)).text).toMatch(latest);
});

test("a tape gets the new meanings only when it asks", async () => {
  const { flags } = sampleSite();
  const file = join(scratchFolder(), "a.tape");
  async function play(setting) {
    writeFileSync(file, `${setting}\nType "G" Enter F3 Type "22" Enter`);
    return (await p98x(["play", file, ...flags])).stdout;
  }
  expect(await play("")).toContain("Master Directory");
  expect(await play("Set Keys 2")).toContain("Extensions Workbench");
});
