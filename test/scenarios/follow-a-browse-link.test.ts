import { expect, test } from "vitest";
import { currencyKind } from "../../src/records/kinds/currency.ts";
import { linkKind } from "../../src/records/kinds/link.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { settingKind } from "../../src/records/kinds/setting.ts";
import { add } from "../../src/records/records.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";

/** A link from the settings list, whose second row is DEFAULT_USER, and whose third is MONEY. */
async function linked(link, value = "EUR") {
  const site = emptyEnvironment();
  add(site.admin, settingKind, { name: "MONEY", value });
  const lines = [{ field: "currency", value: "#b#value#e#" }];
  add(site.admin, linkKind, { browse: "P98XST", execute: "P0013", index: 1, lines, ...link });
  const screen = await signOn(site.environment, { start: "P98XST" });
  await screen.type("{Down}{Down}");
  return { ...site, screen };
}

test("an operator finds a field's name, makes a link with it, and takes its option", async () => {
  const { environment, admin } = emptyEnvironment();
  add(admin, settingKind, { name: "MONEY", value: "CHF" });
  const screen = await signOn(environment);
  await screen.type("P0013{Enter}{Tab}{Ctrl+F}");
  expect(screen.message).toContain("field currency of P0013");

  await screen.type("{F3}P98X06B{Enter}{F8}");
  await screen.fill({
    browse: "P98XST",
    option: "NOPE",
    description: "Currency",
    execute: "p0013",
  });
  await screen.fill({ keyLine: "Currency", index: "1", field: "currency", value: "#b#value" });
  await screen.type("{Enter}");
  expect(screen.marked).toEqual(["NOPE", "#b#value"]);
  await screen.fill({ option: "7", value: "#b#value#e#" });
  await screen.type("{Enter}");
  expect(screen.lineWith("Program Name")).toContain("P0013  Currencies");
  await screen.type("{F3}");
  await screen.fill({ browse: "P98XST" });
  await screen.type("{Enter}");
  expect(screen.cursorLine).toMatch(/P98XST +07 +Currency +N +#b#run_html#e#\?id=P0013/);
  await screen.type("{Enter}");
  expect(screen.text).toContain("#b#value#e#");

  await screen.type("{F3}{F3}P98XST{Enter}");
  expect(screen.lines.at(-1)).toContain("7=Currency");
  await screen.type("{Down}{Down}7{Enter}");
  expect(screen.text).toContain("Swiss franc");
});

test("Enter on a row runs the primary link", async () => {
  const { screen } = await linked({ option: "30", primary: "Y" });
  await screen.type("{Enter}");
  expect(screen.lineWith("Description")).toContain("Euro");
});

test("Modify opens the row's record, ready to be changed", async () => {
  const { screen, store } = await linked({ option: "MODIFY" });
  await screen.type("{F11}");
  await screen.fill({ description: "Euro €" });
  await screen.type("{Enter}");
  expect(currencyKind.read(store, { currency: "EUR" }).description).toBe("Euro €");
});

test("Create fills its fixed values, and an index of 0 presses nothing", async () => {
  const lines = [
    { field: "action", value: "A" },
    { field: "role", value: "new" },
  ];
  const link = { browse: "P98X09", option: "CREATE", execute: "P0092R", index: 0, lines };
  const { environment, store } = await linked(link);
  const screen = await signOn(environment, { start: "P98X09" });
  await screen.type("{F8}");
  expect(roleKind.read(store, { role: "NEW" })).toBeUndefined();
  await screen.type("{Enter}");
  expect(roleKind.read(store, { role: "NEW" })).toBeDefined();
});

test("the index goes on pressing Enter, and the first error stops it", async () => {
  const lines = [{ field: "user", value: "#b#value#e#" }];
  const link = { option: "30", execute: "P98XRL", index: 3, lines };
  const { screen } = await linked(link, "NOBODY");
  await screen.type("30{Enter}");
  expect(screen.lines[0]).toContain("Programs by Role");
  expect(screen.session.stack.recent.map(({ number }) => number)).toEqual([2201]);
});

test("an index of 2 presses Enter twice", async () => {
  const lines = [
    { field: "action", value: "A" },
    { field: "condition", value: "#b#value#e#" },
    { field: "operation", value: "If" },
    { field: "expression", value: "ULCTR EQ 'it'" },
  ];
  const { screen } = await linked({ option: "30", execute: "P98X04", index: 2, lines });
  await screen.type("30{Enter}");
  const said = screen.session.stack.recent.map(({ text }) => text);
  expect(said).toEqual(["Condition EUR added.", expect.stringContaining("upper case")]);
});

test("a column that the list lacks is named, with those that it has", async () => {
  const { screen } = await linked({ option: "30", lines: [{ field: "x", value: "#b#nope#e#" }] });
  await screen.type("30{Enter}");
  expect(screen.message).toMatch(/column nope. This list has: name, value/);
});
