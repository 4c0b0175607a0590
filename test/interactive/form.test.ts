import { expect, test } from "vitest";
import { switchExtensions } from "../../src/records/enabling.ts";
import { explain } from "../../src/runtime/explain.ts";
import { ownedByBase } from "../../src/store/tables/compiles.ts";
import { callLog } from "../../src/store/tables/call-log.ts";
import { valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addModule, extend, startHost } from "../support/hosting.ts";
import { addOrdersForm, addScreen, openPrograms } from "../support/members.ts";
import { addOperator } from "../support/people.ts";
import { p98xInPty } from "../support/pty.ts";

const saves = `enter: ({ update, inform }) => update("A", () => inform("Written."))`;

async function ordersWith(more, run) {
  const site = emptyEnvironment();
  await addOrdersForm(site, more);
  if (run) await addModule(site, "CALLED", run);
  return site;
}

test("the events fire in order, each with what is on the screen at the time", async () => {
  const site = await ordersWith(saves, `({ AMOUNT }) => ({ AMOUNT: String(Number(AMOUNT) + 1) })`);
  const events = { 1: "F13", 3: "", 4: "A", 5: "A", 6: "TOTAL", 7: "" };
  for (const [number, data] of Object.entries(events)) {
    extend(site, `X${number}`, "CALLED", { event: `JDES000${number}`, data, trace: "Y" });
  }
  const screen = await signOn(site.environment, { start: "ORDERS" });
  expect(valueAfter(screen, "Total")).toBe("1.00");
  await screen.fill({ TOTAL: "10{Tab}" });
  expect(valueAfter(screen, "Total")).toBe("11.00");
  await screen.type("{F13}{Enter}");
  expect(screen.message).toBe("Written. (2822)");
  await screen.type("{F3}");
  await screen.session.ended;

  const passed = ({ extension, trace }) => `${extension} ${JSON.parse(trace).passed.AMOUNT}`;
  expect(callLog.select(site.store).map(passed)).toEqual([
    "X3 0.00",
    "X6 10.00",
    "X1 11.00",
    "X4 12.00",
    "X5 13.00",
    "X7 14.00",
  ]);
});

test.each([
  ["JDES0004", "S", "{Enter}", /^Extension X failed.*Broken.* \(5\d+\)$/, "error"],
  ["JDES0004", "C", "{Enter}", /^Extension X failed/, "warning"],
  ["JDES0005", "S", "{Enter}", /^Extension X failed/, "warning"],
])("a failure at %s with On Error %s is told", async (event, onError, keys, text, severity) => {
  const write = `enter: ({ update, variables }) => update("A", () => (variables.NOTE = "written"))`;
  const site = await ordersWith(write, `() => { throw new Error("Broken"); }`);
  extend(site, "X", "CALLED", { event, onError });
  const screen = await (await signOn(site.environment, { start: "ORDERS" })).type(keys);
  expect(screen.message).toMatch(text);
  expect(valueAfter(screen, "Note")).toBe(severity === "error" ? "" : "written");
});

test("a rejection at the start keeps the program shut, and one on leaving marks the field", async () => {
  const site = await ordersWith("", `(_, { reject }) => reject("Not today.")`);
  const key = extend(site, "START", "CALLED", { event: "JDES0003" });
  extend(site, "LEAVE", "CALLED", { event: "JDES0006", data: "NOTE" });
  const screen = await (await signOn(site.environment)).type("ORDERS{Enter}");
  expect([screen.message, openPrograms(screen)]).toEqual(["Not today. (2823)", ["G98X"]]);

  switchExtensions(site.admin, [{ key, enabled: "N" }]);
  await screen.type("ORDERS{Enter}abc{Tab}");
  expect(screen.marked).toEqual(["abc"]);
  expect(screen.cursorLine).toContain("Note");
});

