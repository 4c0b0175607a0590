import { expect, test } from "vitest";
import { settingKind } from "../../src/records/kinds/setting.ts";
import { add } from "../../src/records/records.ts";
import { signOn } from "../support/driver.ts";
import { sampleSite } from "../support/sites.ts";

function open(value) {
  const { environment, admin } = sampleSite();
  add(admin, settingKind, { name: "ACTION_BAR", value });
  return signOn(environment, { start: "P98X03" });
}

test.each([
  ["KEYS", false, true],
  ["MENU", true, false],
  ["BOTH", true, true],
])("%s", async (value, menuBar, keyLine) => {
  const { lines } = await open(value);
  expect([lines[1].includes("Navigation"), lines[23].includes("F24=")]).toEqual([menuBar, keyLine]);
});

test.each(["MENU", "KEYS"])("with %s, F2 runs the same actions as their keys", async (value) => {
  const screen = await open(value);
  expect((await screen.type("{F2}")).text).toMatch(/< File >[^]*F8 +Add a record/);
  expect((await screen.type("{Right}last{Enter}")).text).toContain("About REPRICE");
});
