import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { switchExtensions } from "../../src/records/enabling.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { exportsKind } from "../../src/records/kinds/exports.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { linkKind } from "../../src/records/kinds/link.ts";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { settingKind } from "../../src/records/kinds/setting.ts";
import { add, change, inquire } from "../../src/records/records.ts";
import { revertChange } from "../../src/records/revert.ts";
import { readRevision } from "../../src/store/tables/revision.ts";
import { emptyEnvironment, shared } from "../support/environment.ts";
import { addModule, both, compileMember, extend, orders } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { placedEvents, startHost, takes, writeSource } from "../support/hosting.ts";
import { example } from "../support/manual.ts";
import { addOperator } from "../support/people.ts";
import { bundleOf, exportText, importText, lineWith, rowsOf } from "../support/transfer.ts";

const stamp = (word) => `() => ({ TEXT: ${word} })`;

const stampingSite = shared(async () => {
  const site = await ordersSite();
  writeSource(site, "lib/word.ts", `export const word = "stamped";\n`);
  await addModule(site, "STAMP", stamp("word"), `import { word } from "./lib/word.ts";`);
  const lines = [{ operation: "If", expression: "ULUSER NE 'NOBODY'" }];
  add(site.admin, conditionKind, { condition: "ANYONE", lines });
  return { ...site, key: extend(site, "STAMP", "STAMP", { condition: "ANYONE" }) };
});

async function copyOf(site) {
  const copy = emptyEnvironment();
  expect(await importText(copy, await exportText(site))).toMatchObject({ errors: [] });
  return copy;
}

test("a set-up fires at once in an empty environment, and exports the same bytes", async () => {
  const site = await stampingSite();
  const copy = await copyOf(site);
  expect(await startHost(copy).fire()).toMatchObject({ NOTE: "stamped", stopped: false });
  expect(await exportText(copy)).toBe(await exportText(site));
});

test("importing twice changes nothing, not even the journal or the revision", async () => {
  const site = await stampingSite();
  const copy = await copyOf(site);
  const revision = readRevision(copy.store);
  const again = await importText(copy, await exportText(site), { deleting: true });
  expect(again).toMatchObject({ added: 0, changed: 0, deleted: 0, change: undefined });
  expect(rowsOf(copy, "changes")).toHaveLength(1);
  expect(readRevision(copy.store)).toBe(revision);
});

test("people, and the setting that names one, stay behind", async () => {
  const site = emptyEnvironment();
  addOperator(site.admin, "CLERK", { P98X01: "inquire" });
  add(site.admin, settingKind, { name: "DEFAULT_USER", value: "CLERK" });
  add(site.admin, settingKind, { name: "ACTION_BAR", value: "MENU" });
  const text = await exportText(site);
  expect(text).toContain("ACTION_BAR");
  expect(text).not.toMatch(/CLERK|ADMIN/);
  const sneaked = bundleOf('user {"user":"BOSS","administrator":"Y"}');
  expect((await importText(site, sneaked)).errors).toEqual([[2, 6524]]);
});

test("roles travel, and an environment keeps its own", async () => {
  const [site, copy] = [emptyEnvironment(), emptyEnvironment()];
  add(site.admin, roleKind, { role: "BUYER" });
  add(copy.admin, roleKind, { role: "LOCAL" });
  await importText(copy, await exportText(site), { deleting: true });
  expect(rowsOf(copy, "roles")).toMatchObject([{ role: "BUYER" }, { role: "LOCAL" }]);
});

test("a program's bundle has what it calls and imports, and nothing else", async () => {
  const site = await stampingSite();
  await addModule(site, "UNRELATED", stamp('"other"'));
  const text = await exportText(site, { program: "orders" });
  expect(text).toContain("source/CUSTOM/JDESRC/lib/word.ts");
  expect(text).not.toMatch(/UNRELATED|^currency/m);
  const copy = emptyEnvironment();
  await importText(copy, text);
  expect(await startHost(copy).fire()).toMatchObject({ NOTE: "stamped" });
  expect(await exportText(copy, { program: "ORDERS" })).toBe(text);
});

test("a dry run gives the steps and leaves no record or file", async () => {
  const copy = emptyEnvironment();
  const empty = await exportText(copy);
  const kinds = new Set();
  const step = ({ kind }) => kinds.add(kind.name);
  const result = await importText(copy, await exportText(await stampingSite()), {
    dryRun: true,
    step,
  });
  expect(result).toMatchObject({ errors: [], change: undefined });
  expect([...kinds]).toEqual(expect.arrayContaining(["file", "compile", "event-extension"]));
  expect(await exportText(copy)).toBe(empty);
  expect(readdirSync(join(copy.environment.folder, "objects"))).toEqual([]);
});

