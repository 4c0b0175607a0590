import { expect, test } from "vitest";
import { decisionTableKind } from "../../src/records/kinds/decision-table.ts";
import { readDecisionTable } from "../../src/store/rule-scope.ts";
import { writeTableSheet } from "../../src/transfer/decision-table.ts";
import { runImport } from "../../src/transfer/run-import.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { extendOrders, importTable, refusalOf } from "../support/logic.ts";
import { ordersSetUp } from "../support/sites.ts";

function tableIn(store) {
  const { columns, rows } = readDecisionTable(store, "RATES");
  return [columns.map(({ name, type }) => `${name}:${type}`), ...rows].map((row) => row.join("|"));
}

test("numbers are read as the file's country writes them, in columns of numbers alone", async () => {
  const { admin, store } = emptyEnvironment();
  const text = "code;Net amount;>rate;>note\r\n007;RANGE 0,5 1.234,5;10,5;1,5 kg\r\n12;;-2;\r\n";
  expect(await importTable(admin, text)).toEqual([]);
  expect(tableIn(store)).toEqual([
    "CODE:text|NET AMOUNT:number|RATE:number|NOTE:text",
    "007|RANGE 0.5 1234.5|10.5|1,5 kg",
    "12||-2|",
  ]);
});

test("a later import keeps the types, and refuses each misfit by its line", async () => {
  const { admin, store } = emptyEnvironment();
  await importTable(admin, "CODE,>RATE\n007,1\n");
  expect(await importTable(admin, "CODE,>RATE\n7,1\n8,2\n")).toEqual([]);
  const before = tableIn(store);
  expect(before[0]).toBe("CODE:text|RATE:number");
  const lines = async (text) => (await importTable(admin, text)).map((each) => parseInt(each));
  expect(await lines("CODE,>RATE\n7,x\n\n8,2\n9,21%\n")).toEqual([2, 5]);
  expect(await lines('CODE,>RATE\n"7\n8",1\n9\n10,1\n')).toEqual([2, 4]);
  expect(await lines("CODE;>RATE\n7;1.234\n")).toEqual([2]);
  expect(await refusalOf(importTable(admin, "CODE,RATE\n7,1\n"))).toContain("(3552)");
  expect(await refusalOf(importTable(admin, `CODE,>RATE\n${"7,1\n".repeat(100_001)}`))).toContain(
    "100,000",
  );
  expect(tableIn(store)).toEqual(before);
});

test("a slip among numbers is warned of, by its line", async () => {
  const { admin } = emptyEnvironment();
  const text = "CODE,>RATE,>DAYS\n1,5,30\n2,n/a,60\n007,6,\n";
  expect(await importTable(admin, text)).toEqual(["3 3563", "4 3562"]);
});

test("dates with points are read day first, in a new column of dates or a kept one", async () => {
  const { admin, store } = emptyEnvironment();
  const text = "FROM;>NOTE\nRANGE 01.04.2011 25.04.2011;1.2.2011\n>=01.05.2011;later\n";
  for (let turn = 0; turn < 2; turn++) {
    expect(await importTable(admin, text)).toEqual([]);
    expect(tableIn(store)).toEqual([
      "FROM:date|NOTE:text",
      "RANGE 2011/04/01 2011/04/25|1.2.2011",
      ">=2011/05/01|later",
    ]);
  }
});

test.each([
  ["21%", ["2 3563"]],
  ["$5.00", ["2 3563"]],
  ['"1,000"', ["2 3563"]],
  ["4/5/2011", ["2 3568"]],
  ["007", []],
  ["A-1", []],
])("a new column of cells such as %s is text, and draws %j", async (cell, said) => {
  const { admin } = emptyEnvironment();
  expect(await importTable(admin, `CODE,>RATE\nA,${cell}\nB,${cell}\n`)).toEqual(said);
});

