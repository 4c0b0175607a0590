-- The call log. Hosts write it, so nothing here moves the revision or enters the journal.

-- Failures, rejections, lost data and traced calls. Only the newest are kept.
CREATE TABLE F98X09 (
  entry INTEGER PRIMARY KEY,
  at TEXT NOT NULL,
  program TEXT NOT NULL,
  event TEXT NOT NULL,
  extension TEXT NOT NULL,
  data TEXT NOT NULL, -- the event extension's, so blank when it matches all
  calls TEXT NOT NULL,
  user TEXT NOT NULL,
  role TEXT NOT NULL,
  outcome TEXT NOT NULL CHECK (outcome IN ('ok', 'rejected', 'failed', 'loss')),
  microseconds INTEGER NOT NULL,
  message TEXT NOT NULL,
  trace TEXT NOT NULL -- JSON; blank unless the extension is traced
) STRICT;
CREATE INDEX log_by_extension ON F98X09 (program, extension);

-- One row for each event extension that has been called.
CREATE TABLE call_counts (
  program TEXT NOT NULL,
  extension TEXT NOT NULL,
  event TEXT NOT NULL,
  data TEXT NOT NULL,
  count INTEGER NOT NULL,
  rejections INTEGER NOT NULL,
  failures INTEGER NOT NULL,
  microseconds INTEGER NOT NULL, -- of all its calls together
  slowest INTEGER NOT NULL, -- microseconds
  last_at TEXT NOT NULL,
  last_outcome TEXT NOT NULL CHECK (last_outcome IN ('ok', 'rejected', 'failed')),
  PRIMARY KEY (program, extension, event, data),
  FOREIGN KEY (program, extension, event, data) REFERENCES F98X01
    ON UPDATE CASCADE ON DELETE CASCADE
) STRICT, WITHOUT ROWID;
