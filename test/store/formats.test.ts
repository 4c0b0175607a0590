import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { denial } from "../../src/records/authority.ts";
import { readRecordHistory } from "../../src/records/history.ts";
import { addressKind } from "../../src/records/kinds/address.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { restoreEnvironment } from "../../src/records/restore.ts";
import { revertChange } from "../../src/records/revert.ts";
import { brokenReferences, damageOf } from "../../src/store/integrity.ts";
import { checkFormat, currentFormat, migrate, migrationFiles } from "../../src/store/migrations.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { databaseFile, locate } from "../../src/store/place.ts";
import { Store } from "../../src/store/store.ts";
import { p98x } from "../support/command.ts";
import { openForTest, scratchFolder } from "../support/environment.ts";
import {
  expectSampleRules,
  writeFormatSample,
  writeReleaseSamples,
} from "../support/format-sample.ts";
import { startHost } from "../support/hosting.ts";

const folder = packageFile("fixtures", "formats");
const samples = () => readdirSync(folder).filter((name) => name.endsWith(".db"));

function newPlace() {
  const place = locate({ home: scratchFolder(), env: "default" });
  mkdirSync(place.folder);
  return place;
}

test("the current format has had every migration", () => {
  expect(migrationFiles()).toHaveLength(currentFormat);
});

test("the current format has a sample", async () => {
  const name = `format-${currentFormat}.db`;
  if (process.env.WRITE_FORMAT_SAMPLE) await writeFormatSample(join(folder, name));
  expect(samples()).toContain(name);
});

test("the current release has samples of what travels", async () => {
  const name = "release-2";
  if (process.env.WRITE_FORMAT_SAMPLE) await writeReleaseSamples(join(folder, name));
  expect(readdirSync(folder)).toContain(name);
});

describe.each(samples())("%s", (name) => {
  test("opens as a database, with its people, authority and history", () => {
    const place = newPlace();
    copyFileSync(join(folder, name), databaseFile(place));
    const { environment, store, admin } = openForTest(place);
    expect([checkFormat(store), damageOf(store), brokenReferences(store)]).toEqual([
      currentFormat,
      [],
      [],
    ]);

    const clerk = signOnOperator(environment, { user: "CLERK" });
    expect(denial(clerk, "change", eventExtensionKind)).toBeUndefined();
    expect(denial(clerk, "delete", eventExtensionKind)).toBeDefined();
    const [last] = readRecordHistory(admin, addressKind, { address: 1001 }, { limit: 1 });
    revertChange(admin, last.change);
    expect(addressKind.read(store, { address: 1001 }).name).toBe("Compañía del Sur");
  });

  test("restores as a backup, checks clean, and fires without a compile", async () => {
    const place = newPlace();
    await restoreEnvironment(place, {}, join(folder, name));
    const site = openForTest(place);
    expect(await checkEnvironment(site.admin)).toEqual([]);
    const { runtime, fire } = startHost(site);
    expect((await fire({ NOTE: "Order" })).NOTE).toBe("Order");
    expect((await fire({ NOTE: "Order" }, runtime.signOn({ user: "CLERK" }))).NOTE).toBe(
      "Order stamped",
    );
    if (name !== "format-8.db") await expectSampleRules(site);
  });
});

test("of several starts on an earlier format, one takes a backup and migrates it", async () => {
  const place = newPlace();
  const earlier = new Store(databaseFile(place), { create: true });
  earlier.run("PRAGMA journal_mode = WAL");
  migrate(earlier, currentFormat - 1);
  earlier.run("INSERT INTO F0092 VALUES ('ADMIN', '', NULL, '', '', '', 'Y', 'Y')");
  earlier.close();

  const start = () => p98x(["check", "--home", place.home, "--env", "default", "--user", "ADMIN"]);
  const ends = await Promise.all([start(), start(), start()]);
  expect(ends.map(({ code }) => code)).toEqual([0, 0, 0]);
  const [kept, ...others] = readdirSync(join(place.folder, "backups"));
  expect(others).toEqual([]);
  const backup = new Store(join(place.folder, "backups", kept));
  expect(checkFormat(backup)).toBe(currentFormat - 1);
  backup.close();

  await restoreEnvironment(place, { user: "ADMIN" }, backup.file);
  expect(checkFormat(openForTest(place).store)).toBe(currentFormat);
});
