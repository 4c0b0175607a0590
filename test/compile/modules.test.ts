import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { SourceMap } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { needsOfObject } from "../../src/model/object-format.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { add } from "../../src/records/records.ts";
import { evaluateObject } from "../../src/runtime/objects.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { compiles } from "../../src/store/tables/compiles.ts";
import { writeBundle } from "../../src/transfer/write-bundle.ts";
import { cli } from "../support/command.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { compileMember, register, startHost, writeSource } from "../support/hosting.ts";
import { exportText, importText } from "../support/transfer.ts";

/** Compiles member X, which answers with `value`. Gives that, and the packages left installed. */
async function evaluate(site, before, value) {
  register(site, "X");
  const body = `{ parameters: { OUT: alpha(400) }, run: async () => ({ OUT: String(${value}) }) }`;
  const { listing } = await compileMember(site, "X", body, before);
  expect(listing).toEqual([]);
  add(site.admin, parametersKind, {
    program: "X",
    lines: [{ sequence: 1, name: "OUT", type: "A", length: 400 }],
  });
  const { parameters } = await startHost(site).session.call("X");
  return [parameters.OUT, ...needsOfObject(objectOf(site)).packages.map(({ name }) => name)];
}

const objectOf = ({ environment, store }) =>
  readFileSync(
    join(environment.folder, "objects", compiles.find(store, { program: "X" }).object),
    "utf8",
  );

const modulesOf = ({ environment }) => join(environment.folder, "node_modules");

function install(site, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(modulesOf(site), path)), { recursive: true });
    writeFileSync(join(modulesOf(site), path), text);
  }
  return site;
}

function withRealPackages() {
  const site = emptyEnvironment();
  symlinkSync(packageFile("node_modules"), modulesOf(site));
  return site;
}

const findings = async (site) => (await checkEnvironment(site.admin)).map(({ number }) => number);

test.each([
  ["pdfkit", "Pdf", `new Pdf().font("Courier").fontSize(10).widthOfString("abc")`, "18"],
  ["jsonc-parser", "{ parse }", `parse('{ /* note */ "a": 7 }').a`, "7"],
  ["shelljs", "shell", `shell.test("-d", "/")`, "true"],
  ["css-tree", "* as css", `css.lexer.matchProperty("color", "red").error`, "null"],
  ["@node-rs/crc32", "{ crc32 }", `crc32("123456789").toString(16)`, "cbf43926"],
])("%s works, from where it is installed", async (name, names, value, expected) => {
  const before = `import ${names} from "${name}";`;
  expect(await evaluate(withRealPackages(), before, value)).toEqual([expected, name]);
});

test("a member that bundles its packages promotes with no warning, and runs without them", async () => {
  const site = withRealPackages();
  const before = `import { stringify } from "csv-stringify/sync"; import { parse } from "csv-parse/sync";`;
  expect(
    await evaluate(site, before, `stringify(parse("a;b", { delimiter: ";" })).trim()`),
  ).toEqual(["a,b"]);
  const { chunks, warnings } = await writeBundle(site.admin);
  const there = emptyEnvironment();
  expect([...warnings, ...(await importText(there, chunks.join(""))).warnings]).toEqual([]);
  expect(await findings(there)).toEqual([]);
  expect((await startHost(there).session.call("X")).parameters.OUT).toBe("a,b");
});

test("a change to a bundled package makes the compile stale", async () => {
  const site = install(emptyEnvironment(), { "rate/index.js": "module.exports = 21;" });
  expect(await evaluate(site, `import rate from "rate";`, "rate")).toEqual(["21"]);
  install(site, { "rate/index.js": "module.exports = 22;" });
  expect(await findings(site)).toEqual([5511]);
});

const placed = (version) => ({
  "placed/package.json": JSON.stringify({ version }),
  "placed/index.js": `exports.name = require("path").basename(__dirname);`,
});

test("import, check and a call each name a package that is absent", async () => {
  const site = install(emptyEnvironment(), placed("1.0.0"));
  await evaluate(site, `import { name } from "placed";`, "name");
  const there = emptyEnvironment();
  const { warnings } = await importText(there, await exportText(site));
  expect(warnings).toEqual([[expect.any(Number), 5830]]);
  expect(await findings(there)).toEqual([5830]);
  const { session } = startHost(there);
  await expect(session.call("X")).rejects.toThrow("X needs package placed");
  install(there, placed("2.0.0"));
  expect(await findings(there)).toEqual([5831]);
  expect((await session.call("X")).parameters.OUT).toBe("placed");
});

const esm = '{ "type": "module", "exports": { "import": "./index.js" } }';

