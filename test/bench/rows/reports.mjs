// How fast a publisher stores what hosts report: one report of three counts from each of 5,000 hosts.
import Database from "better-sqlite3";
import { testSupport } from "../support/bundle.mjs";
import { withPostgres } from "../support/fleet.mjs";
import { prepareHost } from "../support/host.mjs";
import { milliseconds, verify } from "../support/sampling.mjs";
import { site } from "../support/sites.mjs";

const hosts = 5000;
const status = { name: "bench", version: "", folder: "", revision: 1, fault: "", dropped: 0 };
const counts = ["FIRST", "SECOND", "THIRD"].map((extension) => ({
  ...{ program: "ORDERS", event: "JDES0004", extension, data: "", count: 1, rejections: 0 },
  ...{ failures: 0, failing: 0, microseconds: 1, slowest: 1, lastOutcome: "ok" },
  lastAt: new Date().toISOString(),
}));

export default () =>
  withPostgres(async (server) => {
    const [{ sql }, place] = [await testSupport("postgres"), await site("reported", prepareHost)];
    const publishing = () => milliseconds(() => place.run("publish", server.url()));
    await publishing();
    const alone = await publishing();
    const report = "SELECT p98x.report(n::text, $1, 1, $2, false) FROM generate_series(1, $3) n";
    await sql(server.url(), report, [status, { counts }, hosts]);
    const taken = (await publishing()) - alone;
    const database = new Database(place.database);
    const stored = database.prepare("SELECT sum(count) FROM call_counts").pluck().get();
    database.close();
    verify(stored === 3 * hosts, `${stored} calls were counted.`);
    return [{ work: "Storing a host's report", unit: "µs", ours: (taken * 1000) / hosts }];
  });
