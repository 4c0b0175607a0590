-- Publishers write these, so nothing here moves the revision or enters the journal.

-- Each running publisher, and the last one of each target.
CREATE TABLE publishers (
  target TEXT NOT NULL, -- with no password
  process TEXT NOT NULL,
  revision INTEGER NOT NULL, -- the last that it published; -1 for none
  watching TEXT NOT NULL CHECK (watching IN ('Y', 'N')),
  fault TEXT NOT NULL,
  collected_at TEXT NOT NULL, -- when it last heard from the target; blank if it never has
  last_at TEXT NOT NULL,
  PRIMARY KEY (target, process)
) STRICT, WITHOUT ROWID;

-- The hosts that follow a PostgreSQL target, by their own word.
CREATE TABLE followers (
  id TEXT PRIMARY KEY,
  target TEXT NOT NULL,
  name TEXT NOT NULL,
  version TEXT NOT NULL,
  folder TEXT NOT NULL, -- what stands for the environment's folder in its stacks
  revision INTEGER NOT NULL,
  fault TEXT NOT NULL,
  dropped INTEGER NOT NULL, -- log entries that it had no room for
  ended TEXT NOT NULL CHECK (ended IN ('Y', 'N')),
  last_at TEXT NOT NULL,
  reports INTEGER NOT NULL DEFAULT 0, -- the number of its last report that was stored
  lost INTEGER NOT NULL DEFAULT 0 -- reports that never came, or could not be read
) STRICT, WITHOUT ROWID;
CREATE INDEX followers_by_name ON followers (name);
