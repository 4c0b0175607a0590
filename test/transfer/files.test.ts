import { existsSync, readFileSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileStatus } from "../../src/compile/status.ts";
import { compileProgram } from "../../src/compile/compile.ts";
import { createCopyMember } from "../../src/compile/copy-members.ts";
import { eventKind } from "../../src/records/kinds/event.ts";
import { fileKind } from "../../src/records/kinds/file.ts";
import { labelKind } from "../../src/records/kinds/label.ts";
import { libraryKind } from "../../src/records/kinds/library.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { add } from "../../src/records/records.ts";
import { Staging } from "../../src/records/staging.ts";
import { transact } from "../../src/records/transaction.ts";
import { programs } from "../../src/store/tables/programs.ts";
import { writeBundle } from "../../src/transfer/write-bundle.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { both, extend, register, startHost } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { bundleOf, exportText, importText, putFile, rowsOf } from "../support/transfer.ts";

const fileLines = (path) => [`file ${JSON.stringify({ path })}`, "  |text"];
const pathsIn = (text) => [...text.matchAll(/^file \{"path":"([^"]+)/gm)].map(([, path]) => path);
const contentOf = ({ environment }, path) => readFileSync(join(environment.folder, path));

test("any bytes arrive as they were, even when the bundle's line ends are converted", async () => {
  const pieces = ["a", " ", "\n", "\r\n", "\r", "é", "\ufeff", "\u2028", "\x1b", "|", "end", "#"];
  const text = fc.array(fc.constantFrom(...pieces)).map((parts) => Buffer.from(parts.join("")));
  const bytes = fc.uint8Array({ maxLength: 300, size: "max" }).map((some) => Buffer.from(some));
  const contents = fc.sample(fc.oneof(text, text, bytes), { numRuns: 80, seed: 6 });
  const [site, copy] = [emptyEnvironment(), emptyEnvironment()];
  contents.forEach((each, index) => putFile(site.environment.folder, `menus/${index}`, each));
  const bundle = await exportText(site);
  expect(bundle).not.toMatch(/[^\P{Cc}\n]/u);
  await importText(copy, bundle.replaceAll("\n", "\r\n"));
  expect(contents.map((_, index) => contentOf(copy, `menus/${index}`))).toEqual(contents);
});

test.each([
  "../outside",
  "/tmp/outside",
  "source/../../outside",
  "source/..\\..\\outside",
  "p98x.db",
  "source",
  "source//x",
  "plugins/x/.git/config",
  "menus/a\u0000b",
  `menus/${"n".repeat(300)}`,
])("the path %j is refused", async (path) => {
  const { errors } = await importText(emptyEnvironment(), bundleOf(...fileLines(path)));
  expect(errors).toEqual([[2, 6550]]);
});

test("nothing is written through a link that leaves the environment", async () => {
  const [site, outside] = [emptyEnvironment(), scratchFolder()];
  symlinkSync(outside, join(site.environment.folder, "plugins/linked"));
  symlinkSync(join(outside, "absent"), join(site.environment.folder, "menus/dangling"));
  const text = bundleOf(...fileLines("plugins/linked/x.js"), ...fileLines("menus/dangling"));
  expect((await importText(site, text)).errors).toEqual([
    [2, 6551],
    [4, 6551],
  ]);
  expect(readdirSync(outside)).toEqual([]);
});

test("a file cannot take a folder's place, or be another file's folder", async () => {
  const paths = ["source/CUSTOM/JDESRC", "menus/a", "menus/a/b"];
  const { errors } = await importText(emptyEnvironment(), bundleOf(...paths.flatMap(fileLines)));
  expect(errors).toEqual([
    [2, 6552],
    [6, 6552],
  ]);
});

test("a library's path stays behind, and its sources arrive in source/", async () => {
  const [site, checkout] = [emptyEnvironment(), scratchFolder()];
  add(site.admin, libraryKind, { library: "APP", path: join(checkout, "app") });
  add(site.admin, eventKind, { event: "CUSP0001", member: "C00EVMINE" });
  createCopyMember(site.admin, "CUSP0001");
  const member = `import "./util.ts"; import "../../far.ts"; import "p98x/copy/C00EVMINE";
    import { defineProgram } from "p98x/program"; export default defineProgram({});`;
  putFile(checkout, "app/src/HOSTED.ts", member);
  for (const other of ["app/src/util.ts", "app/src/secret.ts", "far.ts"])
    putFile(checkout, other, "//\n");
  register(site, "HOSTED", { kind: "HOST", library: "APP", sourceFile: "src" });
  await compileProgram(site.admin, "HOSTED");

  const { chunks, warnings } = await writeBundle(site.admin, { program: "HOSTED" });
  const text = chunks.join("");
  expect(text).not.toContain(checkout);
  expect(warnings).toMatchObject([{ number: 6543 }]);
  expect(pathsIn(text).slice(1)).toEqual([
    "source/APP/src/HOSTED.ts",
    "source/APP/src/util.ts",
    "source/CUSTOM/JDESRC/C00EVMINE.ts",
  ]);
  const copy = emptyEnvironment();
  await importText(copy, text);
  expect(contentOf(copy, "source/APP/src/HOSTED.ts").toString()).toBe(member);
  expect(await exportText(copy, { program: "HOSTED" })).toBe(text);

  putFile(checkout, "app/src/util.ts", "// Newer.\n");
  const home = await importText(site, text);
  expect(home).toMatchObject({ added: 0, changed: 0, warnings: [[expect.any(Number), 6542]] });
  expect(readFileSync(join(checkout, "app/src/util.ts"), "utf8")).toBe("// Newer.\n");
  expect(rowsOf(site, "libraries")[0].path).toBe(join(checkout, "app"));
});

