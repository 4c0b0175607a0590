// Private PostgreSQL and PgBouncer servers on loopback. It does not need vitest.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { freePort } from "./ports.ts";

/** Debian keeps the server's programs off the PATH. */
function program(name) {
  const root = "/usr/lib/postgresql";
  const versions = existsSync(root) ? readdirSync(root).sort((a, b) => b - a) : [];
  const folders = [...versions.map((version) => join(root, version, "bin")), "/usr/sbin"];
  return folders.map((folder) => join(folder, name)).find(existsSync) ?? name;
}

/** Neither server will run as root. */
const idOf = (flag) => Number(execFileSync("id", [flag, "nobody"]));
const account = process.getuid() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : {};

export function writeOwned(file, content) {
  writeFileSync(file, content, { mode: 0o600 });
  if (account.uid) chownSync(file, account.uid, account.gid);
}

function ownedFolder() {
  const folder = mkdtempSync(join(tmpdir(), "p98x-pg-"));
  if (account.uid) chownSync(folder, account.uid, account.gid);
  return folder;
}

const run = (name, words, cwd) =>
  execFileSync(program(name), words, { ...account, cwd, stdio: "pipe" });

/** Starts a server, and gives the function that stops it with a signal. */
async function serve(name, words, cwd, ready) {
  const server = spawn(program(name), words, { ...account, cwd, env: { LC_ALL: "C" } });
  const ended = once(server, "exit");
  const kill = () => server.kill("SIGQUIT");
  process.on("exit", kill);
  let log = "";
  await new Promise((listening, failed) => {
    server.stderr.on("data", (text) => ready.test((log = log.slice(-2000) + text)) && listening());
    ended.then(() => failed(new Error(`${name} ended: ${log}`)), failed);
  });
  return async (signal) => {
    server.kill(signal);
    await ended;
    process.off("exit", kill);
  };
}

/** Runs SQL on a connection of its own, and gives the rows of its last statement. */
export async function sql(url, text, values = undefined) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return [await client.query(text, values)].flat().at(-1).rows;
  } finally {
    await client.end();
  }
}

let databases = 0;

/**
 * A server that trusts user `postgres`. With `standbyOf`, it replicates that one until it is promoted.
 * `settings` are such as `fsync=on`.
 */
export async function startPostgres({ standbyOf = undefined, settings = [] } = {}) {
  const [folder, port] = [ownedFolder(), await freePort()];
  const data = join(folder, "data");
  if (standbyOf) {
    const from = ["-h", "127.0.0.1", "-p", String(standbyOf.port), "-U", "postgres"];
    run("pg_basebackup", [...from, "-D", data, "-R", "-N", "-c", "fast"], folder);
  } else {
    run(
      "initdb",
      ["-D", data, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "-N"],
      folder,
    );
  }
  const usual = [
    `port=${port}`,
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    "fsync=off",
  ];
  let stop;
  const server = {
    port,
    data,
    url: (database = "postgres") => `postgres://postgres@127.0.0.1:${port}/${database}`,
    /** Gives the name of a new, empty database. */
    async createDatabase() {
      const name = `test${process.pid}_${++databases}`;
      await sql(server.url(), `CREATE DATABASE ${name}`);
      return name;
    },
    async start(more = []) {
      const words = [
        "-D",
        data,
        ...[...usual, ...settings, ...more].flatMap((each) => ["-c", each]),
      ];
      stop = await serve("postgres", words, folder, /ready to accept/);
    },
    /** SIGQUIT is a crash. */
    stop: (signal = "SIGINT") => stop(signal),
    promote: () => sql(server.url(), "SELECT pg_promote()"),
    async remove() {
      await stop("SIGQUIT");
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await server.start();
  return server;
}

/** PgBouncer in transaction mode, in front of a server. */
export async function startPooler(server) {
  const [folder, port] = [ownedFolder(), await freePort()];
  const settings = `[databases]
* = host=127.0.0.1 port=${server.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = trust
auth_file = users.txt
pool_mode = transaction
default_pool_size = 2
`;
  writeOwned(join(folder, "pgbouncer.ini"), settings);
  writeOwned(join(folder, "users.txt"), '"postgres" ""\n');
  const stop = await serve("pgbouncer", ["pgbouncer.ini"], folder, /process up/);
  return {
    url: (database) => `postgres://postgres@127.0.0.1:${port}/${database}`,
    async remove() {
      await stop("SIGTERM");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
