import { expect, test } from "vitest";
import { programKind } from "../../src/records/kinds/program.ts";
import { add } from "../../src/records/records.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { p98xInPty } from "../support/pty.ts";
import { menuFile, menuOf, programItem, writeFiles } from "../support/site-files.ts";

function siteWith(text) {
  const site = emptyEnvironment();
  writeFiles(site.environment.folder, { "menus/plugin-menu.xml": text });
  return site;
}

const numbers = Array.from({ length: 30 }, (_, index) => index + 1);

test("G and a site's menu both page after 24 items", async () => {
  const items = numbers.map((number) => programItem("P0013", `label="Item ${number}"`));
  const menus = numbers.map((number) => menuOf(`key="m${number}" label="Menu"`, ...items));
  const screen = await signOn(siteWith(menuFile("", ...menus)).environment, { start: "G" });
  expect(screen.text).toMatch(/24\. Menu \(M21\)[^]*More\.\.\./);
  await screen.type("{PageDown}");
  expect(screen.text).toMatch(/33\. Menu \(M30\)[^]*Bottom/);
  await screen.type("33{Enter}{PageDown}");
  expect(screen.text).toMatch(/^ M30[^]*30\. Item 30/);
  await screen.type("m2{Enter}");
  expect(screen.lines[0]).toMatch(/^ M2 /);
  await screen.type("G98X{Enter}27/m7{Enter}");
  expect(screen.lines[0]).toContain("Currencies");
});

test("what is hidden cannot be reached by any name", async () => {
  const security = `<Security><SecurityConstraint key="no" constraint="deny"><User>admin</User></SecurityConstraint></Security>`;
  const hidden = menuOf(`key="payroll" security="no"`, programItem("WAGES"));
  const { environment, admin, flags } = siteWith(menuFile(security, hidden));
  add(admin, programKind, { program: "WAGES", kind: "COMMAND", target: "echo {}", menu: "Y" });
  const screen = await signOn(environment);
  for (const typed of ["PAYROLL", "1/PAYROLL", "WAGES"]) {
    await screen.type(`${typed}{Enter}`);
    expect(screen.message).toContain("(2525)");
  }
  for (const list of ["G", "G98XP", "P98XRL"]) {
    await screen.type(`${list}{Enter}{Ctrl+E}`);
    expect(screen.text).not.toMatch(/payroll|wages/i);
  }
  for (const name of ["payroll", "wages"]) {
    const opened = p98xInPty([name, ...flags]);
    expect((await opened.exited).exitCode).not.toBe(0);
    await opened.shows(new RegExp(`${name}.* is not a`, "i"));
  }
});

test("a malformed file shows its fault on G, and the standard menus still work", async () => {
  const { environment } = siteWith("<PluginExtender>\n<Workspaces>\n</PluginExtender>");
  const screen = await signOn(environment, { start: "G" });
  expect(screen.message).toMatch(/^plugin-menu.xml:3: /);
  await screen.type("1{Enter}G{Enter}1{Enter}22{Enter}");
  expect(screen.lines[0]).toContain("Extensions Workbench");
});
