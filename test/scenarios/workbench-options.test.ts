import { expect, test } from "vitest";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

test.each([
  ["01", "Event Master", /Event ID[ .]+JDES0001[^]*C00EVEXIT/],
  ["02", "Program Exports", /F +V4210 +VD\*/],
  ["03", "Program Exported Items", /Program Name[ .]+ORDERS[^]*V VDITEM/],
  ["04", "Entry Parameter Definitions", /Member ID[ .]+PRICE[^]*AMOUNT/],
  ["05", "Define Mapping Values", /STANDARD[^]*1 ITEM +A 10 +I +V +VDITEM[^]*2 AMOUNT/],
  ["06", "Program Extension Master", /About REPRICE/],
  ["07", "Program Event Extensions", /F13[^]*Video Text[ .]+Reprice/],
  ["08", "Named Conditions", /If +ULCTR EQ 'AR'/],
])("option %s opens %s on the row's record", async (option, title, record) => {
  const screen = await signOn(sampleSite().environment, { start: "P98XWB" });
  await screen.type(`${option}{Enter}`);
  expect(screen.lines[0]).toContain(title);
  expect(screen.text).toMatch(record);
  expect(screen.message).toBe("");
});

test("coming back restores the page and the cursor, and shows what was changed", async () => {
  const screen = await signOn(sampleSite(30).environment, { start: "P98XWB" });
  const { cursor } = await screen.type("{PageDown}{Down}{Down}");
  await screen.type("7{Enter}C");
  await (await screen.fill({ condition: "ARGENTINA" })).type("{Enter}{F3}");
  expect(screen.cursor).toEqual(cursor);
  expect(screen.cursorLine).toMatch(/EXT016 +Y +ARGENTINA/);
});
