import { expect, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

const open = (start, size) => signOn(sampleSite(40).environment, { start, ...size });
const highlighted = (screen) => /│ > (\S+)/.exec(screen.text)?.[1];
const listed = (screen) => screen.lines.filter((line) => /│ [> ] EXT/.test(line)).length;

test.each([
  ["EXT003", "EXT003"],
  ["EXT030", "EXT030"],
  ["EXT03X", "EXT001"],
])("F1 on %s opens on %s", async (typed, row) => {
  const screen = await open("P98X03");
  expect(highlighted(await screen.type(`IORDERS{Tab}${typed}{F1}`))).toBe(row);
});

test("a window follows the terminal's height, and keeps its row", async () => {
  const screen = await open("P98X03", { columns: 132, rows: 43 });
  await screen.type(`IORDERS{Tab}{F1}${"{Down}".repeat(24)}`);
  expect([listed(screen), highlighted(screen)]).toEqual([29, "EXT025"]);
  await screen.resize(80, 24);
  expect([listed(screen), highlighted(screen)]).toEqual([10, "EXT025"]);
  expect((await screen.type("{Down}{Enter}")).lineWith("Extension Name")).toMatch(/EXT026$/);
});

test("a key that a window lacks does not send the operator to F24", async () => {
  const screen = await open("P98XWB");
  expect((await screen.type("{F24}{F10}")).text).toContain("F10 does nothing here. F12 closes.");
});

test("a window of prompts shows a long message whole, above its keys", async () => {
  const screen = await open("P98X04");
  await screen.type("{Tab}{Tab}{Tab}{F5}DATE{Tab}EQ{Tab}the-first-of-next-month-or-so{Enter}");
  expect(screen.text).not.toContain("…");
  expect(screen.text).toMatch(/\(31\d\d\)[^]*Enter=Accept/);
});
