import { utils, write } from "@e965/xlsx";
import { expect, test } from "vitest";
import { Findings } from "../../src/transfer/findings.ts";
import { listingNamed } from "../../src/transfer/listings.ts";
import { runImport } from "../../src/transfer/run-import.ts";
import { openSheet } from "../../src/transfer/sheet.ts";
import { writeSheet } from "../../src/transfer/write-sheet.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { importText, rowsOf } from "../support/transfer.ts";

function workbook(sheets, more = {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, Object.assign(utils.aoa_to_sheet(rows), more), name);
  }
  return write(book, { type: "buffer" });
}

async function read(bytes, sheet = undefined) {
  const findings = new Findings("in");
  const shape = { name: "RATES", isHeading: (cell) => cell.startsWith(">") };
  const rows = [];
  for await (const { line, cells } of (
    await openSheet({ file: "in", chunks: () => [bytes], sheet }, shape, findings)
  ).rows) {
    rows.push([line, ...cells]);
  }
  return { rows, said: findings.inLineOrder().map(({ line, number }) => [line, number]) };
}

test.each([
  [{ t: "n", v: 1.1 * 3 }, "3.3"],
  [{ t: "n", v: 1e-7 }, "0.0000001"],
  [{ t: "n", v: 1234.567, z: "#,##0.00" }, "1234.567"],
  [{ t: "n", v: 7, z: "000" }, "007"],
  [{ t: "n", v: 40_658, z: "m/d/yy" }, "2011/04/25"],
  [{ t: "n", v: 0.375, z: "h:mm AM/PM" }, "9:00"],
  [{ t: "n", v: 2, f: "1+1" }, "2"],
  [{ t: "s", v: "'=A1" }, "'=A1"],
])("the cell %j is %s", async (cell, text) => {
  expect((await read(workbook({ A: [[">X"], [cell]] }))).rows).toEqual([[2, text]]);
});

test("a merged cell counts in each of its rows, and one with no value is an error", async () => {
  const rows = [
    ["Rates"],
    [],
    ["IN", ">X"],
    ["AR", 1],
    [null, 2],
    ["IT", { t: "e", v: 0x2a }],
    ["UY", { t: "n", f: "1+1" }],
  ];
  expect(await read(workbook({ A: rows }, { "!merges": [utils.decode_range("A4:A5")] }))).toEqual({
    rows: [
      [4, "AR", "1"],
      [5, "AR", "2"],
    ],
    said: [
      [1, 7743],
      [6, 7722],
      [7, 7722],
    ],
  });
});

test("the sheet is the one that is asked for, is named for the table, or alone has a header", async () => {
  const [notes, old, current] = [[["Read me"]], [[">X"], ["old"]], [[">X"], ["new"]]];
  const value = async (sheets, asked) => (await read(workbook(sheets), asked)).rows[0][1];
  expect(await value({ notes, current })).toBe("new");
  expect(await value({ old, Rates: current })).toBe("new");
  expect(await value({ old, Rates: current }, "OLD")).toBe("old");
  await expect(value({ notes, old, current })).rejects.toThrow("--sheet: old, current. (7721)");
  await expect(read(workbook({ old }).subarray(0, 900))).rejects.toThrow("(7720)");
});

test("a table goes out as a workbook and comes back unchanged", async () => {
  const site = emptyEnvironment();
  await importText(site, "address,name,businessUnit\n5,'=1+1,007\n6,東京 _x0041_ & <b>,\n", {
    table: "F0101",
  });
  const written = (file) =>
    writeSheet(file, "F0101", listingNamed("F0101").columns, [rowsOf(site, "F0101")]);
  const chunks = await written("a.XLSX");
  expect(chunks[0].toString("latin1", 0, 2)).toBe("PK");
  const { counts } = await runImport(site.admin, {
    file: "a",
    chunks: () => chunks,
    table: "F0101",
  });
  expect(counts).toMatchObject({ unchanged: 2 });
  await expect(written("a.xls")).rejects.toThrow("(7723)");
});
