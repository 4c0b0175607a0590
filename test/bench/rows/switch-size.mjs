// One switch, from its commit until a follower has it: the time, and the bytes to and from PostgreSQL.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { nextChange, publishing, switcherOf, withPostgres } from "../support/fleet.mjs";
import { against } from "../support/report.mjs";
import { interleave, median, milliseconds } from "../support/sampling.mjs";
import { generate, site } from "../support/sites.mjs";

/** A relay on loopback that counts what passes. */
async function countingRelay(port, later) {
  const relay = { bytes: 0 };
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port, host: "127.0.0.1", noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on("data", ({ length }) => (relay.bytes += length)).on("error", () => to.destroy());
      from.pipe(to);
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  later(() => void server.close());
  return Object.assign(relay, { port: server.address().port });
}

async function contender(extensions, server, later) {
  const place = await site(`published${extensions}`, (place) => generate(place, extensions));
  const relay = await countingRelay(server.port, later);
  const url = server.url(await server.createDatabase()).replace(server.port, relay.port);
  const host = await (await publishing(place, url, later))();
  const key = { program: "B00000", event: "JDES0003", extension: "X0000001" };
  const turnOver = switcherOf(place, key, later);
  return async () => {
    await sleep(250);
    const [changed, before] = [nextChange(host), relay.bytes];
    turnOver();
    return { time: await milliseconds(() => changed), bytes: relay.bytes - before };
  };
}

export default () =>
  withPostgres(async (server, later) => {
    const few = await contender(100, server, later);
    const many = await contender(100_000, server, later);
    const samples = await interleave({ few, many }, { rounds: 15, warmUp: 3 });
    return Object.entries({ bytes: "B", time: "ms" }).map(([figure, unit]) => {
      const of = (name) => median(samples[name].map((sample) => sample[figure]));
      const work = `One switch published at 100,000 extensions, ${figure}`;
      return against(work, unit, of("many"), ["at 100", of("few")], 2);
    });
  });
