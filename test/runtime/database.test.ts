import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { remove } from "../../src/records/records.ts";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { callLog, keptEntries, traceOf } from "../../src/store/tables/call-log.ts";
import { readRevision } from "../../src/store/tables/revision.ts";
import { extend, startHost } from "../support/hosting.ts";
import { ordersWith } from "../support/sites.ts";

const withCalled = ordersWith(
  "CALLED",
  `({ TEXT }, { reject }) => {
    if (TEXT === "fail") throw new Error("broken");
    if (TEXT === "reject") reject("No.");
    return { AMOUNT: TEXT === "lose" ? "1.239" : "1" };
  }`,
);

async function runningHost(fields = {}) {
  const site = await withCalled();
  const row = extend(site, "GUARD", "CALLED", fields);
  const host = startHost(site);
  return { site, row, ...host, reported: () => host.reports.map(({ number }) => number) };
}

test("faults and losses are logged, every call is counted, and the revision stays", async () => {
  const { site, row, fire } = await runningHost();
  const revision = readRevision(site.store);
  for (const NOTE of ["fine", "fail", "lose", "reject"]) await fire({ NOTE });
  await expect
    .poll(() => callCounts.find(site.store, row))
    .toMatchObject({ count: 4, failures: 1, rejections: 1, lastOutcome: "rejected" });
  expect(callLog.select(site.store)).toMatchObject([
    {
      outcome: "failed",
      message: "Extension GUARD failed: broken (5001)",
      user: "ADMIN",
      trace: "",
    },
    { outcome: "loss", message: "'1.239' was cut to '1.23' to fit AMOUNT (P 9,2). (5004)" },
    { outcome: "rejected", message: "No.", calls: "CALLED" },
  ]);
  expect(readRevision(site.store)).toBe(revision);
});

test("a traced extension logs its values, and the log stays bounded", async () => {
  const { site, row, fire, runtime } = await runningHost({ trace: "Y" });
  for (let count = 1; count <= keptEntries + 500; count++) {
    await fire({ NOTE: String(count) });
    if (count % 500 === 0) runtime.writeLog();
  }
  const entries = callLog.select(site.store);
  expect(entries).toHaveLength(keptEntries);
  expect(traceOf(entries[0])).toEqual({
    passed: { TEXT: "501", AMOUNT: "0.00" },
    returned: { TEXT: "501", AMOUNT: "1.00" },
  });

  await fire();
  remove(site.admin, eventExtensionKind, row);
  runtime.writeLog();
  expect([callCounts.select(site.store), runtime.log.pending]).toEqual([[], false]);
});

test("under a lock the host fires on, says so once, and writes the log afterwards", async () => {
  const { site, row, fire, runtime, reported } = await runningHost();
  site.store.run("BEGIN EXCLUSIVE");
  expect((await fire({ NOTE: "reject" }, runtime.signOn({ user: "LATE" }))).message).toBe("No.");
  await expect.poll(reported).toEqual([5052]);
  site.store.run("COMMIT");
  await expect.poll(() => callCounts.find(site.store, row)?.count).toBe(1);
  expect(reported()).toEqual([5052]);
});

test("without its database the host keeps its plan, and follows the one that comes back", async () => {
  const { site, row, fire, runtime, reported } = await runningHost();
  const { file } = site.store;
  await fire();
  const spare = join(site.environment.folder, "spare.db");
  await site.store.database.backup(spare);
  new Database(spare).exec("UPDATE F98X01 SET enabled = 'N'").close();
  site.store.close();
  for (const ending of ["", "-wal", "-shm"]) rmSync(file + ending);

  await expect.poll(reported).toEqual([5050]);
  expect((await fire({}, runtime.signOn({ user: "ADMIN" }))).calls).toEqual([
    { extension: row.extension, outcome: "ok" },
  ]);
  renameSync(spare, file);
  await expect.poll(reported).toEqual([5050, 5051]);
  expect((await fire()).calls).toEqual([]);
});

test("a restore in place is followed even when it brings back the same revision", async () => {
  const { site, fire } = await runningHost();
  const spare = join(site.environment.folder, "spare.db");
  await site.store.database.backup(spare);
  const backup = new Database(spare).exec("UPDATE F98X01 SET enabled = 'N'");
  expect((await fire()).calls).toHaveLength(1);
  await backup.backup(site.store.file);
  backup.close();
  await expect.poll(async () => (await fire()).calls).toEqual([]);
});

test("a missing object fails the call, and is found when it is back", async () => {
  const { site, fire } = await runningHost();
  const objects = join(site.environment.folder, "objects");
  renameSync(objects, `${objects}.away`);
  expect((await fire()).message).toContain("is missing from objects/");
  renameSync(`${objects}.away`, objects);
  expect((await fire()).stopped).toBe(false);
});
