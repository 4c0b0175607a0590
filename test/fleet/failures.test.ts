// Whatever happens, no host sees half a cut-over, goes back, uses what is unsigned, or fails a firing.
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import pg from "pg";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { FleetStatus } from "../../src/store/fleet-status.ts";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { scratchFolder } from "../support/environment.ts";
import { calledOn, cutOverSite, numbersOf, publishOnce, spawnPublisher } from "../support/fleet.ts";
import { publicKey, startFollower, startWatching } from "../support/fleet.ts";
import { sql, startPooler, startPostgres } from "../support/postgres.ts";

let server;
beforeAll(async () => void (server = await startPostgres()));
afterAll(() => server.remove());

const newDatabase = async () => server.url(await server.createDatabase());
const summary = ({ store }) => new FleetStatus(store).summary().text;

/** Hosts that fire all the time. `verify` stops them, and checks all that they saw and reported. */
async function steadyHosts(site, url, count = 2) {
  const hosts = await Promise.all(Array.from({ length: count }, () => startFollower(site, url)));
  const seen = new Set();
  let [firings, wentBack, running] = [0, false, true];
  const loops = hosts.map(async (host) => {
    for (let last = 0; running; firings++, await pause(5)) {
      seen.add(await calledOn(host));
      const revision = host.runtime.setup.read(({ head }) => head.revision);
      [wentBack, last] = [wentBack || revision < last, revision];
    }
  });
  const stop = () => ((running = false), Promise.all(loops));
  onTestFinished(stop);
  const counted = () => callCounts.select(site.store).reduce((sum, row) => sum + row.count, 0);
  return {
    hosts,
    reach: (name) =>
      expect
        .poll(() => Promise.all(hosts.map(calledOn)).finally(() => (firings += count)))
        .toEqual(hosts.map(() => name)),
    async verify({ everyCount = true } = {}) {
      await stop();
      expect([[...seen].filter((each) => !/^(OLD|NEW)$/.test(each)), wentBack]).toEqual([
        [],
        false,
      ]);
      if (everyCount) await expect.poll(counted).toBe(firings);
      else expect(counted()).toBeLessThanOrEqual(firings);
    },
  };
}

test("a publisher that is killed in the middle of a write leaves nothing half done", async () => {
  const [site, url] = [await cutOverSite(), await newDatabase()];
  const publisher = spawnPublisher(site, url);
  await expect.poll(() => publisher.stderr).toContain("(8130)");
  const fleet = await steadyHosts(site, url);
  // The publisher has written the new parts, and waits for this lock to remove the old.
  const blocker = new pg.Client(url);
  await blocker.connect();
  await blocker.query("BEGIN; SELECT FROM p98x.parts FOR UPDATE");
  site.cutOverTo("NEW");
  const waiting = "SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'";
  await expect.poll(() => sql(url, waiting)).toHaveLength(1);
  await publisher.end("SIGKILL");
  await blocker.end();

  const late = await startFollower(site, url);
  expect((await late.session.call("CALLED")).message).toBe("");
  await late.runtime.close();
  await fleet.reach("OLD");
  await expect.poll(() => summary(site)).toMatch(/^0 of \d hosts.*no publisher$/);
  spawnPublisher(site, url);
  await fleet.reach("NEW");
  await expect.poll(() => summary(site)).toBe("2 of 2 hosts");
  await fleet.verify();
});

test("two publishers, each killed in turn, neither undo a change nor count a call twice", async () => {
  const [site, url] = [await cutOverSite(), await newDatabase()];
  const publishers = [spawnPublisher(site, url), spawnPublisher(site, url)];
  const started = ({ stderr }) => stderr.includes("(8130)");
  await expect.poll(() => publishers.every(started)).toBe(true);
  const fleet = await steadyHosts(site, url);
  for (let round = 0; round < 6; round++) {
    await expect.poll(() => publishers.every(started)).toBe(true);
    for (const name of ["NEW", "OLD", "NEW"]) site.cutOverTo(name);
    expect(publishers[round % 2].stderr).not.toMatch(/\(813[1-3]\)/);
    await publishers[round % 2].end("SIGKILL");
    publishers[round % 2] = spawnPublisher(site, url);
    await fleet.reach("NEW");
    site.cutOverTo("OLD");
    await fleet.reach("OLD");
  }
  await fleet.verify();
  expect(fleet.hosts.flatMap(({ reports }) => reports)).toEqual([]);
});

test("hosts fire through a crash, start from a fallback during it, and catch up after it", async () => {
  const [site, url, fallback] = [
    await cutOverSite(),
    await newDatabase(),
    join(scratchFolder(), "f"),
  ];
  await publishOnce(site, fallback);
  const { said } = await startWatching(site, url);
  const fleet = await steadyHosts(site, url);
  await expect.poll(() => summary(site)).toBe("2 of 2 hosts");
  await server.stop("SIGQUIT");
  site.cutOverTo("NEW");
  await expect.poll(() => summary(site)).toBe("0 of 2 hosts, 2 behind, out of reach");
  await expect.poll(() => numbersOf(fleet.hosts[0].reports)).toEqual([8123]);
  await expect(startFollower(site, url)).rejects.toThrow("(8102)");
  const late = await startFollower(site, url, { fallback });
  await server.start();

  await fleet.reach("NEW");
  await expect.poll(() => summary(site)).toBe("3 of 3 hosts");
  expect(numbersOf(late.reports)).toEqual([8123, 8124]);
  expect(numbersOf(said)).toEqual([8130, 8132, 8130, 8135]);
  await fleet.verify();
});

