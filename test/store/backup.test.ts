import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { describe, expect, onTestFinished, test } from "vitest";
import { readChanges } from "../../src/records/history.ts";
import { addressKind } from "../../src/records/kinds/address.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { libraryKind } from "../../src/records/kinds/library.ts";
import { add, change } from "../../src/records/records.ts";
import { revertChange } from "../../src/records/revert.ts";
import { replaceFiles } from "../../src/store/backup/replace-files.ts";
import { SetAside } from "../../src/store/backup/set-aside.ts";
import { damageOf } from "../../src/store/integrity.ts";
import { locate } from "../../src/store/place.ts";
import { addresses } from "../../src/store/tables/addresses.ts";
import { readRevision } from "../../src/store/tables/revision.ts";
import { cli, p98x } from "../support/command.ts";
import {
  emptyEnvironment,
  openForTest,
  problemsOf,
  scratchFolder,
  shared,
} from "../support/environment.ts";
import { addModule, extend, startHost } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { addOperator } from "../support/people.ts";
import { writersFor } from "../support/writers.ts";

const member = "source/CUSTOM/JDESRC/PRICE.ts";
const numbersIn = (store) => addresses.select(store).map(({ address }) => address);
const keptBy = ({ stderr }) => /is kept in (.*)\. \(1303\)/.exec(stderr)?.[1];

