import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { initEnvironment } from "../../src/records/init.ts";
import { openEnvironment } from "../../src/store/environment.ts";
import { locate } from "../../src/store/place.ts";
import { copyEnvironment } from "../../src/store/scratch.ts";
import { libraries, libraryFolder } from "../../src/store/tables/libraries.ts";
import { openForTest, scratchFolder } from "../support/environment.ts";

function closedEnvironment(paths = () => ({})) {
  const place = locate({ home: scratchFolder(), env: "live" });
  initEnvironment(place, "ADMIN");
  const { store } = openEnvironment(place);
  for (const [library, path] of Object.entries(paths(place))) {
    store.run(
      "INSERT INTO libraries (library, description, path) VALUES (?, 'x', ?)",
      library,
      path,
    );
  }
  store.close();
  return place;
}

test("an application's database is copied with what is still in its log", async () => {
  const place = closedEnvironment();
  const script = `const database = new (require("better-sqlite3"))(process.argv[1]);
    database.exec("PRAGMA journal_mode = WAL; CREATE TABLE t (a); INSERT INTO t VALUES (1)");
    database.exec("BEGIN; INSERT INTO t VALUES (2)");
    process.stdin.on("end", () => database.close()).resume();
    console.log("ready");`;
  const writer = spawn(process.execPath, ["-e", script, join(place.folder, "ledger.data")]);
  onTestFinished(() => void writer.kill());
  await once(writer.stdout, "data");

  const copy = await copyEnvironment(place, scratchFolder());
  expect(fs.readdirSync(copy.folder).filter((name) => /-(wal|shm)$/.test(name))).toEqual([]);
  const database = new Database(join(copy.folder, "ledger.data"));
  expect(database.prepare("SELECT a FROM t").pluck().all()).toEqual([1]);
  database.close();
});

test("no library or link of the copy leads to a folder of the original", async () => {
  const checkout = scratchFolder();
  fs.mkdirSync(join(checkout, "SRC"));
  fs.writeFileSync(join(checkout, "SRC/A.ts"), "member");
  const place = closedEnvironment(({ folder }) => ({
    OUTSIDE: checkout,
    INSIDE: join(folder, "source/LINKED"),
    RELATIVE: join("..", "..", checkout.split("/").at(-1)),
  }));
  fs.symlinkSync(checkout, join(place.folder, "source/LINKED"));
  fs.symlinkSync(place.folder, join(place.folder, "source/CIRCLE"));

  const copy = await copyEnvironment(place, scratchFolder());
  const { store } = openForTest(copy);
  for (const library of ["OUTSIDE", "INSIDE", "RELATIVE"]) {
    const folder = join(libraryFolder(copy, libraries.find(store, { library })), "SRC");
    expect(fs.readFileSync(join(folder, "A.ts"), "utf8")).toBe("member");
    fs.writeFileSync(join(folder, "B.ts"), "new");
  }
  expect(fs.readdirSync(join(checkout, "SRC"))).toEqual(["A.ts"]);
});

test("an environment that is not there is refused as usual", async () => {
  const place = locate({ home: scratchFolder(), env: "none" });
  await expect(copyEnvironment(place, scratchFolder())).rejects.toThrow(/p98x init/);
});
