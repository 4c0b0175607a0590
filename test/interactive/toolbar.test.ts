import { expect, onTestFinished, test } from "vitest";
import { defineForm } from "../../src/interactive/define.ts";
import { valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment, problemsOf } from "../support/environment.ts";
import { addModule, extend } from "../support/hosting.ts";
import { addScreen, openPrograms } from "../support/members.ts";

/** Orders with lines. They are kept in a global, so that the test sees each write. */
const source = (toolbar) => `const { orders } = globalThis;
const store = ({ variables: { ID, WHO }, lines }) =>
  (orders[ID] = { ID, WHO, lines: structuredClone(lines) });
const found = (order) => order && { ID: order.ID, WHO: order.WHO };
export default defineForm({
  variables: { ID: packed(3, 0, "Order"), WHO: alpha(10, "Customer") },
  files: { ORDER: { NOTE: alpha(20, "Item"), TOTAL: packed(9, 2, "Price") } },
  lock: "ORDERS",
  toolbar: ${JSON.stringify(toolbar)},
  rows: [{ field: "ID" }, { field: "WHO" }],
  lines: [{ field: "NOTE" }, { field: "TOTAL" }],
  keys: { F6: { label: "Freight", run: ({ lines }) => lines.push({ NOTE: "freight", TOTAL: "5" }) } },
  records: {
    name: "Order",
    key: ["ID"],
    read: ({ variables }) => found(orders[variables.ID]),
    readLines: ({ variables }) => orders[variables.ID].lines,
    step({ variables }, to) {
      const here = Number(variables.ID);
      return found(orders[{ first: 1, previous: here - 1, next: here + 1, last: 3 }[to]]);
    },
    check({ lines, mark, warn }) {
      lines.forEach(({ TOTAL }, line) => TOTAL < 0 && mark("TOTAL", "No credits.", line));
      if (lines.length > 2) warn("WHO", "That is a lot.");
    },
    add: store,
    change: store,
    delete: ({ variables }) => delete orders[variables.ID],
  },
});`;

async function ordersWith(toolbar) {
  const site = emptyEnvironment();
  const order = (WHO, index) => {
    const ID = String(index + 1);
    return [ID, { ID, WHO, lines: [{ NOTE: `item ${ID}`, TOTAL: "1.00" }] }];
  };
  const orders = (globalThis.orders = Object.fromEntries(["Ann", "Bob", "Anton"].map(order)));
  onTestFinished(() => void delete globalThis.orders);
  await addScreen(site, "ORDERS", source(toolbar), { exported: "ORDER" });
  return { ...site, orders, open: () => signOn(site.environment, { start: "ORDERS" }) };
}

test("an unknown group is a numbered message", () => {
  const numberFor = (toolbar) =>
    problemsOf(() => defineForm({ rows: [], records: { key: [] }, toolbar }))[0]?.number;
  const toolbars = [["tableio"], ["toString"], "editing", ["commit"], ["editing", "commit"]];
  expect(toolbars.map(numberFor)).toEqual([2910, 2910, 2911, 2919, undefined]);
});

test("without the editing group, no action code changes anything", async () => {
  const { open, orders } = await ordersWith(["navigation"]);
  const before = structuredClone(orders);
  const screen = await (await open()).type("{F20}");
  await screen.fill({ WHO: "Changed" });
  for (const action of ["A", "C", "D", "1", "2", "3"]) {
    expect((await screen.fill({ action: `${action}{Enter}` })).message).toContain("(2912)");
  }
  expect(orders).toEqual(before);
});

test("a record and its lines are edited, saved and noticed as stale together", async () => {
  const site = await ordersWith(["editing", "navigation"]);
  const screen = await (await site.open()).type("{F20}");
  await screen.fill({ action: "C", WHO: "Anna" });
  await screen.fill({ NOTE: "tea", TOTAL: "x{Tab}" }, 2);
  expect(screen.marked).toEqual(["x"]);
  await screen.fill({ TOTAL: "-2{Enter}" }, 2);
  expect([screen.marked, site.orders[1].WHO]).toEqual([["-2"], "Ann"]);
  await screen.fill({ TOTAL: "2{Enter}" }, 2);
  const lines = [
    { NOTE: "item 1", TOTAL: "1.00" },
    { NOTE: "tea", TOTAL: "2.00" },
  ];
  expect(site.orders[1]).toEqual({ ID: "1", WHO: "Anna", lines });

  site.orders[1].lines.pop();
  expect((await screen.type("{F6}")).lineWith("freight")).toContain("5");
  expect((await screen.type("{Enter}")).message).toContain("Someone has changed order 1.");
});

test("an extension on leaving a line's field has that line, and may not know its answer", async () => {
  const site = await ordersWith(["editing", "navigation"]);
  await addModule(site, "PRICE", `({ TEXT }) => ({ AMOUNT: TEXT === "tea" ? "3" : null })`);
  extend(site, "PRICE", "PRICE", { event: "JDES0006", data: "NOTE" });
  const screen = await (await site.open()).type("{F20}");
  await screen.fill({ NOTE: "tea{Tab}" }, 1);
  await screen.fill({ NOTE: "rum{Tab}" }, 2);
  expect(screen.text).toMatch(/item 1\W+1\.00[^]*tea\W+3\.00[^]*rum\W+\?/);
});

test("with the commit group nothing is saved before F10, and Ctrl+Z undoes", async () => {
  const { open, orders } = await ordersWith(["editing", "navigation", "commit"]);
  const screen = await (await open()).type("{F20}{F10}");
  expect(screen.message).toContain("(2914)");
  await screen.fill({ action: "C", WHO: "Anna{F6}{Enter}" });
  expect([screen.message, orders[1].WHO]).toEqual([expect.stringContaining("(2913)"), "Ann"]);
  await screen.type("{Ctrl+Z}");
  expect(screen.text).not.toMatch(/Anna|freight/);

  await screen.fill({ WHO: "Anna{F6}{F6}{F10}" });
  expect([screen.message, orders[1].WHO]).toEqual([expect.stringContaining("a lot"), "Ann"]);
  await screen.type("{Enter}");
  expect([orders[1].WHO, orders[1].lines.length]).toEqual(["Anna", 3]);
});

test("a filter keeps navigation to the records that match", async () => {
  const screen = await (await (await ordersWith(["navigation", "filter"])).open()).type("{Ctrl+G}");
  expect((await screen.fill({ WHO: "Zed{Enter}" })).text).toContain("(2918)");
  await screen.fill({ WHO: "an*{Enter}" });
  expect(screen.text).toContain("Filter: Customer an*");
  expect(valueAfter(await screen.type("{F20}"), "Customer")).toBe("Anton");
  expect(valueAfter(await screen.type("{F19}"), "Customer")).toBe("Ann");
  await screen.type("{Ctrl+G}");
  await screen.fill({ WHO: "{Enter}{F20}" });
  expect(valueAfter(screen, "Customer")).toBe("Bob");
});

test("F12 abandons an add for the record that was shown, and only then leaves", async () => {
  const { open, orders } = await ordersWith(["editing", "navigation"]);
  const screen = await (await open()).type("{F20}{F8}9{F12}{Enter}");
  expect([valueAfter(screen, "Customer"), orders[9]]).toEqual(["Ann", undefined]);
  expect(openPrograms(screen)).toEqual(["ORDERS"]);
  expect(openPrograms(await screen.type("{F12}"))).toEqual([]);
});
