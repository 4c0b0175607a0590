import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readDecisionTable } from "../../src/store/rule-scope.ts";
import { bytesOfPaste } from "../../src/terminal/keys.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { importTable } from "../support/logic.ts";

test("a table is typed, with its types worked out, and an unreachable row is warned of", async () => {
  const { environment, store } = emptyEnvironment();
  const screen = await signOn(environment, { start: "P98X14" });
  await screen.type("ARATES{Tab}{Tab}country{Tab}>rate{Tab}{Tab}{Tab}0{Tab}AR{Tab}21{Enter}");
  expect(screen.message).toMatch(/Row 2/i);
  expect(screen.cursorLine).toContain("AR");
  await screen.type("{Ctrl+W}{Enter}");
  expect(screen.lineWith("Type")).toMatch(/text +number/);
  expect(readDecisionTable(store, "RATES").rows).toEqual([
    ["AR", "21"],
    ["", "0"],
  ]);

  await (await screen.type("C")).goTo("heading");
  await screen.type("{Down}{Ctrl+U}date{Enter}");
  expect(screen.marked).toEqual(["AR"]);
  const file = join(scratchFolder(), "out.csv");
  await screen.type(`{F14}{Ctrl+U}${file}{Enter}`);
  expect(readFileSync(file, "utf8")).toBe("\ufeffCOUNTRY,>RATE\nAR,21\n,0\n");
});

test("a wide, long table scrolls both ways, and takes cells that are pasted", async () => {
  const { environment, admin, store } = emptyEnvironment();
  const row = (cell) => `${Array.from({ length: 12 }, (_, column) => cell(column)).join()}\n`;
  const rows = Array.from({ length: 500 }, (_, index) => row((column) => `R${index}C${column}`));
  await importTable(admin, row((column) => (column ? `>OUT${column}` : "KEY")) + rows.join(""));
  const screen = await signOn(environment, { start: "P98X14" });
  await screen.type("{F20}C{F5}r321c0{Enter}");
  expect(screen.cursorLine).toMatch(/322 R321C0 .*R321C4$/);
  await screen.type("{Tab}".repeat(11));
  expect(screen.cursorLine).toMatch(/R321C11$/);
  await screen.type(`{Shift+Tab}${bytesOfPaste("a\tb\r\nc\td\r\n")}{Shift+Tab}{F16}{Enter}`);
  const table = readDecisionTable(store, "RATES");
  expect(table.columns).toHaveLength(11);
  expect(table.rows[322].slice(8)).toEqual(["R322C8", "c", "d"]);
});

test("over SSH, no file can be named", async () => {
  const { environment } = emptyEnvironment();
  const screen = await signOn(environment, { start: "P98X14", remote: true });
  expect((await screen.type("ARATES{F13}")).message).toContain("(3556)");
  expect((await screen.type("{F14}")).message).toContain("(3556)");
});