test("the standard keys and the member's own are the base program's", async () => {
  const own = `keys: { F6: { label: "Mine", run: ({ inform }) => inform("Base.") } }`;
  const site = await ordersWith(own, `(_, { inform }) => inform("Extension.")`);
  expect(ownedByBase(site.store, "ORDERS").join()).toBe("F01,F02,F03,F06,F07,F12,F24");
  for (const data of ["F03", "F06", "F08"])
    extend(site, data, "CALLED", { event: "JDES0001", data });

  const screen = await signOn(site.environment, { start: "ORDERS" });
  expect((await screen.type("{F6}")).message).toContain("Base.");
  expect((await screen.type("{F8}")).message).toContain("Extension.");
  expect((await screen.type("{F24}")).text.match(/>F\d+/g)).toEqual([">F08"]);
  const { session } = startHost(site);
  const runs = (data) => explain(session, "ORDERS", "JDES0001", { data }).some((each) => each.runs);
  expect(["F03", "F06", "F08"].map(runs)).toEqual([false, false, true]);
});

test("typing that does not fit its variable is refused, never cut", async () => {
  const screen = await signOn((await ordersWith(saves)).environment, { start: "ORDERS" });
  for (const typed of ["1.234", "12345678"]) {
    await screen.fill({ TOTAL: `${typed}{Enter}` });
    await screen.type("{Enter}");
    expect(screen.message).toBe("Total takes 7 digits and 2 decimal places. (2825)");
    expect(screen.marked).toEqual([typed]);
  }
});

test("a program can ask what its operator may do, and update enforces it", async () => {
  const asks = `start: ({ may, inform }) => inform(["add", "change", "delete"].filter(may).join() || "none")`;
  const site = await ordersWith(`${asks}, ${saves}`);
  addOperator(site.admin, "CLERK", { ORDERS: "run change" });
  const open = (options) => signOn(site.environment, { start: "ORDERS", ...options });
  expect((await open({})).message).toContain("add,change,delete");
  expect((await open({ readOnly: true })).message).toContain("none");
  const clerk = await open({ user: "CLERK" });
  expect(clerk.message).toBe("change (2822)");
  expect((await clerk.type("{Enter}")).message).toMatch(/CLERK.*add/);
});

test("a member's own fault is told, and the typing stays", async () => {
  const site = await ordersWith(`enter() { throw undefined; }`);
  const screen = await (await signOn(site.environment, { start: "ORDERS" })).type("kept{Enter}");
  expect(screen.message).toMatch(/^ORDERS failed: .*\(2811\)$/);
  expect(valueAfter(screen, "Note")).toBe("kept");
});

test("an error of a member's own is told with its file and line", async () => {
  const site = await ordersWith(`enter() { throw new Error("Oh."); }`);
  const screen = await (await signOn(site.environment, { start: "ORDERS" })).type("{Enter}");
  expect(screen.message).toBe("ORDERS failed: Oh. [ORDERS.tsx:13] (2811)");
});

test("a note that throws takes nothing else with it", async () => {
  const site = await ordersWith(
    `rows: [{ field: "NOTE", note() { throw new Error("No name."); } }]`,
  );
  const screen = await signOn(site.environment, { start: "ORDERS" });
  expect(valueAfter(await screen.type("kept{Enter}"), "Note")).toMatch(/kept +No name/);
});

test("a row can be drawn with Ink, and the console does not reach the screen", async () => {
  const site = emptyEnvironment();
  const source = `import { Text } from "ink";
    export default defineForm({
      rows: [({ user }) => <Text bold>Hello {user}</Text>],
      enter({ inform }) { console.log("stray"); console.error("\\x1b[2Jworse"); inform("Done."); },
    });`;
  await addScreen(site, "HELLO", source);
  const screen = p98xInPty(["HELLO", ...site.flags]);
  await screen.shows("Hello ADMIN");
  screen.type("{Enter}");
  await screen.shows("Done.");
  expect(screen.output).not.toMatch(/stray|worse/);
  screen.type("{Ctrl+N}");
  await screen.shows("Printed: stray");
});

test("a form chooses its groups of standard actions, and owns only their keys", async () => {
  const records = `records: { name: "Order", key: ["NOTE"], read() {}, step: () => ({ NOTE: "First" }) }`;
  const site = await ordersWith(`toolbar: ["navigation"], ${records}`);
  const screen = await signOn(site.environment, { start: "ORDERS" });
  expect(valueAfter(await screen.type("{F20}"), "Note")).toBe("First");
  expect((await screen.type("{F9}")).message).toContain("(2503)");
  expect(ownedByBase(site.store, "ORDERS")).toContain("F20");
  expect(ownedByBase(site.store, "ORDERS")).not.toContain("F09");
});
