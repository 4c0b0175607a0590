import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { roleKind } from "../../src/records/kinds/role.ts";
import { add } from "../../src/records/records.ts";
import { guardFormula, unguardFormula } from "../../src/transfer/formulas.ts";
import { listings } from "../../src/transfer/listings.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addModule, extend } from "../support/hosting.ts";
import { ordersSite, wireOneKey } from "../support/sites.ts";
import { addOperator } from "../support/people.ts";
import { csvOf, importText, rowsOf } from "../support/transfer.ts";

const sample = (table) => readFileSync(`fixtures/csv/${table}.csv`, "utf8");
const importRows = (site, table, text, more = {}) => importText(site, text, { table, ...more });

function wired() {
  const site = emptyEnvironment();
  wireOneKey(site.admin);
  return site;
}

const clean = "program,event,extension,data,enabled,text\nORDERS,JDES0001,NOTICE,F05,Y,Crédit\n";

test.each(
  Object.entries({
    clean,
    semicolons: clean.replaceAll(",", ";"),
    tabs: clean.replaceAll(",", "\t"),
    CRLF: clean.replaceAll("\n", "\r\n"),
    "CR alone": clean.replaceAll("\n", "\r"),
    "no last line end": clean.trimEnd(),
    "a title": `Extensions of "ORDERS, program list\n\n${clean}`,
    "Excel's separator line": `sep=;\n${clean.replaceAll(",", ";")}`,
    "empty rows": `,,,,,\n${clean.replaceAll("\n", "\n\n , ,,,,\n")}`,
    "empty columns": clean.replace(/^.+$/gm, ",$&,,"),
    "a column of notes": clean.replace("text", "text,Notes").replace("Crédit", "Crédit,Agreed"),
    "a header on each page": clean + clean.split("\n")[0],
    padding: clean.replaceAll(",", "   ,  "),
    "padding in quotes": clean.replace(/[^,\n]+/g, '"$&    "'),
    "Ctrl+Z": `${clean}\x1a`,
    "lower case and no zeros": clean.replace(
      "ORDERS,JDES0001,NOTICE,F05,Y",
      "orders,jdes1,notice,f5,y",
    ),
    "labels in another order":
      "VIDEO TEXT,Enabled Y/N,associated_data,Extension Name,Event ID,PROGRAM\nCrédit,Y,F05,NOTICE,JDES0001,ORDERS\n",
    "an event in two parts": clean.replace("event", "group,number").replace("JDES0001", "JDES,1"),
  }),
)("a file with %s gives the same row", async (_, text) => {
  const site = wired();
  expect(await importRows(site, "f98x01", text)).toMatchObject({ added: 1, errors: [] });
  expect(csvOf(site, "F98X01")).toContain(
    "\nORDERS,JDES0001,NOTICE,F05,,10,Y,Crédit,S,N,NOTIFY,N\n",
  );
  expect(await importRows(site, "f98x01", text)).toMatchObject({ unchanged: 1, change: undefined });
});

test.each([
  ["a misspelt heading", clean.replace("enabled", "enabld"), [1, 6562]],
  ["a shortened heading", clean.replace("enabled", "Seq"), [1, 6562]],
  ["a heading twice", clean.replace("text", "Enabled Y/N"), [1, 6563]],
  ["no key column", "program,event,text\n", [1, 6564]],
  ["an unquoted comma", clean.replace("Crédit", "Credit, if any"), [2, 6565]],
  ["its end cut off", clean.slice(0, -11), [2, 6566]],
  ["an open quote", `${clean}ORDERS,JDES0001,NOTICE,F06,Y,"Open\n\n`, [3, 6567]],
  ["the header sorted down", clean.trim().split("\n").reverse().join("\n"), [1, 6568]],
  ["two separators", `${clean}ORDERS;JDES0001;NOTICE;F06;Y;x\n`, [3, 6571]],
  ["one key twice", `${clean}ORDERS,JDES1,NOTICE,f5,N,\n`, [3, 6510]],
])("a file with %s is refused on its line", async (_, text, error) => {
  const site = wired();
  expect((await importRows(site, "F98X01", text)).errors).toEqual([error]);
  expect(rowsOf(site, "F98X01")).toHaveLength(1);
});

test("lines are counted past a title, empty rows and a cell of two lines", async () => {
  const text = `Title\r\n\r\nlabel,text\r\nA,"two\r\nlines"\r\n\r\nB,\r\n`;
  const { errors } = await importRows(emptyEnvironment(), "labels", text);
  expect(errors).toEqual([
    [4, 2004],
    [7, 2001],
  ]);
});

test.each([
  ["F98X01", "ORDERS,JDES0001,NOTICE\n", 6561],
  ["F98X01", "p98x bundle 1\nend\n", 6530],
  ["F98X12", clean, 6560],
  ["F99", clean, 1007],
])("%s refuses %j as a whole", async (table, text, number) => {
  await expect(importRows(wired(), table, text)).rejects.toMatchObject({ number });
});

