import { cpSync, existsSync, readFileSync, readlinkSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { extend } from "../../src/extending/extend.ts";
import { applyFolder } from "../../src/folders/apply.ts";
import { exportFolder } from "../../src/folders/export.ts";
import { readRuleText } from "../../src/model/rules/lines.ts";
import { switchExtensions } from "../../src/records/enabling.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { settingKind } from "../../src/records/kinds/setting.ts";
import { inquire, put, remove } from "../../src/records/records.ts";
import { revertChange } from "../../src/records/revert.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { alter, startHost } from "../support/hosting.ts";
import { example } from "../support/manual.ts";
import { exportText, putFile, rowsOf } from "../support/transfer.ts";

/** An environment and a folder. `apply` gives each finding as `file:line number`, and each step. */
function withFolder(files = {}) {
  const [site, folder] = [emptyEnvironment(), join(scratchFolder(), "setup")];
  const write = (more) =>
    Object.entries(more).forEach(([path, text]) => putFile(folder, path, text));
  write(files);
  const edit = (path, old, replacement) => {
    const text = readFileSync(join(folder, path), "utf8");
    expect(text).toMatch(old);
    putFile(folder, path, text.replace(old, replacement));
  };
  async function apply(options = {}, from = folder) {
    const { findings, steps, change } = await applyFolder(site.admin, from, options);
    return {
      change,
      said: findings
        .located()
        .map(({ text }) => text)
        .join("\n"),
      found: findings
        .all()
        .map(({ file, line, number }) => `${file.slice(from.length + 1)}:${line} ${number}`),
      steps: steps.map(
        ({ kind, before, after }) => `${before ? (after ? "~" : "-") : "+"}${kind.name}`,
      ),
    };
  }
  return { ...site, folder, write, edit, apply };
}

async function withOrders() {
  const site = withFolder();
  cpSync(packageFile("fixtures/hosts/orders/setup"), site.folder, { recursive: true });
  expect((await site.apply()).found).toEqual([]);
  return site;
}

const cap = { program: "ORDERS", event: "JDES0004", extension: "CAP", data: "" };
const stateOf = (site) => inquire(site.admin, eventExtensionKind, cap).enabled;

test("an apply is one change, which a second does not repeat and a revert undoes", async () => {
  const site = await withOrders();
  expect(rowsOf(site, "changes")).toHaveLength(1);
  expect(await site.apply()).toMatchObject({ change: undefined, steps: [], found: [] });
  expect(await checkEnvironment(site.admin)).toEqual([]);
  revertChange(site.admin, 1);
  expect(await exportText(site)).toBe(await exportText(emptyEnvironment()));
});

test("an operator's switch stands unless the file pins it", async () => {
  const site = await withOrders();
  switchExtensions(site.admin, [{ key: cap, enabled: "N" }]);
  expect((await site.apply({ check: true })).steps).toEqual([]);
  site.edit("orders.yaml", "sequence: 20", "sequence: 25, starts: enabled");
  expect([(await site.apply()).steps, stateOf(site)]).toEqual([["~event-extension"], "N"]);
  site.edit("orders.yaml", "starts:", "pinned:");
  expect([(await site.apply({ check: true })).steps, stateOf(site)]).toEqual([
    ["~event-extension"],
    "N",
  ]);
  expect([(await site.apply()).found, stateOf(site)]).toEqual([[], "Y"]);
});

test("an operator's other changes are refused by name, until --force", async () => {
  const site = await withOrders();
  alter(site, eventExtensionKind, cap, { onError: "C" });
  const thanks = { ...cap, event: "ORDS0001", extension: "THANKS" };
  remove(site.admin, eventExtensionKind, inquire(site.admin, eventExtensionKind, thanks));
  putFile(site.environment.folder, "source/CUSTOM/JDESRC/COUPON.ts", "// A fix made in place.");
  put(site.admin, settingKind, { name: "OWN", value: "theirs" });
  site.write({ "more.yaml": "settings:\n  OWN: { value: ours }\n  NEW: { value: 1 }" });
  const before = await exportText(site);
  const { found, said } = await site.apply();
  expect(found).toEqual([
    "COUPON.ts:0 8420",
    "more.yaml:2 8420",
    "orders.yaml:19 8420",
    "orders.yaml:26 8420",
  ]);
  expect(said).toMatch(/Event extension ORDERS JDES0004 CAP was changed by ADMIN at /);
  expect(await exportText(site)).toBe(before);
  expect((await site.apply({ force: true })).change).toBeGreaterThan(0);
  expect(await site.apply()).toMatchObject({ steps: [], found: [] });
});

test("what the folder drops is deleted, and what an operator added is neither deleted nor stranded", async () => {
  const site = await withOrders();
  const logic = readRuleText("If RUSH EQ 'Y'\nReject 'Not today.'");
  await extend(site.admin, { ...cap, extension: "MINE", state: "live", logic });
  site.edit("orders.yaml", / {6}THANKS:.*/s, "");
  site.edit("ORDERS.mjs", /RUSH: .*/, "");
  expect((await site.apply()).said).toContain("Enabled extension ORDERS JDES0004 MINE would fail");
  switchExtensions(site.admin, [{ key: { ...cap, extension: "MINE" }, enabled: "N" }]);
  expect((await site.apply()).steps).toEqual([
    "~file",
    "~compile",
    "-event-extension",
    "-extension",
    "-rule",
  ]);
  expect(rowsOf(site, "F98X03").map(({ extension }) => extension)).toEqual([
    "CAP",
    "COUPON",
    "MINE",
  ]);
});

const command = (name) => `programs:\n  ${name}: { kind: COMMAND, target: "true" }\n`;

test("folders that share an environment delete only their own", async () => {
  const site = withFolder({ "a.yaml": command("ONE") });
  const other = withFolder({ "a.yaml": command("TWO") });
  await site.apply();
  expect((await site.apply({}, other.folder)).found).toEqual([":0 8423"]);
  other.write({ "name.yaml": "name: other" });
  expect((await site.apply({}, other.folder)).steps).toEqual(["+program"]);
  expect((await site.apply()).steps).toEqual([]);
});

test("every error has its file and line, and nothing is saved", async () => {
  const site = await withOrders();
  const before = await exportText(site);
  const errorsWith = async (files) => {
    site.write(files);
    const { found } = await site.apply();
    for (const path of Object.keys(files)) rmSync(join(site.folder, path));
    return found;
  };
  const extension = "programs:\n  ORDERS:\n    extensions:\n      NEW:\n";
  expect(
    await errorsWith({
      "a.yaml": "roles:\n  A: { description: x }\n B: {}\n",
      "b.yaml": "programs:\n  X:\n    kinds: HTTP\n    exports: all\n",
      "c.yml": `${extension}        events: [{ starts: on }]\n        calls: COUPON\n`,
      "d.yaml": "\n",
      "z/again.yaml": "\nevents:\n  ords1: { member: OTHER }",
      "tables/BAD.csv": "A,>B\n1,2,3\n",
    }),
  ).toEqual([
    "a.yaml:3 8410",
    "b.yaml:3 8411",
    "b.yaml:4 8412",
    "c.yml:5 8413",
    expect.stringMatching(/^c.yml:5 /),
    "d.yaml:0 8419",
    expect.stringMatching(/^tables\/BAD.csv:2 /),
    "z/again.yaml:3 8414",
  ]);
  const places = async (files) => (await errorsWith(files)).map((each) => each.split(" ")[0]);
  expect(
    await places({
      "BROKEN.ts":
        "import { defineProgram } from 'p98x/program';\nexport default defineProgram({ run( });",
    }),
  ).toEqual(["BROKEN.ts:2"]);
  expect(
    await places({
      "a.yaml": `${extension}        rule: |\n          If TOTAL GT 1\n\n          Set TOTL = 2\n`,
    }),
  ).toEqual(["a.yaml:8"]);
  expect(
    await places({
      "a.yaml": `${extension}        calls: COUPON\n        map:\n          CODE: COUPON\n          AMOUNT: SUM\n`,
    }),
  ).toContain("a.yaml:8");
  expect(
    await places({
      "a.yaml": "programs:\n  X:\n    kind: COMMAND\n    target: x\n    timeout: soon\n",
    }),
  ).toEqual(["a.yaml:5"]);
  expect(await exportText(site)).toBe(before);
});

test("values are taken as they are written, in a file from Windows too", async () => {
  const lines = [
    "settings:",
    "  A: { value: NO }",
    "  B: { value: 007 }",
    "  C: { value: 1.10 }",
    "  D: { value: Año }",
  ];
  const site = withFolder({ "a.yaml": Buffer.from(`\ufeff${lines.join("\r\n")}`, "utf16le") });
  await site.apply();
  expect(rowsOf(site, "settings").map(({ value }) => value)).toEqual(["NO", "007", "1.10", "Año"]);
});

test("members find the packages beside the folder, and an export lists them", async () => {
  const site = withFolder({
    "../node_modules/held/index.js": "module.exports = 'held';",
    "../node_modules/placed/index.js": "module.exports = require('path').basename(__dirname);",
    "../node_modules/placed/package.json": '{ "version": "1.2.3" }',
    "lib/both.ts": "import a from 'held'; import b from 'placed'; export const both = `${a} ${b}`;",
    "X.ts": `import { alpha, defineProgram } from "p98x/program"; import { both } from "./lib/both.ts";
      export default defineProgram({ parameters: { OUT: alpha(20) }, run: () => ({ OUT: both }) });`,
  });
  expect((await site.apply()).found).toEqual([":0 8424"]);
  expect(readlinkSync(join(site.environment.folder, "node_modules"))).toBe(
    join(site.folder, "../node_modules"),
  );
  expect((await startHost(site).session.call("X")).parameters.OUT).toBe("held placed");
  expect(await checkEnvironment(site.admin)).toEqual([]);

  const bare = scratchFolder();
  expect(await exportFolder(site.admin, bare)).toMatchObject([{ number: 8440 }]);
  expect(JSON.parse(readFileSync(join(bare, "package.json"))).dependencies.placed).toBe("1.2.3");
  expect((await site.apply({ check: true }, bare)).steps).toEqual([]);
  site.write({ "../node_modules/placed/package.json": '{ "version": "2.0.0" }' });
  expect((await site.apply()).steps).toEqual(["~compile"]);
});

test("a member's data goes with it, and two applies at once leave one of the two whole", async () => {
  const member = (mark) => `import { readFileSync } from "node:fs";
    import { alpha, defineProgram } from "p98x/program";
    const run = () => ({ OUT: "${mark}" + readFileSync(import.meta.dirname + "/data/word.txt") });
    export default defineProgram({ parameters: { OUT: alpha(9) }, run });`;
  const [site, other] = ["1", "2"].map((mark) =>
    withFolder({ "X.ts": member(mark), "data/word.txt": "a" }),
  );
  await site.apply();
  // The slower has found X current by the time that the other replaces it.
  const gate = join(site.folder, "../gate");
  site.write({
    "Y.ts": `import { existsSync, writeFileSync } from "node:fs"; import { defineProgram } from "p98x/program";
      writeFileSync("${gate}.reached", "");
      while (!existsSync("${gate}")) await new Promise((next) => setTimeout(next, 20));
      export default defineProgram({ run() {} });`,
  });
  const slower = site.apply();
  await expect.poll(() => existsSync(`${gate}.reached`)).toBe(true);
  await site.apply({}, other.folder);
  site.write({ "../gate": "" });
  expect((await slower).found).toEqual([]);
  expect((await startHost(site).session.call("X")).parameters.OUT).toBe("1a");
});

test("the example in the manual applies", async () => {
  const yaml = example("set-up-folders.md", "```yaml");
  const site = withFolder();
  cpSync(packageFile("fixtures/hosts/orders/setup"), site.folder, { recursive: true });
  site.write({ "orders.yaml": yaml });
  expect((await site.apply()).said).toBe("");
  expect(rowsOf(site, "F98X01").map(({ extension, enabled }) => extension + enabled)).toEqual([
    "CAPY",
    "COUPONN",
    "TELLY",
  ]);
});

test("--check exits with 1 only on a difference, and writes nothing", async () => {
  const site = withFolder({ "a.yaml": command("ONE"), "menus/x.txt": "x" });
  const run = (...words) => p98x(["apply", site.folder, ...words, ...site.flags]);
  expect(await run("--check")).toMatchObject({
    code: 1,
    stdout: "add    file menus/x.txt\nadd    program ONE\n",
  });
  expect(existsSync(join(site.environment.folder, "menus/x.txt"))).toBe(false);
  expect(JSON.parse((await run("--json")).stdout)).toMatchObject({
    change: 1,
    added: 2,
    errors: [],
  });
  expect(await run("--check")).toMatchObject({ code: 0, stdout: "" });
});

test("a blank condition is refused, and does not run the extension for everyone", async () => {
  const extension = "X: { rule: Reject 'No.', events: [{ event: beforeUpdate, condition: }] }";
  const site = await withOrders();
  site.write({ "more.yaml": `programs:\n  ORDERS:\n    extensions:\n      ${extension}\n` });
  expect((await site.apply()).found).toEqual(["more.yaml:4 7747"]);
});