function withDatabase(file, work) {
  const database = new Database(file);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

const altered = (sql) => (file) => withDatabase(file, (database) => database.exec(sql));

/** An environment with address 1 and the first version of a member, and the bytes of its backup. */
const monday = shared(async () => {
  const opened = emptyEnvironment();
  const at = (path) => join(opened.environment.folder, path);
  const backup = join(scratchFolder(), "backup.db");
  add(opened.admin, addressKind, { address: 1, name: "Before" });
  fs.writeFileSync(at(member), "first version");
  fs.writeFileSync(at("objects/PRICE.1.js"), Buffer.from([0, 255, 13, 10]));
  fs.writeFileSync(at("rate.sh"), "#!/bin/sh\n", { mode: 0o750 });
  fs.symlinkSync("../rate.sh", at("menus/link"));
  expect(await p98x(["backup", backup, ...opened.flags])).toMatchObject({ code: 0 });
  return { ...opened, bytes: fs.readFileSync(backup) };
});

/** A private copy of Monday's environment and of its backup. The environment then moves on. */
async function backedUp() {
  const { bytes, ...opened } = await monday();
  const at = (path) => join(opened.environment.folder, path);
  const backup = join(scratchFolder(), "monday's backup.db");
  fs.writeFileSync(backup, bytes);

  add(opened.admin, addressKind, { address: 2, name: "After" });
  fs.writeFileSync(at(member), "second version");
  fs.writeFileSync(at("plugins/later.js"), "");
  fs.rmSync(at("objects/PRICE.1.js"));
  const restore = (file = backup) => p98x(["restore", file, ...opened.flags]);
  return { ...opened, at, backup, restore };
}

test("a restore reaches open connections, with a revision that they have not seen", async () => {
  const { store, admin, at, restore } = await backedUp();
  const seen = readRevision(store);
  const first = await restore();
  expect(first.code).toBe(0);
  expect(numbersIn(store)).toEqual([1]);
  expect(readRevision(store)).toBeGreaterThan(seen);
  expect(fs.readFileSync(at(member), "utf8")).toBe("first version");
  expect([...fs.readFileSync(at("objects/PRICE.1.js"))]).toEqual([0, 255, 13, 10]);
  expect(fs.readdirSync(at("plugins"))).toEqual([]);

  const [line] = readChanges(admin, { limit: 1 });
  expect(line).toMatchObject({ user: "ADMIN", summary: "Restored from monday's backup.db." });
  expect(problemsOf(() => revertChange(admin, line.change))[0].number).toBe(2225);

  expect(await restore(keptBy(first))).toMatchObject({ code: 0 });
  expect(numbersIn(store)).toEqual([1, 2]);
  expect(fs.readFileSync(at(member), "utf8")).toBe("second version");
  expect(fs.readdirSync(at("plugins"))).toEqual(["later.js"]);
});

test("a running host follows a restore, even to a revision with the number that it has", async () => {
  const site = await ordersSite();
  await addModule(site, "STAMP", `() => ({ TEXT: "stamped" })`);
  const row = extend(site, "STAMP", "STAMP");
  const backup = join(scratchFolder(), "backup.db");
  expect(await p98x(["backup", backup, ...site.flags])).toMatchObject({ code: 0 });
  change(site.admin, eventExtensionKind, row, { ...row, enabled: "N" });
  altered(`UPDATE revision SET number = ${readRevision(site.store)}`)(backup);

  const { fire } = startHost(site);
  expect((await fire()).NOTE).toBe("");
  expect(await p98x(["restore", backup, ...site.flags])).toMatchObject({ code: 0 });
  await expect.poll(async () => (await fire()).NOTE).toBe("stamped");
});

test("a backup makes a whole environment where there was none, through a pipe too", async () => {
  const { flags } = await backedUp();
  const place = locate({ home: join(scratchFolder(), "new"), env: "copy" });
  const input = execFileSync(process.execPath, [cli, "backup", "-", ...flags], { stdio: "pipe" });
  const restored = await p98x(["restore", "-", "--home", place.home, "--env", "copy"], { input });
  expect(restored).toMatchObject({ code: 0, stderr: expect.not.stringContaining("kept") });
  expect(numbersIn(openForTest(place).store)).toEqual([1, 2]);
  expect(fs.statSync(join(place.folder, "rate.sh")).mode & 0o777).toBe(0o750);
  expect(fs.readlinkSync(join(place.folder, "menus/link"))).toBe("../rate.sh");
});

test("with a writer at work, a backup is one moment, and a restore loses no saved change", async () => {
  const { environment, store, flags } = emptyEnvironment();
  const writer = writersFor(environment)("pairs", 2);
  await expect.poll(() => writer.acknowledged().length).toBeGreaterThan(0);
  const backup = join(scratchFolder(), "backup.db");
  expect(await p98x(["backup", backup, ...flags])).toMatchObject({ code: 0 });
  const restored = await p98x(["restore", backup, ...flags]);
  expect(restored.code).toBe(0);
  const sofar = writer.acknowledged().length;
  await expect.poll(() => writer.acknowledged().length).toBeGreaterThan(sofar);
  writer.child.kill();
  expect((await writer.ended).stderr).toBe("");

  const numbersOf = (file) =>
    withDatabase(file, (db) => db.prepare("SELECT address FROM F0101").pluck().all());
  expect(numbersOf(backup).length % 2).toBe(0);
  const somewhere = new Set([...numbersOf(keptBy(restored)), ...numbersIn(store)]);
  expect(writer.acknowledged().filter((address) => !somewhere.has(address))).toEqual([]);
  expect(damageOf(store)).toEqual([]);
});

test("an application's own database is saved and restored while it is open", async () => {
  const { environment, flags } = emptyEnvironment();
  const backup = join(scratchFolder(), "backup.db");
  const ledger = new Database(join(environment.folder, "ledger.data"));
  onTestFinished(() => void ledger.close());
  const amounts = (database) => database.prepare("SELECT amount FROM vouchers").pluck().all();
  ledger.exec(`PRAGMA journal_mode = WAL; CREATE TABLE vouchers (amount);
    INSERT INTO vouchers VALUES (1); BEGIN; INSERT INTO vouchers VALUES (2)`);
  expect(await p98x(["backup", backup, ...flags])).toMatchObject({ code: 0 });
  ledger.exec("COMMIT");

  const restored = await p98x(["restore", backup, ...flags]);
  expect([restored.code, amounts(ledger)]).toEqual([0, [1]]);
  ledger.exec("INSERT INTO vouchers VALUES (3)");
  expect(withDatabase(ledger.name, amounts)).toEqual([1, 3]);

  const home = scratchFolder();
  expect(await p98x(["restore", keptBy(restored), "--home", home])).toMatchObject({ code: 0 });
  expect(withDatabase(join(home, "default", "ledger.data"), amounts)).toEqual([1, 2]);
});

test("an application's damaged database is saved as it is, and replaced with its log", async () => {
  const { environment, flags } = emptyEnvironment();
  const [backup, ledger] = [join(scratchFolder(), "b.db"), join(environment.folder, "ledger.db")];
  altered("CREATE TABLE vouchers AS SELECT 1 AS amount")(ledger);
  expect(await p98x(["backup", backup, ...flags])).toMatchObject({ code: 0 });
  const damaged = fs.readFileSync(ledger).fill(0x55, 16);
  fs.writeFileSync(ledger, damaged);
  fs.writeFileSync(`${ledger}-wal`, "stale");

  const restored = await p98x(["restore", backup, ...flags]);
  expect([restored.code, fs.existsSync(`${ledger}-wal`)]).toEqual([0, false]);
  const one = (sql) => (database) => database.prepare(sql).pluck().get();
  expect(withDatabase(ledger, one("SELECT amount FROM vouchers"))).toBe(1);
  const saved = one("SELECT content FROM backup_files WHERE path = 'ledger.db'");
  expect(withDatabase(keptBy(restored), saved)).toEqual(damaged);
});

test("a file that is as it was stays in place, so a lock on it still counts", async () => {
  const { at, restore } = await backedUp();
  fs.chmodSync(at("rate.sh"), 0o600);
  const { ino } = fs.statSync(at("rate.sh"));
  expect(await restore()).toMatchObject({ code: 0 });
  expect(fs.statSync(at("rate.sh"))).toMatchObject({ ino, mode: 0o100750 });
});

test("a file that an application creates during a restore is not deleted", async () => {
  const { environment } = emptyEnvironment();
  const file = join(environment.folder, "ledger.new");
  fs.writeFileSync(file, "");
  const created = fs.statSync(file).birthtimeMs;
  const aside = new SetAside(environment.folder, new Date().toISOString());
  await replaceFiles(aside, scratchFolder(), [], created - 1);
  expect(fs.existsSync(file)).toBe(true);
  await replaceFiles(aside, scratchFolder(), [], created + 1);
  expect(fs.existsSync(file)).toBe(false);
});

test("a file that is too large for a backup is named", async () => {
  const { flags, at, backup } = await backedUp();
  fs.truncateSync(at(member), 501 * 2 ** 20);
  const { code, stderr } = await p98x(["backup", backup, ...flags]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/PRICE\.ts.*limit of 500 MB/)]);
});