test("every error comes with its line, and nothing is applied", async () => {
  const text = (await exportText(await stampingSite()))
    .replace('"enabled":"Y"', '"enabled":"maybe"')
    .replace('"currency":"CHF"', '"curency":"CHF"')
    .replace('"currency":"EUR"', '"currency":EUR');
  const copy = emptyEnvironment();
  const empty = await exportText(copy);
  expect((await importText(copy, text)).errors).toEqual([
    [lineWith(text, "curency"), 6526],
    [lineWith(text, ":EUR"), 6525],
    [lineWith(text, "maybe"), 2308],
  ]);
  expect(await exportText(copy)).toBe(empty);
});

test("an error in a record's line names that line", async () => {
  const text = bundleOf(
    'condition {"condition":"BAD"}',
    `  {"operation":"If","expression":"ULCTR EQ 'AR'"}`,
    `  {"operation":"And","expression":"NOSUCH EQ 1"}`,
  );
  expect((await importText(emptyEnvironment(), text)).errors.map(([line]) => line)).toEqual([4]);
});

test.each([
  ["cut short", 'p98x bundle 1\nlabel {"label":"A","text":"a"}', [2, 6522]],
  ["joined to another", bundleOf() + bundleOf(), [3, 6523]],
  ["in conflict", bundleOf("<<<<<<< HEAD"), [2, 6529]],
  ["with a stray line", bundleOf('label {"label":"A","text":"a"}', "  |text"), [3, 6528]],
  ["with a list for a value", bundleOf('label {"label":["A"]}'), [2, 6527]],
  [
    "with a key twice",
    bundleOf(...["A", "a"].map((l) => `label {"label":"${l}","text":"x"}`)),
    [3, 6510],
  ],
])("a bundle %s is refused", async (_, text, error) => {
  expect((await importText(emptyEnvironment(), text, { deleting: true })).errors).toContainEqual(
    error,
  );
});

test.each([
  ["p98x bundle 2 with more words\n", 6521],
  ["program,event\n", 6520],
  [" \n", 6509],
])("%j is refused as a whole", async (text, number) => {
  await expect(importText(emptyEnvironment(), text)).rejects.toMatchObject({ number });
});

test("an edited object is refused", async () => {
  const text = (await exportText(await stampingSite())).replaceAll("stamped", "altered");
  const { errors } = await importText(emptyEnvironment(), text);
  expect(errors.map(([, number]) => number)).toEqual([6554]);
});

test("it deletes only when asked, and a program's bundle only what is the program's", async () => {
  const site = await stampingSite();
  const copy = await copyOf(site);
  await addModule(copy, "EXTRA", stamp('"extra"'));
  extend(copy, "EXTRA", "EXTRA");
  const whole = await exportText(site);
  expect(await importText(copy, whole)).toMatchObject({ deleted: 0 });

  await importText(copy, await exportText(site, { program: "ORDERS" }), { deleting: true });
  expect(rowsOf(copy, "F98X03")).toHaveLength(1);
  expect(rowsOf(copy, "F9801")).toHaveLength(3);

  expect(await importText(copy, whole, { deleting: true })).toMatchObject({ errors: [] });
  expect(await exportText(copy)).toBe(whole);
});

test("a revert takes back the records and the files of an import", async () => {
  const site = await stampingSite();
  const copy = await copyOf(site);
  writeSource(copy, "local.ts", "// Only here.\n");
  const before = await exportText(copy);
  writeSource(site, "new.ts", "// New.\n");
  await compileMember(site, "STAMP", `{ ${takes}, run: ${stamp('"second"')} }`);
  const { change } = await importText(copy, await exportText(site), { deleting: true });
  const source = (name) => join(copy.environment.folder, "source/CUSTOM/JDESRC", name);
  expect(existsSync(source("local.ts"))).toBe(false);
  expect(await startHost(copy).fire()).toMatchObject({ NOTE: "second" });

  revertChange(copy.admin, change);
  expect(await exportText(copy)).toBe(before);
  expect(readFileSync(source("local.ts"), "utf8")).toBe("// Only here.\n");
  expect(await startHost(copy).fire()).toMatchObject({ NOTE: "stamped" });
});

test("the first import reverts to an empty environment", async () => {
  const copy = await copyOf(await stampingSite());
  revertChange(copy.admin, 1);
  expect(await exportText(copy)).toBe(await exportText(emptyEnvironment()));
  expect(readdirSync(join(copy.environment.folder, "objects"))).toEqual([]);
});

