/** The step of the schema that adds submitted calls. */
export const queueSchema = `
  CREATE TABLE p98x.workers (
    worker text PRIMARY KEY,
    machine text NOT NULL,
    pid integer NOT NULL,
    seen timestamptz NOT NULL DEFAULT now(),
    expires timestamptz NOT NULL
  );
  CREATE TABLE p98x.calls (
    id text PRIMARY KEY,
    at timestamptz NOT NULL CHECK (at BETWEEN '1000-01-01' AND '9999-01-01'),
    program text NOT NULL,
    event text NOT NULL,
    extension text NOT NULL,
    data text NOT NULL,
    "user" text NOT NULL,
    content text NOT NULL,
    state text NOT NULL DEFAULT 'waiting' CHECK (state IN ('waiting', 'failed')),
    attempts integer NOT NULL DEFAULT 0,
    due timestamptz NOT NULL DEFAULT now() CHECK (isfinite(due)),
    worker text REFERENCES p98x.workers ON DELETE SET NULL,
    message text NOT NULL DEFAULT ''
  );
  CREATE INDEX ON p98x.calls (state, due);
  CREATE INDEX ON p98x.calls (worker) WHERE worker IS NOT NULL;

  -- Hosts write only through this, so none can read or change the calls of another.
  CREATE FUNCTION p98x.submit(ids text[], ats timestamptz[], programs text[], events text[],
    extensions text[], datas text[], users text[], contents text[])
  RETURNS void LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  BEGIN
    IF current_setting('synchronous_commit') = 'off' THEN
      PERFORM set_config('synchronous_commit', 'on', true);
    END IF;
    INSERT INTO p98x.calls (id, at, program, event, extension, data, "user", content)
      SELECT left(i, 64), a, left(p, 40), left(e, 40), left(x, 40), left(d, 256), left(u, 256), c
      FROM unnest(ids, ats, programs, events, extensions, datas, users, contents)
        AS given (i, a, p, e, x, d, u, c)
      ON CONFLICT DO NOTHING;
  END $$`;
