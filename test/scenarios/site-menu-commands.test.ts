import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { programKind } from "../../src/records/kinds/program.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { add, change } from "../../src/records/records.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addModule, register } from "../support/hosting.ts";
import { addOperator, grant } from "../support/people.ts";
import { openPrograms } from "../support/members.ts";
import { p98xInPty } from "../support/pty.ts";
import { menuFile, menuOf, writeFiles } from "../support/site-files.ts";
import { wireOneKey } from "../support/sites.ts";

/** A site whose menu TOOLS has one item, with this command. */
function offering(type, inside = "", site = emptyEnvironment()) {
  const item = `<ShellMenuItem key="one" label="The One"><Command type="${type}">${inside}</Command></ShellMenuItem>`;
  const file = menuFile("", menuOf(`key="tools"`, item));
  writeFiles(site.environment.folder, { "menus/plugin-menu.xml": file });
  return site;
}

const parameter = (value) => `<Parameter value="${value}"/>`;

async function select({ environment }, options = {}) {
  return (await signOn(environment, { start: "TOOLS", ...options })).type("1{Enter}");
}

test("Program passes its values to the entry parameters", async () => {
  const site = emptyEnvironment();
  await addModule(site, "GREET", "({ TEXT }, { inform }) => inform(`Hello, ${TEXT}.`)");
  const before = programKind.read(site.store, { program: "GREET" });
  offering("Program", parameter("GREET") + parameter("Zoë"), site);
  expect((await select(site)).message).not.toContain("Hello");
  change(site.admin, programKind, before, { ...before, menu: "Y" });
  expect((await select(site)).text).toContain("Hello, Zoë.");
});

test.each(["Stacked", "PlayList"])("%s runs its programs in turn", async (type) => {
  const aliases = `<Method name="AddMenuItemAliases">${parameter("P0013,P98XLB")}</Method>`;
  const screen = await select(offering(type, aliases));
  for (const title of ["Currencies", "Labels"]) {
    expect(screen.lines[0]).toContain(title);
    await screen.type("{F3}");
  }
  expect(screen.text).toContain("1. The One");
});

test.each([
  ["Stacked", ["P98XST", "P98XLB", "P0013"]],
  ["PlayList", ["P0013"]],
])("%s opens %j at first, and F12 abandons the rest", async (type, open) => {
  const screen = await select(offering(type, parameter("P0013,P98XLB,P98XST")));
  expect(openPrograms(screen).slice(1)).toEqual(open);
  expect((await screen.type("{F3}")).message).toContain("2 of 3. F3 goes on to P98XST");
  expect((await screen.type("{F12}")).message).toContain("Stopped with F12, before P98XST.");
  expect(openPrograms(screen)).toHaveLength(1);
});

test("Stacked opens all of its screens or none", async () => {
  const site = offering("Stacked", parameter("UNBUILT,P0013"));
  register(site, "UNBUILT", { kind: "SCREEN", menu: "Y" });
  const screen = await select(site);
  expect(screen.message).toContain("has not been compiled");
  expect(openPrograms(screen)).toHaveLength(1);
});

test("ProcessViewer draws the program under the item's title", async () => {
  const site = offering("ProcessViewer", parameter("ORDERS"));
  wireOneKey(site.admin);
  const screen = await select(site);
  expect(screen.lines[0]).toContain("The One");
  expect(screen.text).toMatch(/F13 ─+\[\d+ NOTICE\]─> NOTIFY/);
});

test("WebBrowser shows a link, whole even when it takes two lines", async () => {
  const address = `https://example.com/${"a".repeat(70)}`;
  const screen = await select(offering("WebBrowser", parameter(address)));
  expect(screen.text).toContain("https://example.com/aaa");
  expect(screen.output).toContain(`;${address}`);
});

test("RoleList lists what the user's roles may run, and runs one", async () => {
  const site = offering("RoleList");
  add(site.admin, roleKind, { role: "BUYER" });
  addOperator(site.admin, "CLERK", { P98XRL: "run inquire" }, { lines: [{ role: "BUYER" }] });
  grant(site.admin, "BUYER", "P0013", "run");
  const screen = await select(site, { user: "CLERK" });
  expect(screen.text.match(/BUYER +\w+/g).map((row) => row.slice(5).trim())).toEqual([
    "P0013",
    "P98XRL",
  ]);
  await screen.type("{Enter}");
  expect(screen.lines[0]).toContain("Currencies");
});

const process = `<Property name="StartInfo.FileName" value="touch"/><Property name="StartInfo.Arguments" value="'it ran'"/>`;

test("Process runs in the environment's folder, but never for an operator over SSH", async () => {
  const site = offering("Process", process);
  const file = join(site.environment.folder, "it ran");
  expect((await select(site, { remote: true })).message).toContain("SSH");
  expect(existsSync(file)).toBe(false);

  const screen = p98xInPty(["tools", ...site.flags]);
  await screen.shows("The One");
  screen.type("1{Enter}");
  await expect.poll(() => existsSync(file)).toBe(true);
});

test("an item with a faulty command says what is wrong", async () => {
  expect((await select(offering("Teleport"))).message).toContain("Teleport");
});