test("a restore waits for a change that is in progress", async () => {
  const { environment, store, restore } = await backedUp();
  store.run("BEGIN IMMEDIATE");
  const restoring = restore();
  const unpacked = () => fs.readdirSync(environment.folder, { recursive: true });
  await expect.poll(() => unpacked().some((path) => /^\.restore-.*-wal$/.test(path))).toBe(true);
  store.run("UPDATE F0101 SET name = 'Late'");
  store.run("COMMIT");
  const kept = keptBy(await restoring);
  expect(addresses.select(store)).toMatchObject([{ name: "Before" }]);
  expect(withDatabase(kept, (db) => db.prepare("SELECT name FROM F0101").pluck().get())).toBe(
    "Late",
  );
});

describe("over a database that cannot be read", () => {
  const overwrite = (start, end) => (file) =>
    fs.writeFileSync(file, fs.readFileSync(file).fill(0x55, start, end));
  const addressPage = "SELECT rootpage FROM sqlite_schema WHERE name = 'F0101'";
  const startOf = (file) =>
    (withDatabase(file, (db) => db.prepare(addressPage).pluck().get()) - 1) * 4096;
  test.each([
    ["is text", (file) => fs.writeFileSync(file, "not a database\n".repeat(500))],
    ["is empty", (file) => fs.writeFileSync(file, "")],
    ["is cut short", (file) => fs.truncateSync(file, 9000)],
    ["has lost a page", (file) => overwrite(startOf(file), startOf(file) + 4096)(file)],
    ["has lost its users", altered("DROP TABLE F0092")],
    ["has lost its schema", overwrite(100, 4096)],
    ["is of a later format", (file) => withDatabase(file, (db) => db.pragma("user_version = 999"))],
  ])("because it %s, a restore works and keeps its bytes", async (_name, spoil) => {
    const { environment, store, restore } = await backedUp();
    const seen = readRevision(store);
    store.close();
    spoil(store.file);
    const bytes = fs.readFileSync(store.file);
    const restored = await restore();
    expect(restored).toMatchObject({ code: 0 });
    expect(fs.readFileSync(join(keptBy(restored), "p98x.db")).equals(bytes)).toBe(true);
    expect(fs.readFileSync(join(keptBy(restored), member), "utf8")).toBe("second version");
    const reopened = openForTest(environment).store;
    expect([numbersIn(reopened), damageOf(reopened)]).toEqual([[1], []]);
    expect(readRevision(reopened)).toBeGreaterThan(seen);
  });

  test("a connection that stayed open follows the restore", async () => {
    const { store, admin, restore } = await backedUp();
    store.run("PRAGMA wal_checkpoint(TRUNCATE)");
    expect(numbersIn(store)).toEqual([1, 2]);
    // In another process, because closing the file here would release this one's locks.
    execFileSync("dd", ["if=/dev/zero", `of=${store.file}`, "count=1", "conv=notrunc"], {
      stdio: "pipe",
    });
    expect(await restore()).toMatchObject({ code: 0 });
    add(admin, addressKind, { address: 3, name: "Afterwards" });
    expect([numbersIn(store), damageOf(store)]).toEqual([[1, 3], []]);
  });
});

