// From the commit of a switch until the last of 200 hosts has new plans, the publisher's work included.
// The peer commits one row with a NOTIFY, and 200 bare clients read that row.
import { setTimeout as sleep } from "node:timers/promises";
import { events } from "p98x";
import pg from "pg";
import orders from "../host/ORDERS.mjs";
import { nextChange, publishing, switcherOf, withPostgres } from "../support/fleet.mjs";
import { prepareHost } from "../support/host.mjs";
import { processorMilliseconds } from "../support/processes.mjs";
import { against, within } from "../support/report.mjs";
import { interleave, median, milliseconds, verify } from "../support/sampling.mjs";
import { site } from "../support/sites.mjs";

const count = 200;
const idleSeconds = 10;

async function many(start) {
  const started = [];
  while (started.length < count) started.push(await start());
  return started;
}

async function connect(url, later) {
  const client = new pg.Client(url);
  await client.connect();
  later(() => client.end());
  return client;
}

async function bareRound(url, writer, later) {
  await writer.query("CREATE TABLE bare AS SELECT 1 AS revision");
  const clients = await many(() => connect(url, later));
  for (const client of clients) await client.query("LISTEN bare");
  return () => {
    const read = (client) =>
      new Promise((done) => client.once("notification", () => done(client.query("TABLE bare"))));
    const reads = clients.map(read);
    const write = "UPDATE bare SET revision = revision + 1; NOTIFY bare";
    return milliseconds(() => Promise.all([writer.query(write), ...reads]));
  };
}

/** The server's processor time for each host in each second, in microseconds, while nothing changes. */
async function idleCost(writer) {
  const sql = "SELECT pid FROM pg_stat_activity WHERE application_name = 'p98x'";
  const { rows } = await writer.query(sql);
  const used = () => rows.reduce((sum, { pid }) => sum + processorMilliseconds(pid), 0);
  const before = used();
  await sleep(idleSeconds * 1000);
  return ((used() - before) * 1000) / count / idleSeconds;
}

export default () =>
  withPostgres(async (server, later) => {
    const [place, url] = [await site("followed", prepareHost), server.url()];
    const hosts = await many(await publishing(place, url, later));
    const attached = hosts.map((host) => host.signOn("ADMIN").attach("ORDERS", orders));
    const key = { program: "ORDERS", event: events.programStart, extension: "SWITCHED" };
    const [turnOver, writer] = [switcherOf(place, key, later), await connect(url, later)];
    const bare = await bareRound(url, writer, later);
    const samples = await interleave(
      {
        async ours(round) {
          await sleep(600);
          const changes = hosts.map(nextChange);
          turnOver();
          const taken = await milliseconds(() => Promise.all(changes));
          const { calls } = await attached.at(-1).fire(events.programStart);
          verify(calls.length === round % 2, "The last host fires as it did.");
          return taken;
        },
        bare: () => sleep(600).then(bare),
      },
      { rounds: 11, warmUp: 3 },
    );
    const work = `20 or 21 reaching the last of ${count} followers`;
    const peer = ["bare NOTIFY and one-row read", median(samples.bare)];
    return [
      against(work, "ms", median(samples.ours), peer, 3),
      within(`${work}, slowest`, "ms", Math.max(...samples.ours), 500),
      {
        work: "PostgreSQL's CPU for an idle follower, each second",
        unit: "µs",
        ours: await idleCost(writer),
      },
    ];
  });
