import * as fs from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { describe, expect, onTestFinished, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { addressKind } from "../../src/records/kinds/address.ts";
import { fileKind } from "../../src/records/kinds/file.ts";
import { add } from "../../src/records/records.ts";
import { restoreEnvironment } from "../../src/records/restore.ts";
import { Staging } from "../../src/records/staging.ts";
import { writeBackup } from "../../src/store/backup/write.ts";
import { openEnvironment } from "../../src/store/environment.ts";
import { locate } from "../../src/store/place.ts";
import { atOneMoment } from "../../src/store/recovery/one-moment.ts";
import { addresses } from "../../src/store/tables/addresses.ts";
import { clearLeftovers, WorkFolder } from "../../src/store/work-folder.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, problemsOf, scratchFolder } from "../support/environment.ts";
import { before, killedBefore, withoutLinksOrModes } from "../support/file-faults.ts";
import { bundleOf, exportText } from "../support/transfer.ts";

function site() {
  const opened = emptyEnvironment();
  const at = (path) => join(opened.environment.folder, path);
  const told = [];
  return {
    ...opened,
    at,
    told,
    read: (path) => (fs.existsSync(at(path)) ? fs.readFileSync(at(path), "utf8") : undefined),
    write: (path, text) => fs.writeFileSync(at(path), text),
    hidden: () => fs.readdirSync(at("")).filter((name) => name.startsWith(".")),
    reopen: () =>
      openEnvironment(opened.environment, { report: (each) => told.push(each) }).store.close(),
  };
}

const numbersOf = (messages) => messages.map(({ number }) => number);
const keptIn = (text) => /is kept in (\S+)\.(?: \(140[35]\)|$)/m.exec(text)[1];

describe("a change that was killed before its commit", () => {
  /** It changed one file, deleted one and added one in a new folder. */
  function abandoned() {
    const made = site();
    for (const name of ["changed", "deleted"]) made.write(`menus/${name}`, "old");
    const staging = new Staging(made.environment.folder);
    const file = { bytes: Buffer.from("uncommitted"), executable: false };
    staging.files.set("menus/changed", file).set("menus/deleted", undefined);
    staging.files.set("plugins/new/added", file);
    staging.place(1);
    return made;
  }

  test("is absent once the environment is opened", () => {
    const { reopen, read, at, hidden, told } = abandoned();
    reopen();
    expect([read("menus/changed"), read("menus/deleted")]).toEqual(["old", "old"]);
    expect([fs.readdirSync(at("plugins")), hidden(), numbersOf(told)]).toEqual([[], [], [1401]]);
  });

  test("is in no export of a session that was already open", async () => {
    const text = await exportText(abandoned());
    expect(text).toContain("menus/deleted");
    expect(text).not.toContain("uncommitted");
  });

  test.each(["menus/changed", "menus/deleted"])("leaves a later edit of %s", async (path) => {
    const { reopen, read, write, told, admin } = abandoned();
    write(path, "a day of work");
    reopen();
    expect([read(path), numbersOf(told)]).toEqual(["a day of work", [1401, 1402, 1403]]);
    expect(fs.readFileSync(keptIn(told[2].text), "utf8")).toBe("old");

    const notes = async () => (await checkEnvironment(admin)).filter((it) => it.number === 1408);
    const [note] = await notes();
    expect(note.text).toContain(path);
    fs.rmSync(note.file);
    expect(await notes()).toEqual([]);
  });

  test("leaves a later edit of a file that it added", () => {
    const { reopen, read, write, told } = abandoned();
    write("plugins/new/added", "mine");
    reopen();
    expect([read("plugins/new/added"), numbersOf(told)]).toEqual(["mine", [1401, 1402]]);
  });

  test("is recovered from the first release's manifest too, which has no hashes", () => {
    const { reopen, read, write, at, hidden } = abandoned();
    const manifest = `${hidden()[0]}/manifest.json`;
    const files = JSON.parse(read(manifest)).files.map(({ path, existed }) => ({ path, existed }));
    write(manifest, JSON.stringify({ change: 1, files }));
    write("menus/changed", "a day of work");
    fs.utimesSync(at("menus/changed"), new Date(), new Date(Date.now() + 60_000));
    reopen();
    const paths = ["menus/changed", "menus/deleted", "plugins/new/added"];
    expect(paths.map(read)).toEqual(["a day of work", "old", undefined]);
  });
});

test("a reading that an import overtakes is made again", async () => {
  const { environment, admin, read } = site();
  const seen = [];
  await atOneMoment(environment, (confirm) => {
    seen.push(read("menus/a"));
    if (seen.length === 1) add(admin, fileKind, { path: "menus/a", content: "new" });
    confirm();
  });
  expect(seen).toEqual([undefined, "new"]);
});

describe("a restore", () => {
  const paths = ["menus/a", "menus/b", "menus/c"];

  /** The backup has three old files. The environment has moved on, and has an address. */
  function movedOn() {
    const made = site();
    const backup = join(scratchFolder(), "backup.db");
    for (const path of paths) made.write(path, "old");
    writeBackup(made.environment, backup);
    for (const path of paths) made.write(path, "new");
    add(made.admin, addressKind, { address: 1, name: "Later" });
    const restore = (options) => p98x(["restore", backup, ...made.flags], options);
    const state = () => [addresses.select(made.store).length, ...paths.map(made.read)];
    return { ...made, backup, restore, state };
  }

  test.each([
    ["before its plan", "renameSync", "p98x-restore.json"],
    ["between its plan and its commit", "mkdirSync", "default/objects"],
  ])("that is killed %s is absent", async (_when, call, ending) => {
    const { restore, reopen, state, hidden, told } = movedOn();
    expect((await restore(killedBefore(call, ending))).code).toBe(null);
    expect(hidden()).toHaveLength(1);
    reopen();
    expect([state(), hidden(), told]).toEqual([[1, "new", "new", "new"], [], []]);
  });

  test("that is killed among the files is finished, and keeps an edit made since", async () => {
    const { restore, reopen, state, write, hidden, told } = movedOn();
    await restore(killedBefore("renameSync", "menus/b"));
    expect(state()).toEqual([0, "old", "new", "new"]);
    write("menus/a", "edited after its turn");
    write("menus/c", "edited before its turn");
    reopen();
    expect([state(), hidden()]).toEqual([[0, "edited after its turn", "old", "old"], []]);
    expect(numbersOf(told)).toEqual([1404, 1407, 1405]);
    expect(fs.readFileSync(keptIn(told[2].text), "utf8")).toBe("edited before its turn");
  });

  test("that cannot be finished keeps the environment shut, except to another", async () => {
    const { environment, restore, reopen, state, write, hidden, backup } = movedOn();
    await restore(killedBefore("renameSync", "menus/b"));
    write(`${hidden()[0]}/p98x-restore.json`, "spoilt");
    expect(numbersOf(problemsOf(reopen))).toEqual([1406]);
    await restoreEnvironment(environment, { user: "ADMIN" }, backup);
    reopen();
    expect([state(), hidden()]).toEqual([[0, "old", "old", "old"], []]);
  });

  test("into a new environment leaves no half of one when it is killed", async () => {
    const { backup } = movedOn();
    const place = locate({ home: scratchFolder(), env: "default" });
    const args = ["restore", backup, "--home", place.home];
    await p98x(args, killedBefore("linkSync", "default/p98x.db"));
    expect(numbersOf(problemsOf(() => openEnvironment(place)))).toEqual([1102]);
    await restoreEnvironment(place, {}, backup);
    openEnvironment(place).store.close();
    expect(fs.readdirSync(place.folder).filter((name) => name.startsWith("."))).toEqual([]);
  });

  test("keeps and names a file that is saved a moment before it is replaced", async () => {
    const { restore, state } = movedOn();
    const save = `fs.writeFileSync(paths[0] + "~", "saved"); fs.renameSync(paths[0] + "~", paths[0])`;
    const { stderr } = await restore(before("renameSync", "menus/b", save));
    expect(state()).toEqual([0, "old", "old", "old"]);
    expect(fs.readFileSync(keptIn(stderr), "utf8")).toBe("saved");
  });

  test.each(["WAL", "DELETE"])("keeps a late save to a database in %s mode", async (mode) => {
    const { environment, at, backup, restore } = movedOn();
    const books = new Database(at("books.db"));
    onTestFinished(() => void books.close());
    books.exec(`PRAGMA journal_mode = ${mode}; CREATE TABLE saves AS SELECT 1 AS number`);
    await p98x(["backup", backup, "--home", environment.home, "--user", "ADMIN"]);
    const driver = JSON.stringify(join(process.cwd(), "node_modules", "better-sqlite3"));
    const save = `new (require(${driver}))(${JSON.stringify(books.name)})
      .exec("INSERT INTO saves VALUES (2)").close()`;
    const { stderr } = await restore(before("renameSync", "p98x-restore.json", save));
    const kept = new Database(keptIn(stderr));
    onTestFinished(() => void kept.close());
    const saves = (database) => database.prepare("SELECT number FROM saves").pluck().all();
    expect([saves(books), saves(kept)]).toEqual([[1], [1, 2]]);
  });

  test("loses nothing that is written to a file which a program keeps open", async () => {
    const { at, restore } = movedOn();
    const descriptor = fs.openSync(at("menus/a"), "a");
    const { stderr } = await restore();
    fs.writeSync(descriptor, " and more");
    fs.closeSync(descriptor);
    const [, folder] = /moved to (\S+)\. \(1407\)/.exec(stderr);
    expect(fs.readFileSync(join(folder, "menus/a"), "utf8")).toBe("new and more");
  });
});

test("a killed run's work folder is cleared, and neither a live one's nor a person's", async () => {
  const { flags } = site();
  const folder = scratchFolder();
  await p98x(["backup", join(folder, "b.db"), ...flags], killedBefore("renameSync", "b.db"));
  expect(fs.readdirSync(folder)).toHaveLength(1);
  fs.mkdirSync(join(folder, ".backup-config"));
  fs.writeFileSync(join(folder, ".backup-config", "notes"), "");
  const live = WorkFolder.create(folder, ".backup");
  clearLeftovers(folder);
  const left = fs.readdirSync(folder).map((name) => join(folder, name));
  expect(left.sort()).toEqual([live.path, join(folder, ".backup-config")].sort());
  live.remove();
});

test("init, import, backup and restore work on a disk without hard links or modes", async () => {
  const home = scratchFolder();
  const [backup, file] = [join(home, "b.db"), join(home, "default", "menus", "a")];
  const run = async (args, input = "") => {
    const ended = await p98x([...args, "--home", home], { ...withoutLinksOrModes(), input });
    expect(ended).toMatchObject({ code: 0 });
  };
  await run(["init"]);
  fs.writeFileSync(file, "old");
  await run(["backup", backup]);
  await run(["import", "-"], bundleOf(`file {"path":"menus/a"}`, "  |new"));
  expect(fs.readFileSync(file, "utf8")).toBe("new");
  await run(["restore", backup]);
  expect(fs.readFileSync(file, "utf8")).toBe("old");
});
