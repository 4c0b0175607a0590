import { join } from "node:path";
import { expect, test } from "vitest";
import { exportsKind } from "../../src/records/kinds/exports.ts";
import { add } from "../../src/records/records.ts";
import { exportedItems } from "../../src/store/tables/exported-items.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { folderOf, rpgFixtures } from "../support/rpg.ts";

const inspect = (...args) => p98x(["inspect", ...args, "--home", scratchFolder()]);

test("a folder of RPG is registered, built and compiled, but never run", async () => {
  const { admin, store, flags } = emptyEnvironment();
  const run = (...args) => p98x([...args, ...flags]);
  expect(await run("register", "JDE", "--path", rpgFixtures)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("V554105 is DDS, not a program."),
    stderr: expect.stringContaining("4 added"),
  });
  const built = await run("build-parms", "*ALL", "--json");
  expect([built.code, JSON.parse(built.stdout).map(({ result }) => result)]).toEqual([
    0,
    ["built", "built", "built", "skipped"],
  ]);
  expect(await run("build-parms", "X550303")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/rpgle:5:50: .*unsupported for mapping/),
  });

  const lines = [
    { exportType: "F", name: "V554105", filter: "SF*" },
    { exportType: "V", name: "AP01", io: "B", type: "P", length: 15, decimals: 2 },
  ];
  add(admin, exportsKind, { program: "P554105", lines });
  expect((await run("compile", "*ALL")).code).toBe(0);
  expect(exportedItems.where(store, { program: "P554105" }).map(({ name }) => name)).toEqual([
    "JDES0001",
    "JDES0004",
    "AP01",
    "SFAG",
    "SFDOC",
    "SFSELC",
  ]);
  expect(await run("call", "X550302", "1", "Note")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("never run"),
  });
});

test("--kind without a member is wrong usage", async () => {
  expect(
    await p98x(["register", "CUSTOM", "--kind", "HOST", ...emptyEnvironment().flags]),
  ).toMatchObject({ code: 2, stderr: expect.stringContaining("(4603)") });
});

test("inspect needs no environment, and looks under each --include", async () => {
  const file = join(
    folderOf({ "P.rpgle": ["**free", "dcl-f f550411;", "dcl-pi *n; due like(rpdue); end-pi;"] }),
    "P.rpgle",
  );
  const without = await inspect(file);
  expect(without).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/DUE +\? +\?/),
    stderr: expect.stringContaining("P.rpgle:2:7: The DDS of file F550411 was not found."),
  });
  const outline = JSON.parse(
    (await inspect(file, "--include", scratchFolder(), "--include", rpgFixtures, "--json")).stdout,
  );
  expect(outline).toMatchObject({
    parameters: [{ name: "DUE", type: "D", length: 10, decimals: 0 }],
    copies: [],
    warnings: [],
  });
  expect(outline.fields).toHaveLength(5);
});

test("inspect reads TypeScript", async () => {
  const folder = folderOf({
    "P.ts": `import { defineProgram, packed } from "p98x/program";
      import "p98x/copy/C00EVBUPD";
      export default defineProgram({ parameters: { TOTAL: packed(9, 2) }, run() {} });`,
  });
  expect(JSON.parse((await inspect(join(folder, "P.ts"), "--json")).stdout)).toMatchObject({
    parameters: [{ name: "TOTAL", type: "P", length: 9, decimals: 2 }],
    copies: expect.arrayContaining(["C00EVBUPD"]),
  });
});

test("inspect refuses what is no source, and a folder that is not there", async () => {
  const file = join(folderOf({ "NOTES.rpgle": "Fetch this from the machine." }), "NOTES.rpgle");
  expect(await inspect(file)).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("(4524)"),
  });
  expect(await inspect(file, "--include", `${file}x`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("(4525)"),
  });
});
