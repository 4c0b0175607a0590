// A private PostgreSQL, with a publisher as a process of its own and following hosts in this one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import Database from "better-sqlite3";
import { follow } from "p98x";
import { testSupport } from "./bundle.mjs";
import { cli, variables } from "./processes.mjs";

/** `work` is given the server, and `later`, which takes what is to be done when it has ended. */
export async function withPostgres(work) {
  const { startPostgres } = await testSupport("postgres");
  const server = await startPostgres({ settings: ["fsync=on", "max_connections=450"] });
  const endings = [() => server.remove()];
  try {
    return await work(server, (ending) => endings.unshift(ending));
  } finally {
    for (const ending of endings) await ending();
  }
}

/** Starts `publish --watch`, and gives a function that starts a following host. */
export async function publishing(site, url, later) {
  const key = (await site.run("publish", "--print-key")).stdout;
  const words = [cli, "publish", url, "--watch", ...site.flags];
  const publisher = spawn(process.execPath, words, { env: variables });
  const exited = once(publisher, "exit");
  later(() => (publisher.kill(), exited));
  await new Promise((published, failed) => {
    let said = "";
    publisher.stderr.on("data", (text) => (said += text).includes("(8130)") && published());
    exited.then(() => failed(new Error(said)));
  });
  return async () => {
    const environment = await follow({ from: url, key });
    later(() => environment.close());
    return environment;
  };
}

/** Settles when the host has made its plans anew. */
export function nextChange(environment) {
  const { runtime } = environment.signOn("ADMIN");
  return new Promise((changed) => {
    const stop = runtime.onChange(() => changed(stop()));
  });
}

/** Writes what option 20 or 21 does. A command for each would share the processors with the hosts. */
export function switcherOf(site, { program, event, extension }, later) {
  const database = new Database(site.database);
  later(() => database.close());
  const write = database.transaction(() =>
    database.exec(`
      UPDATE F98X01 SET enabled = iif(enabled = 'Y', 'N', 'Y')
        WHERE program = '${program}' AND extension = '${extension}';
      INSERT INTO changes VALUES (NULL, '', 'ADMIN', '', 'local', 'Switched.');
      INSERT INTO F98X08 (change, kind, key, after)
        VALUES (last_insert_rowid(), 'event-extension', '${program} ${event} ${extension}', '{}');
      UPDATE revision SET number = number + 1`),
  );
  return () => {
    write.immediate();
    writeFileSync(`${site.database}-bell`, new Float64Array([Math.random()]), { flag: "r+" });
  };
}
