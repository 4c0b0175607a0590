// Rows and cells that a spreadsheet makes, and that could be misread.
import { expect, test } from "vitest";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { add } from "../../src/records/records.ts";
import { runImport } from "../../src/transfer/run-import.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addModule, extend } from "../support/hosting.ts";
import { ordersSite, wireOneKey } from "../support/sites.ts";
import { addOperator } from "../support/people.ts";
import { bundleOf, importText, rowsOf } from "../support/transfer.ts";

const importRows = (site, table, text, more = {}) => importText(site, text, { table, ...more });
const find = (site, table, column, value) =>
  rowsOf(site, table).find((row) => row[column] === value);

test.each([
  ["roles", "AUDIT\nrole\nBUYER\n"],
  ["roles", "AUDIT,\nrole,description\nBUYER,\n"],
  ["roles", "audit,Reads all\nrole,description\n"],
  ["roles", "clerk\nrole\n"],
  ["F0101", "5;Acme\naddress;name;language\n"],
  ["user_roles", "ADMIN,CLERK\nuser,role\n"],
])("a row above the header of %s is refused: %j", async (table, text) => {
  const site = emptyEnvironment();
  add(site.admin, roleKind, { role: "CLERK" });
  expect((await importRows(site, table, text, { deleting: true })).errors).toEqual([[1, 6568]]);
  expect(rowsOf(site, "roles")).toHaveLength(1);
});

test("a title is skipped aloud", async () => {
  const result = await importRows(
    emptyEnvironment(),
    "roles",
    "Roles,\n\nrole,description\nBUYER,\n",
  );
  expect(result).toMatchObject({ added: 1, errors: [], warnings: [[1, 7743]] });
});

test("a blank enables nobody, another blank is reported, and a short row changes nothing", async () => {
  const site = emptyEnvironment();
  add(site.admin, userKind, { user: "GONE", enabled: "N", country: "AR", description: "Left" });
  const header = "user,description,country,enabled\n";
  expect(await importRows(site, "F0092", `${header}GONE,Left\n`)).toMatchObject({
    unchanged: 1,
    warnings: [],
  });
  const { warnings } = await importRows(site, "F0092", `${header}GONE,Left,,\nNEW,,,\n`);
  expect(warnings).toEqual([
    [2, 7740],
    [2, 7741],
    [3, 7741],
  ]);
  expect(find(site, "F0092", "user", "GONE")).toMatchObject({ country: "", enabled: "N" });
  expect(find(site, "F0092", "user", "NEW")).toMatchObject({ enabled: "N" });
});

test("only *NONE lifts a condition", async () => {
  const site = emptyEnvironment();
  wireOneKey(site.admin);
  add(site.admin, conditionKind, {
    condition: "AR",
    lines: [{ operation: "If", expression: "ULCTR EQ 'AR'" }],
  });
  const after = async (cell) => {
    const text = `program,event,extension,data,condition\nORDERS,JDES1,NOTICE,F13${cell}\n`;
    const { warnings } = await importRows(site, "F98X01", text);
    return [rowsOf(site, "F98X01")[0].condition, warnings];
  };
  expect(await after(",AR")).toEqual(["AR", []]);
  expect(await after("")).toEqual(["AR", []]);
  expect(await after(", ")).toEqual(["AR", [[2, 7741]]]);
  expect(await after(",*none")).toEqual(["", []]);

  for (const row of ["AR,,", "AR"])
    await importRows(site, "F98X05", `condition,operation,expression\n${row}\n`);
  expect(rowsOf(site, "F98X05")).toHaveLength(1);
});

test.each([
  ["0,05", "0.05"],
  ["1,025", "1.025"],
  ["0.025", "0.025"],
  ["1.000,5", "1000.5"],
  ["1\u00a0000", "1000"],
  ["2,50E-07", "0.00000025"],
  ["1.000", 7742],
])("between semicolons, %s is %s", async (cell, expected) => {
  const site = emptyEnvironment();
  const { errors } = await importRows(
    site,
    "currencies",
    `currency;description;unit;threshold\nSEK;1,5;${cell};0\n`,
  );
  if (typeof expected === "number") expect(errors).toEqual([[2, expected]]);
  else
    expect(find(site, "currencies", "currency", "SEK")).toMatchObject({
      unit: expected,
      description: "1,5",
    });
});