test("an RPG member brings its copy members from other libraries", async () => {
  const site = emptyEnvironment();
  const { folder } = site.environment;
  add(site.admin, libraryKind, { library: "SHARED" });
  const member = "**FREE\r\n// Cr\xe9dit\r\n/copy QCPYSRC,TOTALS\r\n";
  putFile(folder, "source/CUSTOM/JDESRC/P1.rpgle", Buffer.from(member, "latin1"));
  putFile(folder, "source/SHARED/QCPYSRC/TOTALS.rpgle", "**FREE\ndcl-s TOTAL packed(9:2);\n");
  putFile(folder, "source/SHARED/QCPYSRC/OTHER.rpgle", "**FREE\n");
  register(site, "P1", { kind: "RPG" });
  await compileProgram(site.admin, "P1");
  const text = await exportText(site, { program: "P1" });
  expect(pathsIn(text)).toEqual([
    "source/CUSTOM/JDESRC/P1.rpgle",
    "source/SHARED/QCPYSRC/TOTALS.rpgle",
  ]);
  const copy = emptyEnvironment();
  await importText(copy, text);
  const status = compileStatus(copy.environment, programs.find(copy.store, { program: "P1" }));
  expect(status).toMatchObject({ compiled: true, sourceChanged: false });
});

test("a method's plug-in and a command's script travel with the program", async () => {
  const site = await ordersSite();
  const { folder } = site.environment;
  for (const name of ["Shout", "Unused"]) {
    const declaration = `<Name>${name}</Name><Assembly>code.mjs</Assembly><Class>Own</Class>`;
    putFile(folder, `plugins/${name}/code.mjs`, "export class Own { Word() { return 'LOUD'; } }");
    putFile(
      folder,
      `plugins/${name}/ReportScriptObjects/objects.xml`,
      `<ScriptObjectsData><ScriptObjects><ScriptObjectData>${declaration}</ScriptObjectData></ScriptObjects></ScriptObjectsData>`,
    );
  }
  register(site, "SHOUT", { kind: "METHOD", target: "Shout.Word" });
  const result = { sequence: 1, name: "RESULT", type: "A", length: 20 };
  add(site.admin, parametersKind, { program: "SHOUT", lines: [result] });
  extend(site, "SHOUT", "SHOUT", { lines: [{ ...both("RESULT", "NOTE"), io: "O" }] });
  putFile(folder, "source/CUSTOM/bin/note", "#!/bin/sh\necho {}\n", 0o755);
  register(site, "NOTE", { kind: "COMMAND", target: "./note", directory: "source/CUSTOM/bin" });
  add(site.admin, parametersKind, { program: "NOTE", lines: [{ sequence: 1, name: "*NONE" }] });
  extend(site, "NOTE", "NOTE", { lines: [] });

  const { stdout } = await p98x(["export", "-", "--program", "ORDERS", ...site.flags]);
  expect(stdout).not.toContain("Unused");
  const copy = emptyEnvironment();
  await importText(copy, stdout);
  expect(statSync(join(copy.environment.folder, "source/CUSTOM/bin/note")).mode & 0o100).toBe(
    0o100,
  );
  expect(await startHost(copy).fire()).toMatchObject({ NOTE: "LOUD", stopped: false });
});

test("files are taken back when the commit fails", () => {
  const site = emptyEnvironment();
  const failing = () =>
    transact(site.admin, "", () => {
      add(site.admin, fileKind, { path: "menus/new.xml", content: "new" });
      site.store.run("PRAGMA defer_foreign_keys = ON");
      site.store.run("INSERT INTO user_roles VALUES ('NOBODY', 'NOTHING')");
    });
  expect(failing).toThrow(/FOREIGN KEY/);
  expect(readdirSync(join(site.environment.folder, "menus"))).toEqual([]);
});

test.each([
  ["before its commit", 2, "old", false],
  ["after its commit", 1, "new", true],
])("the next change settles the files of a process that died %s", (_, change, content, added) => {
  const site = emptyEnvironment();
  const { folder } = site.environment;
  add(site.admin, fileKind, { path: "menus/a.xml", content: "old" });
  const abandoned = new Staging(folder);
  for (const path of ["menus/a.xml", "menus/b.xml"]) {
    abandoned.files.set(path, { bytes: Buffer.from("new"), executable: false });
  }
  abandoned.place(change);
  add(site.admin, labelKind, { label: "NEXT", text: "Next" });
  expect(contentOf(site, "menus/a.xml").toString()).toBe(content);
  expect(existsSync(join(folder, "menus/b.xml"))).toBe(added);
  expect(readdirSync(folder).filter((name) => name.startsWith("."))).toEqual([]);
});
