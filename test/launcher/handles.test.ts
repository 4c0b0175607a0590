import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkKind } from "../../src/records/kinds/link.ts";
import { add } from "../../src/records/records.ts";
import { valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addModule, extend } from "../support/hosting.ts";
import { addOrdersForm, addScreen, openPrograms } from "../support/members.ts";
import { p98xInPty } from "../support/pty.ts";

const child = (more) => `export default defineForm({
  variables: { TEXT: alpha(20, "Text") },
  rows: [{ field: "TEXT" }],
  ${more}
});`;

test("a launch gives a handle, shows its parent's fields, and can be once only", async () => {
  const site = emptyEnvironment();
  await addOrdersForm(
    site,
    `keys: {
      F6: { label: "Ask", async run({ launch, inform }) {
        const { program, variables, open, cancelled } = await launch("child");
        inform([program, variables.TEXT, open, cancelled].join());
      } },
      F8: { label: "Think better of it", run({ launch }) {
        const running = launch("CHILD");
        running.close();
        return running;
      } },
    }`,
  );
  const more = `start: ({ variables, opener }) => (variables.TEXT = opener.variables.NOTE + "!"),
    keys: { F6: { label: "Back", run: ({ launch }) => launch("ORDERS", { onceOnly: true }) } }`;
  await addScreen(site, "CHILD", child(more));
  const screen = await (await signOn(site.environment, { start: "ORDERS" })).type("tea{F6}");
  expect(valueAfter(screen, "Text")).toBe("tea!");
  expect((await screen.type("{F12}")).message).toContain("CHILD,tea!,false,true");
  expect(openPrograms(await screen.type("{F8}"))).toEqual(["ORDERS"]);
  expect(openPrograms(await screen.type("{F6}{F6}"))).toEqual(["ORDERS"]);
});

test("program end fires on Ctrl+C and on a hang-up, and cannot hold the session", async () => {
  const site = emptyEnvironment();
  await addOrdersForm(site);
  const run = `async ({ TEXT }, { folder }) => {
    await new Promise((resolve) => setImmediate(resolve));
    writeFileSync(folder + "/ended", TEXT);
    if (TEXT === "stuck") await new Promise(() => {});
  }`;
  await addModule(site, "BYE", run, `import { writeFileSync } from "node:fs";`);
  extend(site, "BYE", "BYE", { event: "JDES0007" });
  const file = join(site.environment.folder, "ended");
  const ended = () => existsSync(file) && readFileSync(file, "utf8");

  const screen = await signOn(site.environment, { start: "ORDERS" });
  await screen.type("entered{Enter}");
  await screen.type("{Ctrl+C}");
  expect([await screen.session.ended, ended()]).toEqual([130, "entered"]);

  const remote = p98xInPty(["ORDERS", ...site.flags]);
  await remote.shows("Note");
  remote.type("stuck{Enter}{Ctrl+F}");
  await remote.shows("field NOTE");
  remote.process.destroy();
  expect(await remote.exited).toEqual({ exitCode: 129, signal: 0 });
  await expect.poll(ended).toBe("stuck");
});

test("program end fires on a hang-up that comes while the program is at work", async () => {
  const site = emptyEnvironment();
  const [busy, gone, ended] = ["busy", "gone", "ended"].map((name) =>
    join(site.environment.folder, name),
  );
  await addOrdersForm(
    site,
    `enter() {
      const fs = process.getBuiltinModule("node:fs");
      fs.writeFileSync(${JSON.stringify(busy)}, "");
      while (!fs.existsSync(${JSON.stringify(gone)}));
    }`,
  );
  const run = `(_, { folder }) => writeFileSync(folder + "/ended", "")`;
  await addModule(site, "BYE", run, `import { writeFileSync } from "node:fs";`);
  extend(site, "BYE", "BYE", { event: "JDES0007" });

  const remote = p98xInPty(["ORDERS", ...site.flags]);
  await remote.shows("Note");
  remote.type("tea{Enter}");
  await expect.poll(() => existsSync(busy)).toBe(true);
  remote.process.kill("SIGHUP");
  writeFileSync(gone, "");
  expect([(await remote.exited).exitCode, existsSync(ended)]).toEqual([129, true]);
});

test("a link fills and enters each prompt in turn, and reports a field that it never met", async () => {
  const site = emptyEnvironment();
  const list = `export default defineList({
    variables: { REF: alpha(8), DOCK: alpha(8) }, key: ["REF"], columns: [{ field: "REF" }],
    read: () => [{ REF: "C100", DOCK: "DOCK1" }],
  });`;
  await addScreen(site, "DOCKS", list);
  await addOrdersForm(site, `enter: ({ launch }) => launch("CHILD")`);
  const enter = `enter: ({ inform, variables, opener }) =>
    inform(opener.opener.variables.REF + opener.variables.NOTE + variables.TEXT)`;
  await addScreen(site, "CHILD", child(enter));
  const link = (option, index, second) => {
    const lines = [
      { field: "NOTE", value: "#b#REF#e#" },
      { field: second, value: "#b#DOCK#e#" },
    ];
    add(site.admin, linkKind, { browse: "DOCKS", option, execute: "ORDERS", index, lines });
  };
  link("01", 2, "TEXT");
  link("02", 1, "TEXT");
  link("03", 2, "NOSUCH");
  const take = async (option) =>
    (await signOn(site.environment, { start: "DOCKS" })).type(`${option}{Enter}`);
  expect((await take(1)).message).toContain("C100C100DOCK1");
  const filled = await take(2);
  expect([valueAfter(filled, "Text"), filled.message]).toEqual(["DOCK1", ""]);
  expect((await take(3)).message).toMatch(/NOSUCH never came up in CHILD.*2930/);
});
