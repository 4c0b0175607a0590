import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/fleet.ts";
import type { Connection } from "./connection.ts";
import { queueSchema } from "./queue-schema.ts";

/** The channel on which hosts are woken. */
export const headChannel = "p98x_head";

/** Past these, a report is not taken, and its host goes on gathering in memory. */
const mostReports = { ofOneHost: 8, ofAll: 20_000 };

/** Each runs once, in order. A released one is never edited. */
const steps = [
  `CREATE TABLE p98x.head (
    id boolean PRIMARY KEY DEFAULT true CHECK (id),
    head text NOT NULL,
    signature text NOT NULL
  );
  CREATE TABLE p98x.parts (
    hash text PRIMARY KEY,
    added bigint NOT NULL, -- the revision that brought it
    body text NOT NULL
  );
  CREATE INDEX ON p98x.parts (added);

  -- The head and, unless it is the one that is known, the parts added since a revision. Being stable,
  -- it reads both at one moment. Its plans are kept, which a pooler forbids a prepared statement.
  CREATE FUNCTION p98x.since(revision bigint, known text)
  RETURNS TABLE (head text, signature text, body text) LANGUAGE plpgsql STABLE AS $$
  BEGIN
    SELECT one.head, one.signature INTO head, signature FROM p98x.head AS one;
    IF NOT FOUND THEN RETURN; END IF;
    RETURN NEXT;
    IF signature = known THEN RETURN; END IF;
    RETURN QUERY SELECT NULL, NULL, part.body FROM p98x.parts AS part WHERE added > revision;
  END $$;

  -- Nothing else is indexed, so that a host's regular word rewrites no index.
  CREATE TABLE p98x.hosts (
    id text PRIMARY KEY,
    status text NOT NULL,
    reports bigint NOT NULL DEFAULT 0, -- the number of the last one that was taken
    seen timestamptz NOT NULL DEFAULT now()
  ) WITH (fillfactor = 50);
  CREATE TABLE p98x.reports (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    host text NOT NULL,
    number bigint NOT NULL,
    body text NOT NULL
  );
  CREATE INDEX ON p98x.reports (host);

  -- Hosts write only through this, so they need no right on those two tables. It says whether it
  -- has the report, which may be sent any number of times.
  CREATE FUNCTION p98x.report(who text, state text, counted bigint, report text, parting boolean)
  RETURNS boolean LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  DECLARE taken bigint; newcomer boolean;
  BEGIN
    INSERT INTO p98x.hosts (id, status) VALUES (left(who, 64), left(state, 4000))
      ON CONFLICT (id) DO UPDATE SET status = excluded.status, seen = now()
      RETURNING reports, xmax = 0 INTO taken, newcomer;
    IF newcomer THEN
      DELETE FROM p98x.hosts WHERE id IN (SELECT id FROM p98x.hosts
        WHERE seen < now() - interval '1 day' FOR UPDATE SKIP LOCKED);
    END IF;
    IF report IS NULL OR counted <= taken THEN RETURN true; END IF;
    IF octet_length(report) > 4000000
      OR (SELECT max(id) - min(id) FROM p98x.reports) >= ${mostReports.ofAll}
      OR NOT parting AND (SELECT count(*) FROM p98x.reports WHERE host = who) >= ${mostReports.ofOneHost}
    THEN RETURN false; END IF;
    INSERT INTO p98x.reports (host, number, body) VALUES (left(who, 64), counted, report);
    UPDATE p98x.hosts SET reports = counted WHERE id = left(who, 64);
    RETURN true;
  END $$`,
  queueSchema,
];

/** Creates the schema p98x and what it lacks. Any number of processes may do so at once. */
export function prepareSchema(connection: Connection): Promise<void> {
  return connection.transaction(async (query) => {
    await query("SELECT pg_advisory_xact_lock(hashtext('p98x'))");
    // Asking first lets a role that may create nothing use a schema that is ready.
    const [found] = await query<{ schema: boolean; steps: boolean }>(`SELECT
      to_regnamespace('p98x') IS NOT NULL AS schema, to_regclass('p98x.steps') IS NOT NULL AS steps`);
    if (!found?.schema) await query("CREATE SCHEMA p98x");
    if (!found?.steps) await query("CREATE TABLE p98x.steps (step integer PRIMARY KEY)");
    const done = (await query("SELECT step FROM p98x.steps")).length;
    if (done > steps.length)
      throw new Refusal(say.newerSchema({ target: connection.target.shown }));
    for (const [index, step] of steps.entries()) {
      if (index >= done) await query(`${step}; INSERT INTO p98x.steps VALUES (${index + 1})`);
    }
  });
}