const renamed = (path) =>
  altered(`UPDATE backup_files SET path = '${path}' WHERE path = 'rate.sh'`);

test.each([
  ["is missing", (file) => fs.rmSync(file), 7601],
  ["is empty", (file) => fs.writeFileSync(file, ""), 1305],
  ["is a bundle", (file) => fs.writeFileSync(file, '{"format": 1}'), 1305],
  ["is cut short", (file) => fs.truncateSync(file, fs.statSync(file).size - 4096), 1306],
  ["is of a later format", altered("PRAGMA user_version = 999"), 1103],
  ["lacks a table", altered("DROP TABLE F98X05"), 1306],
  [
    "has an altered file",
    altered("UPDATE backup_files SET content = x'00' WHERE type = 'file'"),
    1306,
  ],
  ["has a path that climbs", renamed("menus/../../../escaped"), 1306],
  ["has a path through a link", renamed("menus/link/escaped"), 1306],
  ["has a file in the database's place", renamed("p98x.db-wal"), 1306],
])("a backup that %s is refused, and nothing changes", async (_name, spoil, number) => {
  const { environment, store, at, backup, restore } = await backedUp();
  const names = fs.readdirSync(environment.folder, { recursive: true });
  spoil(backup);
  const { code, stderr } = await restore();
  expect([code, stderr]).toEqual([1, expect.stringContaining(`(${number})`)]);
  expect(stderr).toContain(backup);
  expect(numbersIn(store)).toEqual([1, 2]);
  expect(fs.readFileSync(at(member), "utf8")).toBe("second version");
  expect(fs.readdirSync(environment.folder, { recursive: true })).toEqual(names);
});

test("a backup replaces an earlier backup and nothing else", async () => {
  const { store, flags, at, backup } = await backedUp();
  const numberOf = async (...args) => /\((\d+)\)/.exec((await p98x([...args, ...flags])).stderr)[1];
  expect(await numberOf("backup", backup)).toBe("1301");
  for (const file of [at(member), at("menus"), store.file, `${store.file}-wal`]) {
    expect(await numberOf("backup", file)).toBe("1307");
  }
  expect(await numberOf("backup", at("no/such/backup.db"))).toBe("1308");
  expect(await numberOf("restore", store.file)).toBe("1312");
});

test("only an administrator backs up or restores, and --read-only allows just the first", async () => {
  const { admin, environment, backup } = await backedUp();
  addOperator(admin, "CLERK", { "*ALL": "inquire add change delete run" });
  const as = async (user, ...args) =>
    (await p98x([...args, backup, "--home", environment.home, "--user", user])).stderr;
  expect(await as("CLERK", "backup")).toContain("(2206)");
  expect(await as("CLERK", "restore")).toContain("(2206)");
  expect(await as("ADMIN", "--read-only", "backup")).toContain("(1301)");
  expect(await as("ADMIN", "--read-only", "restore")).toContain("(2207)");
});

test("a backup says which libraries lie outside it", async () => {
  const { admin, flags } = emptyEnvironment();
  const path = scratchFolder();
  add(admin, libraryKind, { library: "SHOP", path });
  const { code, stderr } = await p98x(["backup", join(path, "backup.db"), ...flags]);
  expect([code, stderr.match(/library \w+ is in [^,]+/g)]).toEqual([
    0,
    [`library SHOP is in ${path}`],
  ]);
});
