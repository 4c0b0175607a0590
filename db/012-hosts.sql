-- The variables that each host has attached with. Hosts write it, so it does not move the revision.
CREATE TABLE host_declarations (
  program TEXT NOT NULL REFERENCES F9801 ON DELETE CASCADE,
  host TEXT NOT NULL, -- the machine's name and the process's ID
  items TEXT NOT NULL, -- JSON
  since TEXT NOT NULL,
  last_at TEXT NOT NULL,
  ended TEXT NOT NULL CHECK (ended IN ('Y', 'N')),
  PRIMARY KEY (program, host, items)
) STRICT;
