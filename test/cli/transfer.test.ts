import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { listings } from "../../src/transfer/listings.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";
import { importText, rowsOf } from "../support/transfer.ts";
import { wireOneKey } from "../support/sites.ts";

function wired() {
  const site = emptyEnvironment();
  wireOneKey(site.admin);
  return { ...site, run: (args, input) => p98x([...args, ...site.flags], { input }) };
}

const rows = readFileSync("fixtures/csv/F98X01.csv", "utf8");

test("list prints aligned text, JSON and CSV", async () => {
  const { run } = wired();
  const [text, json, csv, none] = await Promise.all(
    ["F98X03", "f98x01 --json", "f98x03 --bom", "Labels --json"].map((words) =>
      run(["list", ...words.split(" ")]),
    ),
  );
  expect(text.stdout).toBe(
    "program  extension  description  calls   version\nORDERS   NOTICE                  NOTIFY  V1\n",
  );
  expect(JSON.parse(json.stdout)).toMatchObject([{ data: "F13", enabled: "Y", sequence: 10 }]);
  expect(csv.stdout).toBe(
    "\ufeffprogram,extension,description,calls,version\nORDERS,NOTICE,,NOTIFY,V1\n",
  );
  expect(JSON.parse(none.stdout)).toEqual([]);
});

test("every table of the database can be listed", () => {
  const site = wired();
  const tables = site.store.all(
    "SELECT name FROM sqlite_schema WHERE name GLOB 'F[0-9]*' AND type = 'table'",
  );
  expect(listings.map(({ name }) => name)).toEqual(
    expect.arrayContaining(tables.map(({ name }) => name)),
  );
  for (const { name, columns } of listings) {
    for (const row of rowsOf(site, name)) expect(Object.keys(row)).toEqual(columns);
  }
});

test("a table of several pages is one JSON array", async () => {
  const site = wired();
  const labels = Array.from({ length: 5001 }, (_, index) => `L${index},Text`);
  await importText(site, ["label,text", ...labels].join("\n"), { table: "labels" });
  expect(JSON.parse((await site.run(["list", "labels", "--json"])).stdout)).toHaveLength(5001);
});

test("list needs inquire authority for the table's program", async () => {
  const { admin, flags } = wired();
  addOperator(admin, "CLERK", { P98X01: "inquire" });
  const list = (table) => p98x(["list", table, ...flags.slice(0, -1), "CLERK"]);
  expect(await list("F98X01")).toMatchObject({ code: 0 });
  expect(await list("F0092")).toMatchObject({ code: 1, stdout: "" });
});

test("the journal lists only kinds of record that the operator may inquire on", async () => {
  const { admin, flags } = wired();
  addOperator(admin, "CLERK", { P98X08: "inquire", P98X01: "inquire" });
  const list = (table) => p98x(["list", table, "--json", ...flags.slice(0, -1), "CLERK"]);
  expect(JSON.parse((await list("F98X08")).stdout)).toMatchObject([{ kind: "event-extension" }]);
  expect((await list("changes")).stdout).not.toMatch(/Program ORDERS|User CLERK/);
});

test.each([
  ["utf8", true],
  ["utf16le", true],
  ["utf16be", false],
  ["windows-1252", false],
])("CSV in %s (BOM: %s) gives the same text", async (encoding, addBOM) => {
  const site = wired();
  await site.run(["import", "-", "--table", "F98X01"], iconv.encode(rows, encoding, { addBOM }));
  expect(rowsOf(site, "F98X01")[0].text).toBe("Crédit disponible – €");
});

test("another code page is guessed aloud, unless it is named", async () => {
  const site = wired();
  const bytes = iconv.encode("label,text\nCREDIT,Кредит\n", "windows-1251");
  const send = (...more) => site.run(["import", "-", "--table=labels", ...more], bytes);
  expect((await send()).stderr).toMatch(
    /^(Importing .*\n)*stdin:2: warning: .*Windows-1251.*Кредит.*\(7701\)/,
  );
  expect((await send("--encoding=windows-1251")).stderr).toMatch(/^Nothing to change/);
  expect(rowsOf(site, "labels")).toMatchObject([{ text: "Кредит" }]);
});

test("a dry run shows adds, changes and deletes", async () => {
  const { run } = wired();
  const text = "currency,description,unit,threshold\nUSD,Dollar,0.01,0.005\nARS,Peso,1,0.5\n";
  const { stdout, stderr } = await run(
    ["import", "-", "--table=currencies", "--dry-run", "--delete"],
    text,
  );
  expect(stdout.split("\n").slice(0, 4)).toEqual([
    "add    currency ARS",
    "change currency USD",
    '         description: "US dollar" -> "Dollar"',
    "delete currency CAD",
  ]);
  expect(stderr).toContain("1 added, 1 changed, 6 deleted, 0 unchanged. Nothing was saved.");
});

test("errors go to stderr with file and line, and into the JSON", async () => {
  const bad = rows.replace("F05", "F55");
  const { code, stdout, stderr } = await wired().run(
    ["import", "-", "--table=F98X01", "--json"],
    bad,
  );
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /^(Importing .*\n)*stdin:2: .*\nNothing was imported: stdin has 1 error\. \(6505\)\n$/,
  );
  expect(JSON.parse(stdout)).toMatchObject({
    change: null,
    added: 0,
    errors: [{ line: 2, field: "data" }],
  });
});

test("a bundle goes through a file or a pipe alike", async () => {
  const [{ run }, copy, folder] = [wired(), emptyEnvironment(), scratchFolder()];
  await run(["export", join(folder, "set-up.p98x")]);
  expect(readdirSync(folder)).toEqual(["set-up.p98x"]);
  expect(await p98x(["import", "set-up.p98x", ...copy.flags], { cwd: folder })).toMatchObject({
    code: 0,
  });
  const { stdout } = await p98x(["export", "-", ...copy.flags]);
  expect(stdout).toBe(readFileSync(join(folder, "set-up.p98x"), "utf8"));
});

test("export names a file that it cannot or must not write", async () => {
  const { run, store } = wired();
  expect((await run(["export", store.file])).stderr).toContain("(6508)");
  expect((await run(["export", join(scratchFolder(), "no/folder")])).stderr).toContain("(6507)");
});

test("a control character that another tool stored reaches no terminal", async () => {
  const { run, store } = wired();
  store.run("UPDATE F98X01 SET text = ?", "a\x1b[2J\x9b");
  expect((await run(["list", "F98X01", "--csv"])).stdout).toContain(",a\ufffd[2J\ufffd,");
  expect((await run(["export", "-"])).stdout).toContain('"a\\u001b[2J\\u009b"');
});

test("switching needs inquire authority too, as the rows are printed", async () => {
  const { run, admin } = wired();
  addOperator(admin, "CLERK", { P98X01: "change" });
  const words = ["disable", "ORDERS", "JDES0001", "NOTICE", "--json"];
  const flags = ["--home", admin.environment.home, "--env", admin.environment.name];
  const refused = await p98x([...words, ...flags, "--user", "CLERK"]);
  expect(refused).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("(2205)") });
  expect(JSON.parse((await run(words)).stdout)).toMatchObject([{ enabled: "N" }]);
});
