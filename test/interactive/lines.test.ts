import { expect, onTestFinished, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addScreen } from "../support/members.ts";

/** A stock count: its items are only shown, and each line has a number that is not. */
const source = `const { sheets } = globalThis;
const store = ({ variables, lines }) => (sheets[variables.SHEET] = structuredClone(lines));
export default defineForm({
  variables: {
    SHEET: alpha(3, "Sheet"), LINE: packed(3, 0), ITEM: alpha(9, "Item"), COUNT: packed(9, 0, "Count"),
  },
  lock: "SHEETS",
  rows: [{ field: "SHEET" }],
  lines: [{ field: "ITEM", output: true }, { field: "COUNT" }],
  keys: { F6: { label: "Zero", run: ({ lines }) => lines.forEach((line) => (line.COUNT = "0")) } },
  records: {
    name: "Sheet",
    key: ["SHEET"],
    read: ({ variables: { SHEET } }) => sheets[SHEET] && { SHEET },
    readLines: ({ variables: { SHEET } }) => sheets[SHEET].map((line) => ({ ...line, SHEET })),
    add: store,
    change: store,
  },
});`;

const line = (LINE, ITEM, COUNT) => ({ LINE, ITEM, COUNT });
const [tea, rum, gin] = [line("10", "tea", "4"), line("20", "rum", "0"), line("30", "gin", "7")];

async function openSheet() {
  const site = emptyEnvironment();
  const sheets = (globalThis.sheets = { A: [tea, rum, gin] });
  onTestFinished(() => void delete globalThis.sheets);
  await addScreen(site, "COUNTS", source);
  const screen = await signOn(site.environment, { start: "COUNTS" });
  return { sheets, screen: await screen.fill({ SHEET: "A{Enter}" }) };
}

test("a change keeps a line that is at zero, and the fields that no column shows", async () => {
  const { sheets, screen } = await openSheet();
  await screen.fill({ action: "C" });
  await screen.fill({ COUNT: "5{Enter}" }, 0);
  expect(sheets.A).toEqual([{ ...tea, COUNT: "5" }, rum, gin]);

  await screen.fill({ COUNT: "{Enter}" }, 0);
  expect(sheets.A).toEqual([rum, gin]);
  await screen.type("{F6}{Enter}");
  expect(sheets.A).toEqual([rum, { ...gin, COUNT: "0" }]);
});

test("a copy's lines do not keep the old key", async () => {
  const { sheets, screen } = await openSheet();
  await screen.fill({ action: "A", SHEET: "B{Enter}" });
  expect(sheets.B).toEqual([tea, rum, gin]);
});

test("after a stale change, an inquiry keeps the typing over the other's lines", async () => {
  const { sheets, screen } = await openSheet();
  await screen.fill({ action: "C" });
  sheets.A = [tea, rum, { ...gin, COUNT: "8" }];
  expect((await screen.fill({ COUNT: "5{Enter}" }, 0)).message).toContain("(2900)");
  await screen.fill({ action: "I{Enter}" });
  await screen.fill({ action: "C{Enter}" });
  expect(sheets.A).toEqual([{ ...tea, COUNT: "5" }, rum, { ...gin, COUNT: "8" }]);
});

test("a number's heading stands over its typing", async () => {
  const { screen } = await openSheet();
  expect(screen.lineWith("Count").indexOf("Count")).toBe(screen.lineWith("tea").indexOf("4"));
});