test("a literal has a decimal comma only where its parameter is a number", async () => {
  const site = await ordersSite();
  await addModule(site, "STAMP", "() => ({})");
  extend(site, "STAMP", "STAMP", { lines: [{ parameter: "TEXT" }, { parameter: "AMOUNT" }] });
  const [{ program, version }] = rowsOf(site, "F98X11").filter(({ calls }) => calls === "STAMP");
  const rows = ["TEXT", "AMOUNT"].map((name) => `${program};STAMP;${version};${name};L;1,5\n`);
  await importRows(
    site,
    "F98X11",
    `program;calls;version;parameter;valueType;value\n${rows.join("")}`,
  );
  expect(["TEXT", "AMOUNT"].map((name) => find(site, "F98X11", "parameter", name).value)).toEqual([
    "1,5",
    "1.5",
  ]);
});

test.each([
  ["address,name\n9.000,Acme\n", 7742],
  ["address,name\n5,Jos\ufffd\n", 7705],
])("%j is refused", async (text, number) => {
  expect((await importRows(emptyEnvironment(), "F0101", text)).errors).toEqual([[2, number]]);
});

test("a bundle's numbers are taken as they are written", async () => {
  const site = emptyEnvironment();
  const currency = 'currency {"currency":"XBT","unit":1e-8,"threshold":5E-9}';
  await importText(site, bundleOf(currency, 'setting {"name":"ID","value":12345678901234567891}'));
  expect(find(site, "currencies", "currency", "XBT")).toMatchObject({
    unit: "0.00000001",
    threshold: "0.000000005",
  });
  expect(find(site, "settings", "name", "ID").value).toBe("12345678901234567891");
});

test("the default user must be able to sign on, and cannot be deleted", async () => {
  const site = emptyEnvironment();
  add(site.admin, userKind, { user: "GONE", enabled: "N" });
  addOperator(site.admin, "CLERK", {});
  const set = (user) => importRows(site, "settings", `name,value\nDEFAULT_USER,${user}\n`);
  for (const user of ["NOBODY", "GONE"]) expect((await set(user)).errors).toEqual([[2, 7760]]);
  expect(await set("CLERK")).toMatchObject({ added: 1 });
  expect((await set("")).errors).toEqual([[2, 7760]]);
  expect(
    (await importRows(site, "F0092", "user\nADMIN\nGONE\n", { deleting: true })).errors,
  ).toHaveLength(1);
  expect((await importRows(site, "F0092", "user,enabled\nCLERK,N\n")).warnings).toEqual([
    [2, 7761],
  ]);
});

test("rows are the same wherever the file's chunks are cut", async () => {
  const site = emptyEnvironment();
  const bytes = Buffer.from('role;description\r\nA;"Zoë; ""x"""\r\n\r\nB;two\r\nB;again');
  for (let cut = 4; cut < bytes.length; cut++) {
    const chunks = () => [bytes.subarray(0, cut), bytes.subarray(cut)];
    const saved = [];
    const step = ({ after }) => saved.push(after.description);
    const { findings } = await runImport(site.admin, { file: "in", chunks, table: "roles", step });
    expect([saved, findings.inLineOrder().map(({ line }) => line)]).toEqual([
      ['Zoë; "x"', "two"],
      [5],
    ]);
  }
});

test("--delete reaches every page of a long table, and a hopeless file is given up", async () => {
  const site = emptyEnvironment();
  const rows = (count, row) =>
    `address,name\n${Array.from({ length: count }, (_, at) => row(at + 1)).join("\n")}\n`;
  await importRows(
    site,
    "F0101",
    rows(2100, (at) => `${at},A`),
  );
  const odd = rows(1050, (at) => `${2 * at - 1},A`);
  expect(await importRows(site, "F0101", odd, { deleting: true })).toMatchObject({
    deleted: 1050,
    unchanged: 1050,
  });
  const { errors } = await importRows(
    site,
    "F0101",
    rows(12_000, (at) => `${at},A,extra`),
  );
  expect([errors.length, errors.at(-1)]).toEqual([10_001, [0, 7745]]);
});

test("a new user whose row ends before the enabled column is not enabled", async () => {
  const site = emptyEnvironment();
  const text = "user,description,enabled\nSHORT,Cut off\nWHOLE,Says so,Y\n";
  expect((await importRows(site, "F0092", text)).warnings).toEqual([[2, 7741]]);
  await importRows(site, "F0092", "user,description\nPLAIN,No such column\n");
  const flags = ["SHORT", "WHOLE", "PLAIN"].map(
    (user) => find(site, "F0092", "user", user).enabled,
  );
  expect(flags).toEqual(["N", "Y", "Y"]);
});