test("only what was stranded at home comes across stranded", async () => {
  const site = await stampingSite();
  const exports = inquire(site.admin, exportsKind, { program: "ORDERS" });
  const lines = [{ exportType: "F", name: "ORDER", filter: "NOTE" }];
  change(site.admin, exportsKind, exports, { program: "ORDERS", lines });
  await compileMember(site, "ORDERS", JSON.stringify(orders), placedEvents.split("\n")[0]);
  const text = await exportText(site);
  const marked = [lineWith(text, "mapping {"), lineWith(text, "event-extension {")];

  const unmarked = await importText(emptyEnvironment(), text.replaceAll(',"stranded":true', ""));
  expect(unmarked.errors.map(([line]) => line)).toContain(marked[1]);
  const copy = emptyEnvironment();
  const { errors, warnings } = await importText(copy, text);
  expect([errors, warnings]).toEqual([[], marked.map((line) => [line, 6540])]);
  expect(await exportText(copy)).toBe(text);
});

test("a compile that strands one of the importer's own rows says so", async () => {
  const site = await stampingSite();
  const copy = await copyOf(site);
  extend(copy, "LOCAL", "STAMP", { event: "JDES0005" });
  await compileMember(site, "ORDERS", JSON.stringify(orders), placedEvents.split("\n")[1]);
  expect(await importText(copy, await exportText(site))).toMatchObject({
    errors: [],
    warnings: [[0, 6540]],
  });
});

test("a parameter and its mapping go together, but not from under another mapping", async () => {
  const site = await stampingSite();
  const [copy, crowded] = [await copyOf(site), await copyOf(site)];
  extend(crowded, "LOCAL", "STAMP");
  const list = inquire(site.admin, parametersKind, { program: "STAMP" });
  const anyway = { allowStranded: true };
  change(site.admin, parametersKind, list, { ...list, lines: list.lines.slice(0, 1) }, anyway);
  const mapping = inquire(site.admin, mappingKind, {
    program: "ORDERS",
    calls: "STAMP",
    version: "STAMP",
  });
  change(site.admin, mappingKind, mapping, { ...mapping, lines: [both("TEXT", "NOTE")] });
  const text = await exportText(site);
  expect(await importText(copy, text)).toMatchObject({ changed: 2, errors: [], warnings: [] });
  expect((await importText(crowded, text)).errors).toEqual([[0, 6540]]);
});

test("programs need an administrator, and other records their program's authority", async () => {
  const site = await stampingSite();
  const copy = await copyOf(site);
  const clerk = {
    admin: addOperator(copy.admin, "CLERK", { "*ALL": "inquire", P98X01: "inquire change" }),
  };
  switchExtensions(site.admin, [{ key: site.key, enabled: "N" }]);
  const text = await exportText(site);
  await expect(importText(clerk, text)).rejects.toThrow(/administrator/i);

  const row = text.split("\n").find((line) => line.startsWith("event-extension"));
  const labels = ["A", "B"].map((label) => `label {"label":"${label}","text":"x"}`);
  expect((await importText(clerk, bundleOf(row, ...labels))).errors).toHaveLength(1);
  expect(await importText(clerk, bundleOf(row))).toMatchObject({ changed: 1 });
  await expect(exportText({ admin: addOperator(copy.admin, "NOBODY") })).rejects.toThrow(/NOBODY/);
});

test("records that depend on each other's order are tried again", async () => {
  const site = emptyEnvironment();
  const event = (number, member) => `event {"event":"CUSP${number}","member":"${member}"}`;
  await importText(site, bundleOf(event(2, "FIRST")));
  const moved = await importText(site, bundleOf(event(1, "FIRST"), event(2, "SECOND")));
  expect(moved).toMatchObject({ added: 1, changed: 1, errors: [] });
});

test("a program's browse links travel with what they open", async () => {
  const site = await stampingSite();
  await addModule(site, "DETAIL", stamp('"detail"'));
  const lines = [{ field: "TEXT", value: "#b#note#e#" }];
  add(site.admin, linkKind, { browse: "ORDERS", option: "5", execute: "DETAIL", lines });
  const copy = emptyEnvironment();
  await importText(copy, await exportText(site, { program: "ORDERS" }));
  expect(rowsOf(copy, "F98X07")).toEqual(rowsOf(site, "F98X07"));
});

test("the manual's example bundle imports", async () => {
  const bundle = example("import-export.md", "p98x bundle 1");
  expect(await importText(emptyEnvironment(), bundle)).toMatchObject({ added: 2, errors: [] });
});
