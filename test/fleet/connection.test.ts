import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { Connection } from "../../src/fleet/postgres/connection.ts";
import { prepareSchema } from "../../src/fleet/postgres/schema.ts";
import { readTarget } from "../../src/fleet/target.ts";
import { freePort } from "../support/ports.ts";
import { startPooler, startPostgres } from "../support/postgres.ts";

let server;
beforeAll(async () => void (server = await startPostgres()));
afterAll(() => server.remove());

function connect(url) {
  const connection = new Connection(readTarget(url));
  onTestFinished(() => connection.close());
  return connection;
}

test("a connection finds the server that answers, and is made again after a restart", async () => {
  const servers = `127.0.0.1:${await freePort()},127.0.0.1:${server.port}`;
  const { query } = connect(`postgres://postgres:hunter2@${servers}/postgres?sslmode=prefer`);
  expect(await query("SELECT $1::text AS word", ["one"])).toEqual([{ word: "one" }]);
  await expect(query("SELECT 'hunter2'::integer")).rejects.toThrow(/^(?!.*hunter2).*\(8102\)$/);
  await server.stop();
  await expect(query("SELECT 1")).rejects.toThrow("ECONNREFUSED");
  await server.start();
  expect(await query("SELECT 2 AS two")).toEqual([{ two: 2 }]);
});

test("several processes may create the schema at once, through a pooler too", async () => {
  const [database, pooler] = [await server.createDatabase(), await startPooler(server)];
  onTestFinished(() => pooler.remove());
  const connections = [server, server, pooler, pooler].map((each) => connect(each.url(database)));
  await expect(connections[0].query("TABLE p98x.head")).rejects.toThrow("(8104)");
  await Promise.all(connections.map(prepareSchema));
  expect(await connections[3].query("TABLE p98x.head")).toEqual([]);
});
