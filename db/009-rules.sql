-- Rules, decision tables and trials.

-- An extension whose logic is a rule has a blank call, and so no mapping. F98X01 refers to this
-- table, so its references are checked only once the rows are back.
PRAGMA defer_foreign_keys = ON;
CREATE TABLE former_logic AS SELECT * FROM F98X13;
DROP TABLE F98X13;
CREATE TABLE F98X13 (
  program TEXT NOT NULL,
  extension TEXT NOT NULL,
  sequence INTEGER NOT NULL CHECK (sequence = 10),
  calls TEXT NOT NULL,
  version TEXT NOT NULL,
  mapped TEXT AS (nullif(calls, '')),
  PRIMARY KEY (program, extension),
  UNIQUE (program, extension, calls),
  FOREIGN KEY (program, extension) REFERENCES F98X03,
  FOREIGN KEY (program, mapped, version) REFERENCES mappings
) STRICT, WITHOUT ROWID;
INSERT INTO F98X13 SELECT * FROM former_logic;
DROP TABLE former_logic;
CREATE INDEX logic_by_mapping ON F98X13 (program, mapped, version);

-- Decision tables
CREATE TABLE F98X14 (
  name TEXT PRIMARY KEY CHECK (length(name) BETWEEN 1 AND 10),
  description TEXT NOT NULL,
  columns TEXT NOT NULL, -- as 'COUNTRY:text' or '>RATE:number', with a tab between them
  digest TEXT NOT NULL -- of the columns and rows, so that a host reads them only when they change
) STRICT, WITHOUT ROWID;

CREATE TABLE decision_rows (
  name TEXT NOT NULL REFERENCES F98X14,
  sequence INTEGER NOT NULL CHECK (sequence > 0),
  cells TEXT NOT NULL, -- with a tab between them
  PRIMARY KEY (name, sequence)
) STRICT, WITHOUT ROWID;

-- A rule is to its extension what a mapping is to a call: it comes first, and is then named.
CREATE TABLE rules (
  program TEXT NOT NULL REFERENCES F9801,
  extension TEXT NOT NULL CHECK (length(extension) BETWEEN 1 AND 10),
  stage TEXT NOT NULL CHECK (stage IN ('', 'TRIAL')), -- TRIAL: a new version, tried beside the logic
  bindings TEXT NOT NULL, -- what its names meant when it was saved
  digest TEXT NOT NULL, -- of its lines
  PRIMARY KEY (program, extension, stage)
) STRICT, WITHOUT ROWID;

CREATE TABLE rule_lines (
  program TEXT NOT NULL,
  extension TEXT NOT NULL,
  stage TEXT NOT NULL,
  sequence INTEGER NOT NULL CHECK (sequence > 0),
  operation TEXT NOT NULL,
  expression TEXT NOT NULL,
  PRIMARY KEY (program, extension, stage, sequence),
  FOREIGN KEY (program, extension, stage) REFERENCES rules
) STRICT, WITHOUT ROWID;

-- The decision tables and mappings that each rule names.
CREATE TABLE rule_uses (
  kind TEXT NOT NULL CHECK (kind IN ('table', 'call')),
  name TEXT NOT NULL,
  version TEXT NOT NULL, -- a call's mapping version
  program TEXT NOT NULL,
  extension TEXT NOT NULL,
  stage TEXT NOT NULL,
  PRIMARY KEY (kind, name, version, program, extension, stage),
  FOREIGN KEY (program, extension, stage) REFERENCES rules
) STRICT, WITHOUT ROWID;
CREATE INDEX uses_by_rule ON rule_uses (program, extension, stage);

-- Tries that were kept, each with the outcome that it had.
CREATE TABLE rule_examples (
  program TEXT NOT NULL REFERENCES F9801,
  extension TEXT NOT NULL,
  name TEXT NOT NULL,
  given TEXT NOT NULL, -- JSON
  outcome TEXT NOT NULL,
  PRIMARY KEY (program, extension, name)
) STRICT, WITHOUT ROWID;

-- The event extensions that are on trial. Each of them is disabled.
CREATE TABLE trials (
  program TEXT NOT NULL,
  extension TEXT NOT NULL,
  event TEXT NOT NULL,
  data TEXT NOT NULL,
  PRIMARY KEY (program, extension, event, data),
  FOREIGN KEY (program, extension, event, data) REFERENCES F98X01
    ON UPDATE CASCADE ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- What a rule on trial would have done. Hosts write it, as they do call_counts.
CREATE TABLE trial_counts (
  program TEXT NOT NULL,
  extension TEXT NOT NULL,
  event TEXT NOT NULL,
  data TEXT NOT NULL,
  digest TEXT NOT NULL, -- of the rule that was tried, so that each version has its own counts
  count INTEGER NOT NULL,
  rejections INTEGER NOT NULL,
  warnings INTEGER NOT NULL,
  changes INTEGER NOT NULL,
  failures INTEGER NOT NULL,
  last_at TEXT NOT NULL,
  PRIMARY KEY (program, extension, event, data, digest),
  FOREIGN KEY (program, extension, event, data) REFERENCES F98X01
    ON UPDATE CASCADE ON DELETE CASCADE
) STRICT, WITHOUT ROWID;
