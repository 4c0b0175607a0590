import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { Runtime } from "../../src/runtime/runtime.ts";
import { withStore } from "../../src/store/store.ts";
import { emptyEnvironment } from "../support/environment.ts";

async function copyAside(store) {
  store.run("PRAGMA wal_checkpoint(TRUNCATE)");
  await store.database.backup(`${store.file}.new`);
  withStore(`${store.file}.new`, (copy) => copy.run("UPDATE revision SET number = 777"));
  return () => renameSync(`${store.file}.new`, store.file);
}

test.skipIf(!existsSync("/proc/locks"))(
  "a host keeps its lock when its file is replaced",
  async () => {
    const { environment, store } = emptyEnvironment();
    const replace = await copyAside(store);
    store.close();
    const runtime = new Runtime(environment);
    onTestFinished(() => runtime.close());
    const old = runtime.setup.store;
    replace();
    await expect.poll(() => runtime.setup.store !== old).toBe(true);
    const lock = ` ${process.pid} \\S+:${statSync(`${store.file}-shm`).ino} `;
    expect(readFileSync("/proc/locks", "utf8")).toMatch(new RegExp(lock));
  },
);

test("an open store follows the file that replaces its own, unless that is no database", async () => {
  const { store } = emptyEnvironment();
  const replace = await copyAside(store);
  const revision = () => store.write(() => store.get("SELECT number FROM revision").number);
  writeFileSync(`${store.file}.junk`, "junk");
  renameSync(`${store.file}.junk`, store.file);
  expect(revision).toThrow(/not a .*database|damaged/);
  replace();
  expect([revision(), store.get("PRAGMA synchronous")]).toEqual([777, { synchronous: 2 }]);
});
