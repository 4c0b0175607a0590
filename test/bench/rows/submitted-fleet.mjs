// As `submitted`, for a following host and its worker.
import { follow } from "p98x";
import pg from "pg";
import { withPostgres } from "../support/fleet.mjs";
import { against } from "../support/report.mjs";
import { raceWorker, submittingSite } from "./submitted.mjs";

const claim = `UPDATE p98x.calls SET attempts = attempts + 1 WHERE id = (
  SELECT id FROM p98x.calls WHERE state = 'waiting' ORDER BY due LIMIT 1 FOR UPDATE SKIP LOCKED
) RETURNING id, content`;

export default () =>
  withPostgres(async (server, later) => {
    const [site, from] = [await submittingSite(), server.url()];
    await site.run("publish", from);
    const key = (await site.run("publish", "--print-key")).stdout.trim();
    const client = new pg.Client(from);
    await client.connect();
    later(() => client.end());
    const bare = async () => {
      let count = 0;
      for (let row; ([row] = (await client.query(claim)).rows) && row; count++) {
        await client.query("DELETE FROM p98x.calls WHERE id = $1", [row.id]);
      }
      return count;
    };
    const work = () => site.run("work", "--once", "--from", from, "--key", key);
    const { ours, theirs } = await raceWorker(await follow({ from, key }), work, bare, 3000);
    return [
      against("A submitted call, PostgreSQL", "µs", ours, ["bare claim and delete", theirs], 2),
    ];
  });
