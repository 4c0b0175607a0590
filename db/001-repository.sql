-- Programs, where their source is, and what compiling them found.

-- One row. Every change to the set-up moves it, and running hosts watch it. Log writes leave it.
CREATE TABLE revision (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  number INTEGER NOT NULL
) STRICT;
INSERT INTO revision VALUES (1, 0);

CREATE TABLE libraries (
  library TEXT PRIMARY KEY CHECK (length(library) BETWEEN 1 AND 10),
  description TEXT NOT NULL,
  path TEXT NOT NULL -- blank: source/LIBRARY in the environment
) STRICT, WITHOUT ROWID;
INSERT INTO libraries VALUES ('CUSTOM', 'This site''s own source', '');

-- Software versions repository
CREATE TABLE F9801 (
  program TEXT PRIMARY KEY CHECK (length(program) BETWEEN 1 AND 10),
  description TEXT NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN (
    'MODULE', 'SCREEN', 'PROCEDURE', 'COMMAND', 'RESIDENT', 'HTTP', 'METHOD', 'EXTERNAL', 'HOST', 'RPG'
  )),
  language TEXT NOT NULL CHECK (language IN ('TS', 'RPG', '')), -- blank: it has no source
  library TEXT REFERENCES libraries,
  source_file TEXT NOT NULL,
  file_name TEXT NOT NULL, -- blank: the file named for the program
  target TEXT NOT NULL,
  directory TEXT NOT NULL,
  headers TEXT NOT NULL,
  timeout INTEGER NOT NULL CHECK (timeout > 0), -- seconds
  menu TEXT NOT NULL CHECK (menu IN ('Y', 'N')),
  once_only TEXT NOT NULL CHECK (once_only IN ('Y', 'N')),
  over_ssh TEXT NOT NULL CHECK (over_ssh IN ('Y', 'N'))
) STRICT, WITHOUT ROWID;
CREATE INDEX programs_by_library ON F9801 (library);

-- Entry parameters
CREATE TABLE F98016 (
  program TEXT NOT NULL REFERENCES F9801,
  sequence INTEGER NOT NULL CHECK (sequence > 0),
  name TEXT NOT NULL COLLATE NOCASE,
  description TEXT NOT NULL,
  type TEXT NOT NULL CHECK (type IN ('A', 'P', 'S', 'B') OR (type = '' AND name = '*NONE')),
  length INTEGER NOT NULL CHECK (length >= 0),
  decimals INTEGER NOT NULL CHECK (decimals BETWEEN 0 AND length),
  adjust TEXT NOT NULL CHECK (adjust IN ('L', 'R')),
  optional TEXT NOT NULL CHECK (optional IN ('Y', 'N')),
  value_required TEXT NOT NULL CHECK (value_required IN ('Y', 'N')),
  built TEXT NOT NULL, -- fingerprint of the list as P98016B left it; blank if it never ran
  PRIMARY KEY (program, sequence),
  UNIQUE (program, name)
) STRICT, WITHOUT ROWID;

-- Exports
CREATE TABLE F98X02 (
  program TEXT NOT NULL REFERENCES F9801,
  export_type TEXT NOT NULL CHECK (export_type IN ('F', 'V')),
  name TEXT NOT NULL COLLATE NOCASE,
  filter TEXT NOT NULL,
  io TEXT NOT NULL CHECK (io IN ('I', 'O', 'B', '')),
  type TEXT NOT NULL CHECK (type IN ('A', 'P', 'S', 'B', '')),
  length INTEGER NOT NULL CHECK (length >= 0),
  decimals INTEGER NOT NULL CHECK (decimals BETWEEN 0 AND length),
  description TEXT NOT NULL,
  PRIMARY KEY (program, export_type, name, filter),
  CHECK ((export_type = 'F') = (type = ''))
) STRICT, WITHOUT ROWID;
