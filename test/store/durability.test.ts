import { once } from "node:events";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { addressKind } from "../../src/records/kinds/address.ts";
import { add } from "../../src/records/records.ts";
import { locate } from "../../src/store/place.ts";
import { addresses } from "../../src/store/tables/addresses.ts";
import { changes } from "../../src/store/tables/journal.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, openForTest, scratchFolder } from "../support/environment.ts";
import { expectToSurviveKills } from "../support/killed-writers.ts";
import { writersFor } from "../support/writers.ts";

const several = (length, start) => Promise.all(Array.from({ length }, (_, index) => start(index)));

test("16 writers of one record meet no busy error and lose no update", async () => {
  const { environment, store, admin } = emptyEnvironment();
  add(admin, addressKind, { address: 1, name: "0" });
  const start = writersFor(environment);
  const writers = await several(16, async () => {
    const writer = start("count", 15);
    await Promise.race([once(writer.child.stdout, "data"), writer.ended]);
    return writer;
  });
  for (const { child } of writers) child.stdin.end();
  const ends = await Promise.all(writers.map(({ ended }) => ended));
  expect(ends).toEqual(Array(16).fill({ code: 0, signal: null, stderr: "" }));
  expect(addresses.find(store, { address: 1 }).name).toBe("240");
  expect(changes.select(store)).toHaveLength(241);
});

test("of six first starts on a missing file, one creates it and all succeed", async () => {
  const home = scratchFolder();
  const ends = await several(6, () => p98x(["init", "--home", home, "--user", "ADMIN"]));
  expect(ends.map(({ code, stderr }) => `${code} ${/\((\d+)\)/.exec(stderr)?.[1]}`).sort()).toEqual(
    ["0 1109", ...Array(5).fill("0 1110")],
  );
  const { environment, flags } = openForTest(locate({ home, env: "default" }));
  expect(readdirSync(environment.folder).filter((name) => name.startsWith("."))).toEqual([]);
  expect(await p98x(["check", ...flags])).toMatchObject({ code: 0 });
});

// test/fleet has the long run.
test("12 kills during writes lose no acknowledged change and leave none half made", () =>
  expectToSurviveKills(12));