test("a standby that lagged is promoted, and no host goes back", async () => {
  const primary = await startPostgres();
  onTestFinished(() => primary.remove());
  const site = await cutOverSite();
  await publishOnce(site, primary.url());
  const standby = await startPostgres({ standbyOf: primary });
  onTestFinished(() => standby.remove());
  await standby.stop();
  const url = `postgres://postgres@127.0.0.1:${standby.port},127.0.0.1:${primary.port}/postgres`;
  await startWatching(site, url);
  const fleet = await steadyHosts(site, url);
  site.cutOverTo("NEW");
  await fleet.reach("NEW");

  await primary.stop("SIGQUIT");
  await standby.start();
  const older = () => fleet.hosts.map(({ runtime }) => runtime.setup.origin.fault);
  await expect.poll(older).toEqual([1, 2].map(() => expect.stringContaining("(8121)")));
  await fleet.reach("NEW");
  await standby.promote();
  await expect.poll(older).toEqual(["", ""]);
  site.cutOverTo("OLD");
  await fleet.reach("OLD");
  await expect.poll(() => summary(site)).toBe("2 of 2 hosts");
  await fleet.verify({ everyCount: false });
});

test("all goes through PgBouncer in transaction mode, where the poll stands in for NOTIFY", async () => {
  const [site, pooler] = [await cutOverSite(), await startPooler(server)];
  onTestFinished(() => pooler.remove());
  const url = pooler.url(await server.createDatabase());
  await startWatching(site, url);
  const fleet = await steadyHosts(site, url, 4);
  for (const name of ["NEW", "OLD", "NEW"]) {
    site.cutOverTo(name);
    await fleet.reach(name);
  }
  await expect.poll(() => summary(site)).toBe("4 of 4 hosts");
  await fleet.verify();
});

test("NOTIFY alone brings a change", async () => {
  const [site, url] = [await cutOverSite(), await newDatabase()];
  await startWatching(site, url);
  const host = await startFollower(site, url, { pollSeconds: 3600 });
  for (const name of ["NEW", "OLD"]) {
    site.cutOverTo(name);
    await expect.poll(() => calledOn(host)).toBe(name);
  }
});

test.each([
  ["a part", `UPDATE p98x.parts SET body = replace(body, '"enabled":"N"', '"enabled":"Y"')`],
  ["the head", `UPDATE p98x.head SET head = replace(head, '"revision":', '"revision":9')`],
  ["the signature", "UPDATE p98x.head SET signature = reverse(signature)"],
  ["a lost part", `DELETE FROM p98x.parts WHERE body LIKE '["program ORDERS"%'`],
])("%s that is altered by hand is never used, and publishing mends it", async (_, alteration) => {
  const [site, url] = [await cutOverSite(), await newDatabase()];
  await publishOnce(site, url);
  await sql(url, alteration);
  await expect(startFollower(site, url)).rejects.toThrow("(8120)");
  expect(numbersOf(await publishOnce(site, url))).toEqual([8133, 8130]);
  expect(await calledOn(await startFollower(site, url))).toBe("OLD");
});

test("a running host keeps its revision when the next has been altered", async () => {
  const [site, url, elsewhere] = [await cutOverSite(), await newDatabase(), await newDatabase()];
  await publishOnce(site, url);
  const host = await startFollower(site, url);
  site.cutOverTo("NEW");
  await publishOnce(site, elsewhere);
  const [[head], parts] = await Promise.all(
    ["head", "parts"].map((name) => sql(elsewhere, `TABLE p98x.${name}`)),
  );
  const forged = JSON.stringify(parts).replaceAll('\\"enabled\\":\\"N\\"', '\\"enabled\\":\\"Y\\"');
  await sql(
    url,
    "INSERT INTO p98x.parts SELECT * FROM json_populate_recordset(NULL::p98x.parts, $1) ON CONFLICT DO NOTHING",
    [forged],
  );
  await sql(url, "UPDATE p98x.head SET head = $1, signature = $2", [head.head, head.signature]);
  await expect.poll(() => host.reports[0]?.text).toContain("has been altered");
  expect(await calledOn(host)).toBe("OLD");
  await publishOnce(site, url);
  await expect.poll(() => calledOn(host)).toBe("NEW");
});

test("another environment cannot publish over this one, and the key can be changed under load", async () => {
  const [site, other, url] = [await cutOverSite(), await cutOverSite(), await newDatabase()];
  await publishOnce(site, url);
  await expect(publishOnce(other, url)).rejects.toThrow("(8131)");
  const stale = await startFollower(site, url);
  const ready = await startFollower(site, url, { key: `${publicKey(site)},${publicKey(other)}` });
  site.cutOverTo("NEW");
  const rekeyed = { environment: { ...site.environment, home: other.environment.home } };
  await publishOnce(rekeyed, url, { replace: true });
  await expect.poll(() => calledOn(ready)).toBe("NEW");
  await expect.poll(() => stale.reports[0]?.text).toContain("not signed with this host's key");
  expect([await calledOn(stale), ready.reports]).toEqual(["OLD", []]);
});
