import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildParameters, summarise } from "../../src/compile/build-parameters.ts";
import { registerMembers } from "../../src/compile/register.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { add, change, inquire } from "../../src/records/records.ts";
import { changes } from "../../src/store/tables/journal.ts";
import { entryParameters } from "../../src/store/tables/parameters.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { brief, folderOf } from "../support/rpg.ts";

const taking = (...parameters) => [
  "**free",
  "dcl-pi *n;",
  ...parameters.map((each) => `${each};`),
  "end-pi;",
  "return;",
];

async function siteOf(files) {
  const { admin, store } = emptyEnvironment();
  const path = folderOf(files);
  await registerMembers(admin, { library: "L", path });
  return {
    admin,
    store,
    path,
    build: async (program, options = {}) => (await buildParameters(admin, program, options))[0],
    list: (program) =>
      brief(
        entryParameters
          .where(store, { program })
          .map((row) => ({ ...row, optional: row.optional === "Y" })),
      ),
  };
}

test("*ALL builds RPG and TypeScript as one change, with a result for each program", async () => {
  const { admin, store, path, list } = await siteOf({
    "FULL.rpgle": taking("amount packed(15:2)", "count int(10)", "due date options(*nopass)"),
    "GONE.rpgle": taking(),
    "NONE.rpgle": taking(),
    "ROWS.rpgle": taking("rows char(5) dim(3)"),
    "SCRIPT.ts": `import { alpha, defineProgram } from "p98x/program";
      export default defineProgram({ parameters: { unit: alpha(12, { adjust: "R", description: "Business unit" }) }, run() {} });`,
    "SHAPE.rpgle": taking("first char(1)", "shape likeds(other)"),
    "VAGUE.rpgle": taking("what like(missing)"),
  });
  rmSync(join(path, "GONE.rpgle"));
  const history = changes.select(store).length;
  const seen = [];
  const results = await buildParameters(admin, "*all", {
    onProgress: (...step) => seen.push(step),
  });
  expect(
    results.map(({ program, result, message }) => `${program} ${result} ${message.number}`),
  ).toEqual([
    "FULL built 4701",
    "GONE failed 4709",
    "NONE built 4701",
    "ROWS skipped 4707",
    "SCRIPT built 4701",
    "SHAPE skipped 4707",
    "VAGUE skipped 4706",
  ]);
  expect(seen.at(-1)).toEqual([6, 7, "VAGUE"]);
  expect(list("FULL")).toEqual(["AMOUNT P 15,2", "COUNT B 10", "DUE A 10 optional"]);
  expect(results[0].notes.map(({ number }) => number)).toEqual([4708, 4708]);
  expect(entryParameters.where(store, { program: "NONE" })).toMatchObject([{ name: "*NONE" }]);
  expect(entryParameters.where(store, { program: "SCRIPT" })).toMatchObject([
    { name: "unit", adjust: "R", description: "Business unit" },
  ]);
  expect(list("SHAPE")).toEqual([]);
  expect(summarise(await buildParameters(admin, "*ALL")).text).toBe(
    "0 built, 3 unchanged, 0 kept, 3 skipped, 1 failed.",
  );
  expect(changes.select(store)).toHaveLength(history + 1);
});

test("a list follows its source until it is corrected, and is then replaced only on request", async () => {
  const { admin, path, build, list } = await siteOf({ "P.rpgle": taking("a char(1)") });
  await build("P");
  folderOf({ "P.rpgle": taking("a char(2)") }, path);
  expect([(await build("P")).result, list("P")]).toEqual(["built", ["A A 2"]]);

  const before = inquire(admin, parametersKind, { program: "P" });
  change(admin, parametersKind, before, { ...before, lines: [{ ...before.lines[0], length: 9 }] });
  expect(await build("P")).toMatchObject({ result: "kept", message: { number: 4703 } });
  folderOf({ "P.rpgle": taking("a char(2)", "b char(3)") }, path);
  expect(await build("P")).toMatchObject({ result: "kept", message: { number: 4704 } });
  expect(list("P")).toEqual(["A A 9"]);
  expect(await build("P", { replace: true })).toMatchObject({
    result: "built",
    message: { number: 4705 },
  });
  expect(list("P")).toEqual(["A A 2", "B A 3"]);
});

test("a list that was entered by hand is kept, even when replace has nothing to put there", async () => {
  const { admin, build, list } = await siteOf({
    "P.rpgle": taking("a char(1)"),
    "Q.rpgle": taking("shape likeds(other)"),
  });
  for (const program of ["P", "Q"]) {
    add(admin, parametersKind, {
      program,
      lines: [{ sequence: 1, name: "MINE", type: "A", length: 4 }],
    });
    expect((await build(program)).result).toBe("kept");
  }
  expect((await build("Q", { replace: true })).result).toBe("skipped");
  expect([list("P"), list("Q")]).toEqual([["MINE A 4"], ["MINE A 4"]]);
});

test("a correction made while the sources are being read is kept", async () => {
  const { admin, build, list } = await siteOf({ "P.rpgle": taking("a char(1)") });
  const onProgress = () =>
    add(admin, parametersKind, {
      program: "P",
      lines: [{ sequence: 1, name: "MINE", type: "A", length: 4 }],
    });
  expect([(await build("P", { onProgress })).result, list("P")]).toEqual(["kept", ["MINE A 4"]]);
});

test("a run that is cancelled writes nothing", async () => {
  const { build, list } = await siteOf({ "P.rpgle": taking("a char(1)"), "Q.rpgle": taking() });
  const controller = new AbortController();
  const onProgress = (done) => done === 1 && controller.abort(new Error("Cancelled"));
  await expect(build("*ALL", { onProgress, signal: controller.signal })).rejects.toThrow(
    "Cancelled",
  );
  expect(list("P")).toEqual([]);
});
