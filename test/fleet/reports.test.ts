import { afterAll, beforeAll, expect, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { extend as extendWith } from "../../src/extending/extend.ts";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { callLog } from "../../src/store/tables/call-log.ts";
import { followers } from "../../src/store/tables/fleet.ts";
import { trialCounts } from "../../src/store/tables/trials.ts";
import { p98x } from "../support/command.ts";
import {
  cutOverSite,
  publicKey,
  publishOnce,
  startFollower,
  startWatching,
} from "../support/fleet.ts";
import { orders } from "../support/hosting.ts";
import { sql, startPostgres } from "../support/postgres.ts";

let server;
beforeAll(async () => void (server = await startPostgres()));
afterAll(() => server.remove());

const prepare = async () => [await cutOverSite(), server.url(await server.createDatabase())];

test("counts, trials, log entries and declarations reach the environment, once each", async () => {
  const [site, url] = await prepare();
  const lines = [
    { operation: "If", expression: "TOTAL GT 10" },
    { operation: "Reject", expression: "'Too much.'" },
  ];
  const key = { program: "ORDERS", event: "JDES0004", extension: "CAP" };
  await extendWith(site.admin, { ...key, state: "on trial", logic: { lines } });
  await publishOnce(site, url);
  const host = await startFollower(site, url);
  for (const values of [{ TOTAL: 5 }, { TOTAL: 50 }]) await host.fire(values);
  await host.fire({ NOTE: "bad" });
  const variables = { NOTE: orders.files.ORDER.NOTE };
  host.session.attach("ORDERS", { variables });
  await host.runtime.close();
  const from = ["--from", url, "--key", publicKey(site)];
  expect((await p98x(["fire", "ORDERS", "JDES0004", "--set", "NOTE=no", ...from])).code).toBe(1);

  // As if the publisher had died between storing the reports and deleting them.
  await sql(url, "CREATE TABLE kept AS TABLE p98x.reports");
  await publishOnce(site, url);
  await sql(url, "INSERT INTO p98x.reports OVERRIDING SYSTEM VALUE TABLE kept");
  await publishOnce(site, url);
  expect(await sql(url, "TABLE p98x.reports")).toEqual([]);
  expect(callCounts.find(site.store, site.rows.OLD)).toMatchObject({
    count: 4,
    failures: 1,
    rejections: 1,
  });
  expect(trialCounts.select(site.store)).toMatchObject([{ rejections: 1 }]);
  const entries = callLog.select(site.store);
  expect(entries.map(({ extension, outcome }) => `${extension} ${outcome}`).sort()).toEqual([
    "CAP rejected",
    "OLD failed",
    "OLD rejected",
  ]);
  expect(entries.find(({ outcome }) => outcome === "failed").stack).toContain(
    `${site.environment.folder}/source/CUSTOM/JDESRC/CALLED.ts:3`,
  );
  expect((await checkEnvironment(site.admin)).map(({ number }) => number)).toContain(8002);
});

test("with no publisher, PostgreSQL and the host keep a bounded amount, and drops are counted", async () => {
  const [site, url] = await prepare();
  await publishOnce(site, url);
  const report =
    "SELECT p98x.report('full', '{}', n, '{}', false) AS taken FROM generate_series(1, 20) n";
  expect((await sql(url, report)).filter(({ taken }) => taken)).toHaveLength(8);

  const host = await startFollower(site, url);
  const firings = 5000;
  await Promise.all(Array.from({ length: firings }, () => host.fire({ NOTE: "no" })));
  await startWatching(site, url);
  await expect.poll(() => callCounts.find(site.store, site.rows.OLD)?.rejections).toBe(firings);
  const dropped = () => followers.select(site.store)[0].dropped;
  await expect.poll(() => callLog.select(site.store).length + dropped()).toBe(firings);
  expect(dropped()).toBeGreaterThan(0);
});

test("a report that is malformed is counted as lost, and holds up no other", async () => {
  const [site, url] = await prepare();
  await publishOnce(site, url);
  const status = { name: "odd", version: "", folder: "", revision: 1, fault: "", dropped: 0 };
  const counts = {
    ...site.rows.OLD,
    count: 1,
    rejections: 0,
    failures: 0,
    failing: 0,
    microseconds: 1,
    slowest: 1,
    lastAt: new Date().toISOString(),
    lastOutcome: "ok",
  };
  const bodies = [
    "{",
    { counts: [counts, { ...counts, lastOutcome: "odd" }] },
    { counts: [{ ...counts, count: -5 }] },
    { entries: [{ trace: "[]" }] },
    {
      declarations: [
        { program: "ORDERS", host: "odd", items: "[1]", since: "", lastAt: "", ended: "N" },
      ],
    },
    { counts: [counts] },
  ];
  for (const [index, body] of bodies.entries()) {
    await sql(url, "SELECT p98x.report('odd', $1, $2, $3, false)", [status, index + 1, body]);
  }
  await publishOnce(site, url);
  expect(followers.select(site.store)).toMatchObject([{ name: "odd", lost: 5 }]);
  expect(callCounts.select(site.store)).toMatchObject([{ count: 1 }]);
});