test("a row that cannot be reached is warned of, and saved", async () => {
  const { admin, store } = emptyEnvironment();
  expect(await importTable(admin, "N,>R\nGT 5,1\nGT 9,2\n")).toEqual([
    expect.stringMatching(/^3 /),
  ]);
  expect(tableIn(store)).toHaveLength(3);
});

test("columns that a spreadsheet moved go back where a rule expects them", async () => {
  const { admin, store } = ordersSetUp();
  await importTable(admin, "LOW,HIGH,>RATE\n1,2,3\n");
  await extendOrders(admin, "Set Small = RATES.RATE(Amount, Supplier)", { state: "live" });
  expect(await importTable(admin, ">RATE,HIGH,LOW\n6,5,4\n")).toEqual([]);
  expect(tableIn(store)[1]).toBe("4|5|6");
});

test.each(["rates.csv", "rates.xlsx"])("%s is read back as it was written", async (file) => {
  const [{ admin, store }, other] = [emptyEnvironment(), emptyEnvironment()];
  const rows = "'LE HAVRE',= 5,-5,=SUM(A1)\n'-X',>= 1.50,0.10,\"a,b\"\nNL,,7,Año\n";
  expect(await importTable(admin, `CITY,N,>RATE,>NOTE\n${rows}`)).toEqual([]);
  const written = await writeTableSheet(file, decisionTableKind.read(store, { name: "RATES" }));
  const bytes = Buffer.concat([...written].map((chunk) => Buffer.from(chunk)));
  if (file.endsWith("csv")) expect(String(bytes)).toContain(",-5,'=SUM(A1)");
  await runImport(other.admin, { file, chunks: () => [bytes], decisionTable: "rates" });
  expect(tableIn(other.store)).toEqual(tableIn(store));
  expect(tableIn(store)[2]).toBe("'-X'|>= 1.50|0.10|a,b");
});

test("a spreadsheet's exponents are numbers, unless they have lost digits or are codes", async () => {
  const { admin, store } = emptyEnvironment();
  const text = "CODE;LIMIT;>RATE\n1E5;GT 1,234E+00;5E-08\n2E0;1,0E+00;-2,50E-03\n";
  expect(await importTable(admin, text)).toEqual([]);
  expect(tableIn(store)).toEqual([
    "CODE:text|LIMIT:number|RATE:number",
    "1E5|GT 1.234|0.00000005",
    "2E0|1|-0.0025",
  ]);
  expect(await importTable(admin, "CODE,LIMIT,>RATE\nA,1.23457E+15,1\n")).toHaveLength(1);
  expect(tableIn(store)).toHaveLength(3);
});

test("a cell that is emptied is reported, and a new row with a blank is not", async () => {
  const { admin } = emptyEnvironment();
  const header = "COUNTRY,AMOUNT,>WHO\n";
  await importTable(admin, `${header}AR,GT 5,Clerk\nIT,GT 9,Manager\n`);
  const later = `${header}US,,Nobody\nAR,GT 5,\nIT,,Manager\n`;
  expect(await importTable(admin, later)).toEqual(["3 7740", "4 7740"]);
  expect(await importTable(admin, later)).toEqual([]);
});

test.each([
  [",,0", "1 6568"],
  [",GT 5,", "1 6568"],
  ["#4,GT 5,2", "1 6568"],
  ["Rates for 2011,,", "1 7743"],
])("%j above a table's header is a row, unless it is a title", async (above, said) => {
  const { admin } = emptyEnvironment();
  expect(await importTable(admin, `${above}\nCODE,AMOUNT,>RATE\nA,1,10\n`)).toEqual([said]);
});

test("a total at the foot draws a warning", async () => {
  const { admin } = emptyEnvironment();
  expect(await importTable(admin, "CODE,>RATE\nAR,1\nIT,2\nGrand Total:,3\n\n")).toEqual([
    "4 3569",
  ]);
  expect(await importTable(admin, "CODE,>RATE\nTOTAL,1\nSUMMER,2\n")).toEqual([]);
});
