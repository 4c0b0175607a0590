import { expect, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { add } from "../../src/records/records.ts";
import { attachExported } from "../../src/runtime/attached.ts";
import { locate } from "../../src/store/place.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment, openForTest } from "../support/environment.ts";
import { register, startHost } from "../support/hosting.ts";
import { example } from "../support/manual.ts";
import { writeFiles } from "../support/site-files.ts";
import { rowsOf } from "../support/transfer.ts";
import { readerOfDemo } from "./reader.ts";

test("a backup is restored, in place and beside", async () => {
  const demo = readerOfDemo();
  const before = rowsOf(demo, "F98X01");
  await demo.run(`${example("backup.md", "p98x backup")}
    p98x disable P04105 JDES0001 CREDIT
    ${example("backup.md", "p98x restore")}`);
  const trial = openForTest(locate({ home: demo.environment.home, env: "trial" }));
  expect([rowsOf(demo, "F98X01"), rowsOf(trial, "F98X01")]).toEqual([before, before]);
});

test("a bundle goes from test to live, and a table to CSV and back", async () => {
  const demo = readerOfDemo();
  await demo.run(`cp -r "$P98X_HOME/demo" "$P98X_HOME/test"; p98x init --env live`);
  await demo.run(example("import-export.md", "--env live"));
  const listed = await demo.run("p98x list F98X01 --env live --json");
  expect(JSON.parse(listed.stdout)).toHaveLength(rowsOf(demo, "F98X01").length);
  const { stdout, stderr } = await demo.run(example("import-export.md", "extensions.csv"));
  expect(stdout + stderr).toContain("already agrees with extensions.csv");
});

test("the menu is shown to buyers alone, with its properties", async () => {
  const site = emptyEnvironment();
  add(site.admin, roleKind, { role: "BUYER" });
  register(site, "ORDERS", { kind: "COMMAND", target: "true", menu: "Y" });
  const menu = example("menus.md", "<PluginExtender");
  const directory = async (text) => {
    writeFiles(site.environment.folder, { "menus/plugin-menu.xml": text });
    return (await signOn(site.environment, { start: "G" })).text;
  };
  expect(await directory(menu)).not.toContain("Purchasing");
  const findings = await checkEnvironment(site.admin);
  expect(findings.filter(({ file }) => file)).toEqual([]);

  const open = menu.replace(' security="buyers"', "");
  expect(await directory(open)).toContain("Purchasing (BUYING)");
  const properties = example("menus.md", "<Properties>");
  const labelled = open
    .replace("<Security>", () => `${properties}<Security>`)
    .replace('"Purchasing">', () => '"${Purchasing} desk">');
  expect(await directory(labelled)).toContain("PURCHASING desk");
});

test("the browse link opens the user who made a call", async () => {
  const demo = demoEnvironment();
  const { runtime } = startHost(demo);
  const values = { VDAN8: "1001", VDAG: "99000" };
  await attachExported(runtime.signOn({ user: "OPERIT" }), "P04105", values).fire("JDES0004", "A");
  await runtime.close();

  const form = example("browse-links.md", "URL to Execute");
  const [browse, option, description, execute, index] = form.match(/(?<=\. )[^. ].*/g);
  const [field, value] = form.trim().split("\n").at(-1).trim().split(/ +/);
  const screen = await signOn(demo.environment);
  await screen.type("P98X06{Enter}{F8}");
  await screen.fill({ browse, option, description, execute, index, field, value });
  await screen.type("{Enter}{F3}P98X09{Enter}30{Enter}");
  expect(screen.text).toContain("Operator, Italy");
});