test.each([
  [
    "an ES module with top-level await and live exports",
    {
      "a/package.json": esm,
      "a/index.js": "export let n = await 1; export default () => ++n; import.meta.url;",
    },
    `import bump, { n } from "a";`,
    "[bump(), n]",
    ["2,2", "a"],
  ],
  [
    "one that is imported only when it is used",
    { "a/package.json": esm, "a/index.js": "export default import.meta.url.split('/').at(-2);" },
    "",
    `(await import("a")).default`,
    ["a", "a"],
  ],
  [
    "two that share a third, which must not be copied",
    {
      "a/index.js": `module.exports = require("shared"); __filename;`,
      "b/index.js": `module.exports = require("shared");`,
      "c/index.js": "// No require of __dirname here.\nexports.c = typeof require;",
      "shared/index.js": "module.exports = class {};",
    },
    `import a from "a"; import b from "b"; import { c } from "c";`,
    "[a === b, c]",
    ["true,function", "a", "b"],
  ],
  [
    "code that is not strict, when it is called",
    {
      "a/index.js": "module.exports = () => (p98xLoose = 5);",
      "b/index.js": "// If this = that, for each of them.\nvar n; exports.b = () => (n = 6);",
    },
    `import a from "a"; import { b } from "b";`,
    "[a(), b()]",
    ["5,6", "a"],
  ],
  [
    "code that is not strict, as it loads",
    { "a/index.js": "module.exports = (function () { return typeof this.process; })();" },
    `import a from "a";`,
    "a",
    ["object", "a"],
  ],
  [
    "one that is required by hand",
    { "a/index.js": "module.exports = 6;" },
    `import { createRequire } from "node:module"; const require = createRequire(import.meta.url);`,
    `require("a")`,
    ["6", "a"],
  ],
])("a package works: %s", async (_, files, before, value, expected) => {
  onTestFinished(() => void delete globalThis.p98xLoose);
  expect(await evaluate(install(emptyEnvironment(), files), before, value)).toEqual(expected);
});

test("a member has the features of a module, and each file knows its own place", async () => {
  const site = emptyEnvironment();
  const data = writeSource(site, "parts/rate.txt", "21");
  writeSource(site, "table.json", '{ "a": "json" }');
  writeSource(site, "late.mjs", "export default await 'late';");
  writeSource(site, "parts/old.cjs", "#!/usr/bin/env node\nmodule.exports = __dirname;");
  writeSource(
    site,
    "parts/rate.ts",
    `import { readFile } from "node:fs/promises";
    export const rate = await readFile(new URL("rate.txt", import.meta.url), "utf8");`,
  );
  const before = `import { rate } from "./parts/rate.ts"; import old from "./parts/old.cjs";
    import table from "./table.json" with { type: "json" };
    const { sep } = await import("node:path"), name = ["late", "mjs"].join("."), path = ["./", name].join("");`;
  const value = `[rate, table.a, sep, old, (await import(path)).default, import.meta.filename, import.meta.resolve("./b"), "import(x)"]`;
  const folder = dirname(dirname(data));
  const expected = [21, "json", "/", dirname(data), "late", join(folder, "X.ts")];
  expect(await evaluate(site, before, value)).toEqual([
    `${expected},${pathToFileURL(join(folder, "b"))},import(x)`,
  ]);
  expect(await exportText(site, { program: "X" })).toContain("JDESRC/parts/rate.txt");
});

test("an object loads from its text alone, as does one of the first release", async () => {
  const site = install(emptyEnvironment(), placed("1.0.0"));
  await evaluate(site, `import { name } from "placed";`, "name");
  const origin = {
    program: "X",
    object: "x.cjs",
    folder: "/nowhere",
    elsewhere: [site.environment.folder],
  };
  expect(await (await evaluateObject(objectOf(site), origin)).run()).toEqual({ OUT: "placed" });
  const released = `// p98x object: p98x/program\n"use strict";module.exports={default:require("p98x/program").alpha(3)};`;
  expect(await evaluateObject(released, origin)).toMatchObject({ type: "A", length: 3 });
});

test("a debugger that follows the object's map stops in the member's own source", async () => {
  const site = emptyEnvironment();
  await evaluate(site, "function stop() {\n  debugger;\n}", "stop()");
  const inspector = new Session();
  inspector.connect();
  onTestFinished(() => inspector.disconnect());
  const [scripts, stops] = [new Map(), []];
  inspector.on("Debugger.scriptParsed", ({ params }) => scripts.set(params.scriptId, params));
  inspector.on("Debugger.paused", ({ params }) => stops.push(params.callFrames[0].location));
  await inspector.post("Debugger.enable");
  await startHost(site).session.call("X");
  const [{ scriptId, lineNumber, columnNumber }] = stops;
  const { url, sourceMapURL } = scripts.get(scriptId);
  const map = new SourceMap(await (await fetch(sourceMapURL)).json());
  const { originalSource, originalLine } = map.findEntry(lineNumber, columnNumber);
  const source = readFileSync(fileURLToPath(new URL(originalSource, url)), "utf8");
  expect(source.split("\n")[originalLine]).toBe("  debugger;");
  expect(map.payload.sourcesContent).toContain(source);
});

test("a member with a #! line compiles from a working folder that has been deleted", () => {
  const site = emptyEnvironment();
  const { home, name, folder } = site.environment;
  register(site, "X");
  const file = writeSource(site, "X.ts", "#!/usr/bin/env node\nexport default { run() {} };");
  renameSync(file, file.replace(".ts", ".mjs"));
  const script = `mkdir gone; cd gone; rmdir ../gone; exec "$@" 2>&1`;
  const command = [
    process.execPath,
    cli,
    "compile",
    "X",
    "--home",
    home,
    "--env",
    name,
    "--user",
    "ADMIN",
  ];
  const said = execFileSync("sh", ["-c", script, "-", ...command], { cwd: folder });
  expect(String(said)).toContain("X compiled");
});
