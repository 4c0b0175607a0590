// `p98x work` on a program that does nothing, and a bare loop that claims and deletes the same rows.
import { cpSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { events, open } from "p98x";
import orders from "../host/ORDERS.mjs";
import { benchFile } from "../support/processes.mjs";
import { against } from "../support/report.mjs";
import { milliseconds, race, verify } from "../support/sampling.mjs";
import { site } from "../support/sites.mjs";

export const submittingSite = () =>
  site("submitting", async ({ run, folder }) => {
    await run("init");
    cpSync(benchFile("host"), join(folder, "source/CUSTOM/JDESRC"), { recursive: true });
    await run("import", benchFile("host/programs.bundle"));
    await run("compile", "*ALL");
    await run("build-parms", "STEP");
    await run("import", benchFile("host/submitted.bundle"));
  });

/** The microseconds for each call that a worker makes, its start included, and that `bare` takes. */
export async function raceWorker(environment, work, bare, calls = 10_000) {
  const order = environment.signOn("ADMIN").attach("ORDERS", orders, { NOTE: "RUSH" });
  const submit = () => order.fire(events.afterUpdate, "A");
  const timed = (drain) => async () => {
    await Promise.all(Array.from({ length: calls }, submit));
    const taken = await milliseconds(async () =>
      verify((await drain()) === calls, "Calls were missed."),
    );
    return (taken * 1000) / calls;
  };
  const ours = timed(async () => parseInt((await work()).stderr));
  return race({ ours, theirs: timed(bare) }, { rounds: 3, warmUp: 0 }).finally(environment.close);
}

export default async () => {
  const place = await submittingSite();
  const database = new Database(place.database);
  database.pragma("synchronous = NORMAL");
  const claim = database.prepare(`UPDATE submitted_calls SET attempts = attempts + 1 WHERE id = (
    SELECT id FROM submitted_calls WHERE queue = 'local' AND state = 'waiting' ORDER BY due LIMIT 1
  ) RETURNING id, content`);
  const remove = database.prepare("DELETE FROM submitted_calls WHERE id = ?");
  const bare = () => {
    let count = 0;
    for (let row; (row = claim.get()); count++) remove.run(row.id);
    return count;
  };
  const { ours, theirs } = await raceWorker(open(place), () => place.run("work", "--once"), bare);
  database.close();
  return [against("A submitted call, SQLite", "µs", ours, ["bare claim and delete", theirs], 2)];
};
