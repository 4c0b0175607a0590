import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Launcher } from "../../src/launcher/launcher.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { add, change } from "../../src/records/records.ts";
import { callLog } from "../../src/store/tables/call-log.ts";
import { demoEnvironment, valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import {
  addModule,
  compileMember,
  extend,
  listParameters,
  register,
  takes,
} from "../support/hosting.ts";
import { addOrdersForm, addScreen, openPrograms } from "../support/members.ts";
import { addOperator } from "../support/people.ts";
import { p98xInPty } from "../support/pty.ts";

const launches = (key, program, options = {}) =>
  `${key}: { label: "Go", run: ({ launch }) => launch("${program}", ${JSON.stringify(options)}) }`;

const form = (more) => `export default defineForm({
  parameters: { TEXT: alpha(20, "Text"), AMOUNT: packed(9, 2, "Amount") },
  rows: [{ field: "TEXT" }, { field: "AMOUNT" }],
  ${more}
});`;

test("what cannot be started says why", async () => {
  const site = emptyEnvironment();
  register(site, "HIDDEN", { kind: "SCREEN" });
  register(site, "OLD", { kind: "RPG" });
  register(site, "NEW", { kind: "SCREEN", menu: "Y" });
  addOperator(site.admin, "CLERK");
  const screen = await signOn(site.environment);
  const reasons = {
    HIDDEN: "cannot be run from a menu",
    OLD: "is RPG, which p98x reads but cannot run",
    NEW: "has not been compiled",
    NOTHING: "is not a menu or a program",
  };
  for (const [name, reason] of Object.entries(reasons)) {
    expect((await screen.type(`${name}{Enter}`)).message).toContain(`${name} ${reason}`);
  }
  const clerk = await signOn(site.environment, { user: "CLERK" });
  expect((await clerk.type("NEW{Enter}")).message).toMatch(/CLERK.*run/);
});

test("code passes attributes, the mode and itself as the parent, whatever the menu flag", async () => {
  const site = emptyEnvironment();
  const options = { mode: "view", attributes: { TEXT: "passed", colour: "green" } };
  const tells = `start: (s) => s.inform([s.parent, s.attributes.colour, s.may("add")].join())`;
  await addOrdersForm(site, `keys: { ${launches("F6", "CHILD", options)} }`);
  await addScreen(site, "CHILD", form(tells), { menu: "N" });
  const screen = await (await signOn(site.environment, { start: "ORDERS" })).type("{F6}");
  expect(screen.message).toContain("ORDERS,green,false");
  expect(valueAfter(screen, "Text")).toBe("passed");
});

test("once only goes back to the running instance, and asks before typing is lost", async () => {
  const site = emptyEnvironment();
  await addOrdersForm(site, `keys: { ${launches("F6", "CHILD")} }`, { onceOnly: "Y" });
  await addScreen(site, "CHILD", form(`keys: { ${launches("F6", "ORDERS")} }`));
  const screen = await signOn(site.environment, { start: "ORDERS" });
  await screen.type("below{F6}above{F6}");
  expect(screen.text).toContain("(2805)");
  await screen.type("{F12}");
  expect(valueAfter(screen, "Text")).toBe("above");

  await screen.type("{F6}{Enter}");
  expect(openPrograms(screen)).toEqual(["ORDERS"]);
  expect(valueAfter(screen, "Note")).toBe("below");
  expect(screen.message).toContain("(2803)");
});

test("the same data key goes back to the instance that is on it, and another does not", async () => {
  const demo = demoEnvironment();
  const voucher = (key, VDDOC) => launches(key, "P04105", { key: { VDDOC } });
  await addScreen(demo, "JUMP", form(`keys: { ${voucher("F5", "1")}, ${voucher("F6", "2")} }`));
  listParameters(demo, "JUMP");
  const lines = ["TEXT", "AMOUNT"].map((parameter) => ({ parameter }));
  const key = { program: "P04105", extension: "JUMP", calls: "JUMP", version: "JUMP" };
  add(demo.admin, mappingKind, { ...key, lines });
  add(demo.admin, extensionKind, key);
  add(demo.admin, eventExtensionKind, { ...key, event: "JDES0001", data: "F17", enabled: "Y" });
  const screen = await signOn(demo.environment, { start: "P04105" });

  await screen.type("{F20}{F17}{F6}");
  expect(openPrograms(screen)).toEqual(["P04105", "JUMP", "P04105"]);
  await screen.type("{F3}{F5}");
  expect(openPrograms(screen)).toEqual(["P04105"]);
  expect(valueAfter(screen, "Voucher Number")).toBe("1");
  expect(screen.message).toContain("(2803)");

  // Once only, it is moved to the other key, which would lose its own typing.
  const entry = programKind.read(demo.store, key);
  change(demo.admin, programKind, entry, { ...entry, onceOnly: "Y" });
  await screen.fill({ VDRMK: "Unsaved{F17}{F6}" });
  expect(screen.text).toContain("(2805)");
  await screen.type("{Enter}");
  expect(openPrograms(screen)).toEqual(["P04105"]);
  await expect.poll(() => valueAfter(screen, "Invoice Number")).toBe("PF-00418");
});

test("an update is dropped when its extension goes back to a program below", async () => {
  const site = emptyEnvironment();
  await addScreen(site, "BELOW", form(`keys: { ${launches("F6", "ORDERS")} }`), { onceOnly: "Y" });
  await addOrdersForm(site, `enter: ({ update }) => update("A", () => console.log("written"))`);
  listParameters(site, "BELOW");
  extend(site, "BACK", "BELOW");
  const screen = await (await signOn(site.environment, { start: "BELOW" })).type("{F6}{Enter}");
  expect(openPrograms(screen)).toEqual(["BELOW"]);
  const numbers = () => screen.session.stack.recent.map(({ number }) => number);
  await expect.poll(numbers).toContain(2827);
  expect(numbers()).not.toContain(2810);
});

test("a program that starts itself is stopped at the limit", async () => {
  const site = emptyEnvironment();
  await addOrdersForm(site, `start: ({ launch }) => launch("ORDERS")`);
  const screen = await (await signOn(site.environment)).type("ORDERS{Enter}");
  expect(screen.message).toContain("the limit is 16");
});

test("a called screen returns O and B, and can reject the update that called it", async () => {
  const site = emptyEnvironment();
  await addOrdersForm(site, `enter: ({ update, inform }) => update("A", () => inform("Written."))`);
  const approves = `enter: ({ close }) => close(),
    end: ({ variables, reject }) => variables.TEXT || reject("Nobody approved it.")`;
  await addScreen(site, "APPROVE", form(approves), { menu: "N" });
  listParameters(site, "APPROVE");
  const lines = [
    { parameter: "TEXT", io: "O", valueType: "V", value: "NOTE" },
    { parameter: "AMOUNT", io: "I", valueType: "V", value: "TOTAL" },
  ];
  extend(site, "APPROVE", "APPROVE", { lines });
  const screen = await signOn(site.environment, { start: "ORDERS" });

  await screen.type("mine{Tab}5{Enter}");
  expect(["Text", "Amount"].map((label) => valueAfter(screen, label))).toEqual(["", "5.00"]);
  expect((await screen.type("{F12}")).message).toContain("Nobody approved it.");
  await screen.type("{Enter}yes{Tab}9{Enter}");
  expect(screen.message).toContain("Written.");
  expect(["Note", "Total"].map((label) => valueAfter(screen, label))).toEqual(["yes", "5"]);
});

test("a program with no screen runs and reports, except in a read-only session", async () => {
  const site = emptyEnvironment();
  register(site, "SUM", { menu: "Y" });
  await compileMember(site, "SUM", `{ ${takes}, run: () => ({ TEXT: "all", AMOUNT: "3" }) }`);
  const run = async (options) => (await signOn(site.environment, options)).type("SUM{Enter}");
  expect((await run({})).message).toBe("SUM ended. TEXT=all AMOUNT=3.00 (2806)");
  expect((await run({ readOnly: true })).message).toContain("(2808)");
});

test("Ctrl+C still writes the call log, by the environment's clock", async () => {
  const site = emptyEnvironment();
  await addOrdersForm(site);
  await addModule(site, "CALLED", `(_, { reject }) => reject("No.")`);
  extend(site, "X", "CALLED", { event: "JDES0001", data: "F13" });
  const now = () => new Date("2011-04-25T09:41:00Z");
  const screen = await signOn({ ...site.environment, now }, { start: "ORDERS" });
  await screen.type("{F13}");
  await screen.type("{Ctrl+C}");
  await screen.session.ended;
  expect(callLog.select(site.store)).toMatchObject([{ at: now().toISOString() }]);
});

test("an external program gets its directory and the terminal, and the screen comes back", async () => {
  const site = emptyEnvironment();
  mkdirSync(join(site.environment.folder, "desk"));
  const target = `sh -c "pwd; read line; echo got $line; read line"`;
  register(site, "EDIT", { kind: "EXTERNAL", target, directory: "desk", menu: "Y" });
  const screen = p98xInPty(site.flags);
  await screen.shows("F24=More");
  const menu = screen.lines.slice(0, -2);

  screen.type("EDIT{Enter}");
  await screen.shows("/desk");
  screen.type("hello{Enter}");
  await screen.shows("got hello");
  screen.type("{Enter}");
  await screen.shows(/got hello[^]*Press a key/);
  screen.type("x");
  await screen.shows(/EDIT ended[^]*F24=More/);
  expect(screen.lines.slice(0, -2)).toEqual(menu);
});

test("an external program's error stays on view until a key is pressed", async () => {
  const site = emptyEnvironment();
  const target = `sh -c "echo No paper >&2; exit 3"`;
  register(site, "PRINT", { kind: "EXTERNAL", target, menu: "Y" });
  const screen = p98xInPty(site.flags);
  await screen.shows("F24=More");
  screen.type("PRINT{Enter}");
  await screen.shows(/No paper[^]*exit code 3[^]*Press a key/);
  screen.process.write("\x1b");
  await screen.shows(/exit code 3[^]*F24=More/);
});

test("over SSH an external program needs its flag, and a plain process is refused", async () => {
  const site = emptyEnvironment();
  const external = { kind: "EXTERNAL", target: "true", menu: "Y" };
  register(site, "PLAIN", external);
  register(site, "FLAGGED", { ...external, overSsh: "Y" });
  const screen = await signOn(site.environment, { remote: true });
  expect((await screen.type("PLAIN{Enter}")).message).toContain("(5014)");
  expect((await screen.type("FLAGGED{Enter}")).message).toContain("FLAGGED ended.");

  const run = (file, remote) =>
    new Launcher(screen.session.stack, { ...site.admin, remote }).runProcess({
      file,
      arguments: [],
    });
  await expect(run("true", true)).rejects.toThrow("(2807)");
  await expect(run("true", false)).resolves.toBeUndefined();
  await expect(run("false", false)).rejects.toThrow("exit code 1");
});
