import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { compileProgram } from "../../src/compile/compile.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { exportsKind } from "../../src/records/kinds/exports.ts";
import { add, change, inquire, remove } from "../../src/records/records.ts";
import { compiles } from "../../src/store/tables/compiles.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { compileMember, extend, listParameters, orders } from "../support/hosting.ts";
import { placedEvents, register, writeSource } from "../support/hosting.ts";
import { ordersWith } from "../support/sites.ts";
import { addOperator } from "../support/people.ts";

const onKey = (data, more = {}) => ({ event: "JDES0001", data, ...more });

const withAudit = ordersWith("AUDIT", "() => {}");

/** ORDERS calls AUDIT before an update. `found` gives each finding's number and record. */
async function soundSite() {
  const site = await withAudit();
  const row = extend(site, "LOG", "AUDIT");
  const at = (...path) => join(site.environment.folder, ...path);
  const found = async () =>
    (await checkEnvironment(site.admin)).map(({ number, key = {}, remedy }) => {
      expect(remedy).not.toBe("");
      return [number, ...Object.values(key)].join(" ").trim();
    });
  expect(await found()).toEqual([]);
  return { ...site, row, at, found };
}

test("a new environment is clean, for whoever may inquire on the check", async () => {
  const { admin, flags, environment } = emptyEnvironment();
  expect(await p98x(["check", ...flags])).toEqual({
    code: 0,
    stdout: "",
    stderr: "Check complete: no errors and no warnings. (5500)\n",
  });
  addOperator(admin, "CLERK");
  const refused = await p98x(["check", "--home", environment.home, "--user", "CLERK"]);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("(2205)") });
});

test("a new demo has no error", async () => {
  const home = ["--home", scratchFolder()];
  await p98x(["demo", "--setup-only", ...home]);
  expect(await p98x(["check", "--env", "demo", ...home])).toMatchObject({ code: 0 });
});

test("an error makes the exit code 1, and a warning does not", async () => {
  const { admin, flags, at } = await soundSite();
  const lines = [{ operation: "If", expression: "ULCTR EQ 'AR'" }];
  add(admin, conditionKind, { condition: "SPARE", lines });
  expect(await p98x(["check", ...flags])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^warning +Condition SPARE is not used.*\(5550\)\n +Use it/),
  });
  appendFileSync(at("source/CUSTOM/JDESRC/AUDIT.ts"), "\n// changed");
  const { code, stdout } = await p98x(["check", "--json", ...flags]);
  expect(code).toBe(1);
  expect(JSON.parse(stdout).findings).toMatchObject([
    {
      severity: "error",
      number: 5511,
      kind: "program",
      key: { program: "AUDIT" },
      remedy: "Compile the program.",
    },
    { severity: "warning", number: 5550 },
  ]);
});

test("stale, failed and missing compiles are found, and the remedy clears each", async () => {
  const site = await soundSite();
  const { admin, store, at, found } = site;
  const source = at("source/CUSTOM/JDESRC/AUDIT.ts");
  const text = readFileSync(source);
  writeFileSync(source, "export default (");
  expect(await found()).toEqual(["5511 AUDIT"]);
  await compileProgram(admin, "AUDIT");
  expect(await found()).toEqual(["5513 AUDIT"]);
  rmSync(source);
  expect(await found()).toEqual(["5510 AUDIT"]);
  writeFileSync(source, text);

  const object = at("objects", compiles.find(store, { program: "AUDIT" }).object);
  for (const spoil of [rmSync, (file) => appendFileSync(file, ";")]) {
    spoil(object);
    expect(await found()).toEqual(["5515 AUDIT"]);
    await compileProgram(admin, "AUDIT");
    expect(await found()).toEqual([]);
  }
});

test("an export that is withdrawn makes the compile stale, and then strands the mapping", async () => {
  const { admin, found } = await soundSite();
  const before = inquire(admin, exportsKind, { program: "ORDERS" });
  change(admin, exportsKind, before, {
    ...before,
    lines: [{ ...before.lines[0], filter: "NOTE" }],
  });
  expect(await found()).toEqual(["5512 ORDERS"]);
  await compileProgram(admin, "ORDERS");
  expect(await found()).toEqual(["5530 ORDERS AUDIT LOG", "5532 ORDERS JDES0004 LOG"]);
});

test("a host's upgrade that drops an event and takes a key is found", async () => {
  const site = await soundSite();
  extend(site, "KEYED", "AUDIT", onKey("F13"));
  const upgraded = JSON.stringify({ ...orders, keys: ["F3", "F13"] });
  await compileMember(site, "ORDERS", upgraded, placedEvents.replace(/.*BUPD.*/, ""));
  expect(await site.found()).toEqual([
    "5531 ORDERS JDES0004 LOG",
    "5533 ORDERS JDES0001 KEYED F13",
  ]);
});

test("two extensions on one key are found while both are enabled", async () => {
  const site = await soundSite();
  extend(site, "FIRST", "AUDIT", onKey("F13"));
  extend(site, "OTHER", "AUDIT", onKey("F14"));
  extend(site, "OFF", "AUDIT", onKey("F14", { enabled: "N" }));
  extend(site, "SECOND", "AUDIT", onKey("F13"));
  expect(await site.found()).toEqual(["5534 ORDERS JDES0001 SECOND F13"]);
});

test("what cannot be called is found", async () => {
  const site = await soundSite();
  writeSource(site, "NEW.ts", "");
  register(site, "NEW");
  listParameters(site, "NEW");
  extend(site, "EARLY", "NEW");
  register(site, "PROC", { kind: "PROCEDURE", target: "AUDIT.gone" });
  register(site, "METH", { kind: "METHOD", target: "P98X_Map.Gone" });
  register(site, "TOOL", { kind: "COMMAND", target: "./gone.sh now" });
  register(site, "SHELL", { kind: "COMMAND", target: "sh -c true" });
  expect(await site.found()).toEqual([
    "5517 METH",
    "5517 PROC",
    "5532 ORDERS JDES0004 EARLY",
    "5514 NEW",
    "5518 TOOL",
  ]);
});

test("a record that nothing uses is found", async () => {
  const { admin, row, found } = await soundSite();
  remove(admin, eventExtensionKind, row);
  expect(await found()).toEqual(["5550 ORDERS LOG"]);
});

test("a broken menu file and a broken plug-in are found, with their places", async () => {
  const { admin, at } = await soundSite();
  mkdirSync(at("plugins/broken/ReportScriptObjects"), { recursive: true });
  const files = [at("menus/plugin-menu.xml"), at("plugins/broken/ReportScriptObjects/broken.xml")];
  for (const file of files) writeFileSync(file, "<?xml version='1.0'?>\n<Open>");
  expect(await checkEnvironment(admin)).toMatchObject(
    files.map((file) => ({ severity: "error", file, line: 2 })),
  );
});

test("a row whose parent has gone is found, and so is a row that breaks its table's rules", async () => {
  const { store, found } = await soundSite();
  store.database.exec("PRAGMA foreign_keys = OFF; DELETE FROM F98X03");
  expect(await found()).toEqual(["5502"]);
  store.database.exec("PRAGMA ignore_check_constraints = ON; UPDATE F98X01 SET enabled = '?'");
  store.database.exec("PRAGMA ignore_check_constraints = OFF");
  expect(await found()).toEqual(["5501"]);
});
