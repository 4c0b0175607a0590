-- Submitted calls. Hosts and workers write the two tables, so they stay out of the journal.

ALTER TABLE F98X01 ADD COLUMN submit TEXT NOT NULL DEFAULT 'N' CHECK (submit IN ('Y', 'N'));
ALTER TABLE F9801 ADD COLUMN signing_secret TEXT NOT NULL DEFAULT ''; -- as ${NAME}, never the secret

CREATE TABLE workers (
  worker TEXT PRIMARY KEY,
  queue TEXT NOT NULL,
  machine TEXT NOT NULL, -- where its process ID has a meaning
  pid INTEGER NOT NULL,
  seen TEXT NOT NULL,
  expires TEXT NOT NULL -- by then, every call that it holds has passed its time limit
) STRICT, WITHOUT ROWID;

-- A call is deleted once it has been made. It outlives its event extension, so it has no key to it.
CREATE TABLE submitted_calls (
  id TEXT PRIMARY KEY,
  queue TEXT NOT NULL, -- local, or the PostgreSQL target that a publisher copied the row from
  at TEXT NOT NULL,
  program TEXT NOT NULL,
  event TEXT NOT NULL,
  extension TEXT NOT NULL,
  data TEXT NOT NULL,
  user TEXT NOT NULL,
  content TEXT NOT NULL, -- JSON: the parameters and the sign-on
  state TEXT NOT NULL CHECK (state IN ('waiting', 'failed')),
  attempts INTEGER NOT NULL,
  due TEXT NOT NULL,
  worker TEXT REFERENCES workers ON DELETE SET NULL, -- which holds it
  message TEXT NOT NULL, -- why the last attempt failed
  request TEXT NOT NULL CHECK (request IN ('', 'retry', 'cancel')) -- for the publisher to pass on
) STRICT;
CREATE INDEX submitted_by_time ON submitted_calls (at, id);
CREATE INDEX submitted_by_due ON submitted_calls (queue, state, due);
CREATE INDEX submitted_by_worker ON submitted_calls (worker) WHERE worker IS NOT NULL;
