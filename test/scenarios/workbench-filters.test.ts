import { expect, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

const open = (more, options) =>
  signOn(sampleSite(more).environment, { start: "P98XWB", ...options });
const listed = (screen) => screen.text.match(/(REPRICE|EXT\d+)(?= +[YN]\b)/g) ?? [];

test("it opens on the first row, with the five filters at their defaults", async () => {
  const screen = await open(2);
  expect(screen.lines[2]).toMatch(/Program Name[ .]+\* +Event ID[ .]+\* +Enabled Y\/N +Y/);
  expect(screen.lines[3]).toMatch(/Program to Call[ .]+\* +Named Condition[ .]+\*/);
  expect(screen.cursorLine).toMatch(/^ +ORDERS +JDES0001 +10 REPRICE +Y F13 +ARGENTINA$/);
  expect(screen.cursor.column).toBe(1);
});

test.each([
  [{ program: "ORD*" }, ["REPRICE", "EXT001", "EXT002"]],
  [{ program: "ORD" }, []],
  [{ event: "JDES4" }, ["EXT001", "EXT002"]],
  [{ calls: "P*", event: "JDES0001" }, ["REPRICE"]],
  [{ calls: "OTHER" }, []],
  [{ condition: "ARG*" }, ["REPRICE"]],
  [{ enabled: "N" }, []],
])("filters %j", async (filters, expected) => {
  const screen = await (await open(2)).fill(filters);
  expect(listed(await screen.type("{Enter}"))).toEqual(expected);
});

test("F1 fills a filter from its window", async () => {
  const screen = await (await open(2)).goTo("event");
  expect((await screen.type("{F1}")).text).toContain("Event ID Selection");
  expect(listed(await screen.type("{Down}{Down}{Down}{Enter}{Enter}"))).toEqual([
    "EXT001",
    "EXT002",
  ]);
});

test("F4 unfolds the descriptions, the program to call and the mapping", async () => {
  const { text } = await (await open(0)).type("{F4}");
  for (const detail of [
    "Order Entry",
    "Function key",
    "About REPRICE",
    "Users in Argentina",
    "PRICE, mapping STANDARD",
  ]) {
    expect(text).toContain(detail);
  }
});

test("paging visits every row once, both ways, and a taller terminal shows more", async () => {
  const screen = await open(400);
  const pages = [listed(screen)];
  while (screen.text.includes("More...")) pages.push(listed(await screen.type("{PageDown}")));
  expect(new Set(pages.flat()).size).toBe(401);
  expect(pages.flat()).toHaveLength(401);
  expect(listed(await screen.type("{PageUp}"))).toEqual(pages.at(-2));
  expect(listed(await screen.type("{Ctrl+T}"))).toEqual(pages[0]);
  expect(listed(await screen.resize(132, 43))).toHaveLength(pages[0].length + 19);
  expect(listed(await screen.type("{Ctrl+E}")).at(-1)).toBe("EXT400");
});
