import { expect, test } from "vitest";
import { ownedByBase } from "../../src/store/tables/compiles.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addModule, extend } from "../support/hosting.ts";
import { addScreen } from "../support/members.ts";

const source = `export default defineList({
  variables: { FROM: packed(3, 0, "From") },
  files: { ORDER: { NOTE: alpha(20, "Note"), TOTAL: packed(9, 2, "Total") } },
  filters: [{ field: "FROM" }],
  key: ["NOTE"],
  columns: [{ field: "NOTE" }, { field: "TOTAL" }],
  read: ({ variables }) =>
    Array.from({ length: 40 }, (_, n) => ({ NOTE: "order " + n, TOTAL: String(n) })).slice(variables.FROM),
  options: { 4: { label: "Drop", needs: "delete", run: ({ inform }) => inform("Dropped.") } },
});`;

async function ordersList() {
  const site = emptyEnvironment();
  await addScreen(site, "ORDERS", source, { exported: "ORDER" });
  return site;
}

test("pages follow the filters that were entered, not those that are only typed", async () => {
  const screen = await signOn((await ordersList()).environment, { start: "ORDERS" });
  await screen.fill({ FROM: "38{PageDown}" });
  expect(screen.cursorLine).toMatch(/order 15 +15.00/);
  await screen.type("{Enter}");
  expect(screen.text.match(/order \d+/g)).toEqual(["order 38", "order 39"]);
  await screen.fill({ FROM: "x{Enter}" });
  expect(screen.marked).toEqual(["x"]);
});

test("keys and options reach extensions with the cursor's row, unless they are the list's", async () => {
  const site = await ordersList();
  await addModule(site, "DOUBLE", `({ AMOUNT }) => ({ AMOUNT: String(AMOUNT * 2) })`);
  extend(site, "KEY", "DOUBLE", { event: "JDES0001", data: "F13" });
  for (const data of ["S04", "S12"]) extend(site, data, "DOUBLE", { event: "JDES0002", data });
  expect(ownedByBase(site.store, "ORDERS").join()).toBe("F01,F02,F03,F05,F07,F12,F22,F24,S04");

  const screen = await signOn(site.environment, { start: "ORDERS" });
  await screen.type("{Down}{F13}12{Enter}4{Enter}");
  expect(screen.message).toContain("Dropped.");
  expect(screen.lineWith("order 1 ")).toMatch(/ 4.00$/);
  expect((await screen.type("{F5}")).lineWith("order 1 ")).toMatch(/ 1.00$/);

  const viewing = await signOn(site.environment, { start: "ORDERS", readOnly: true });
  expect((await viewing.type("4{Enter}")).message).toContain("4 is not an option here");
});