test("a formula stays text in the file, and comes back as it was", async () => {
  const site = wired();
  await importRows(site, "F98X01", sample("F98X01"));
  expect(rowsOf(site, "F98X01").at(-1).text).toBe("=Totals");
  expect(csvOf(site, "F98X01")).toContain(",'=Totals,");
  const cell = fc.string({ unit: fc.constantFrom(..."'=+-@ a") });
  fc.assert(
    fc.property(cell, (text) => {
      expect(guardFormula(text)).not.toMatch(/^[=+\-@]/);
      expect(unguardFormula(guardFormula(text))).toBe(text);
    }),
  );
});

test("each table that people maintain reads its own listing back unchanged", async () => {
  const site = await ordersSite();
  await addModule(site, "STAMP", "() => ({})");
  const literal = (parameter, value) => ({ parameter, valueType: "L", value });
  extend(site, "STAMP", "STAMP", { lines: [literal("TEXT", "  a;b"), literal("AMOUNT", "-5")] });
  await importRows(site, "F98X05", sample("F98X05"));
  add(site.admin, roleKind, { role: "BUYER" });
  addOperator(
    site.admin,
    "CLERK",
    { P98X01: "inquire" },
    { company: "1", lines: [{ role: "BUYER" }] },
  );
  for (const { name } of listings.filter(({ kind }) => kind)) {
    const result = await importRows(site, name, csvOf(site, name), { deleting: true });
    expect([name, result]).toMatchObject([name, { errors: [], change: undefined }]);
  }
});

test("listings rebuild a set-up, table by table", async () => {
  const [site, copy] = [wired(), emptyEnvironment()];
  await importRows(site, "F98X05", sample("F98X05"));
  for (const table of ["F9801", "F98016", "F98X11", "F98X03", "F98X05"]) {
    expect(await importRows(copy, table, csvOf(site, table))).toMatchObject({ errors: [] });
    expect(csvOf(copy, table)).toBe(csvOf(site, table));
  }
  expect((await importRows(copy, "F98X01", csvOf(site, "F98X01"))).errors).toEqual([[2, 2303]]);
});

test("a column that the file lacks keeps its value", async () => {
  const site = wired();
  await importRows(
    site,
    "F98X01",
    "program,event,extension,data,sequence\nORDERS,JDES1,NOTICE,F13,7\n",
  );
  expect(rowsOf(site, "F98X01")).toMatchObject([{ sequence: 7, enabled: "Y", text: "Notify" }]);
});

test("rows and lines that the file lacks go only when asked", async () => {
  const site = wired();
  const list = (...rows) => ["program,sequence,name,type,length", ...rows, ""].join("\n");
  const names = () => rowsOf(site, "F98016").map(({ name }) => name);
  await importRows(site, "F98016", list("ORDERS,1,FIRST,A,5"));
  await importRows(site, "F98016", list("ORDERS,2,SECOND,A,5"));
  expect(names()).toEqual(["*NONE", "FIRST", "SECOND"]);
  await importRows(site, "F98016", list("NOTIFY,1,*NONE,,", "ORDERS,2,SECOND,A,5"), {
    deleting: true,
  });
  expect(names()).toEqual(["*NONE", "SECOND"]);
  expect((await importRows(site, "F98016", list("ORDERS,,THIRD,A,5"))).errors).toEqual([[2, 2001]]);

  expect(await importRows(site, "F98X01", clean, { deleting: true })).toMatchObject({ deleted: 1 });
  expect(await importRows(site, "F98X00", "event\n", { deleting: true })).toMatchObject({
    deleted: 0,
    errors: [],
  });
});

test("a condition's lines follow their sequence, however the rows were sorted", async () => {
  const site = emptyEnvironment();
  const text =
    "condition,sequence,operation,expression\nC,20,or,ulctr eq it\nC,10,if,ulctr eq ar\n";
  await importRows(site, "F98X05", text);
  expect(rowsOf(site, "F98X05").map(({ operation }) => operation)).toEqual(["If", "Or"]);
  expect(await importRows(site, "F98X05", text)).toMatchObject({ unchanged: 1 });
});

test("user_roles changes roles, and never adds or deletes a user", async () => {
  const site = emptyEnvironment();
  add(site.admin, roleKind, { role: "BUYER" });
  addOperator(site.admin, "CLERK", {}, { lines: [{ role: "BUYER" }] });
  expect((await importRows(site, "user_roles", "user,role\nTYPO,BUYER\n")).errors).toEqual([
    [2, 2011],
  ]);
  await importRows(site, "user_roles", "user,role\nADMIN,BUYER\n", { deleting: true });
  expect(rowsOf(site, "user_roles")).toEqual([{ user: "ADMIN", role: "BUYER" }]);
  expect(rowsOf(site, "F0092")).toHaveLength(2);
});

test("the base currency can move, whichever row comes first", async () => {
  const site = emptyEnvironment();
  await importRows(site, "currencies", "currency,base\nEUR,Y\nUSD,N\n");
  expect(rowsOf(site, "currencies").filter(({ base }) => base === "Y")).toMatchObject([
    { currency: "EUR" },
  ]);
});
