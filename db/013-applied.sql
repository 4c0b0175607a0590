-- What each set-up folder last applied, by which the next apply tells an operator's change from its own.

CREATE TABLE applied_folders (
  name TEXT PRIMARY KEY, -- blank unless the folder names itself
  change INTEGER NOT NULL, -- the latest change when it was applied
  packages TEXT NOT NULL -- the node_modules that it linked the environment to, if any
) STRICT, WITHOUT ROWID;

CREATE TABLE applied_records (
  kind TEXT NOT NULL,
  key TEXT NOT NULL, -- JSON
  name TEXT NOT NULL REFERENCES applied_folders,
  digest TEXT NOT NULL, -- of the record as it was left
  PRIMARY KEY (kind, key, name)
) STRICT, WITHOUT ROWID;
