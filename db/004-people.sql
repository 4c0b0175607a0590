-- Who may sign on, what they may do, and what they did.

-- Address book
CREATE TABLE F0101 (
  address INTEGER PRIMARY KEY CHECK (address BETWEEN 1 AND 99999999),
  name TEXT NOT NULL,
  search_type TEXT NOT NULL,
  consolidation TEXT NOT NULL,
  language TEXT NOT NULL,
  business_unit TEXT NOT NULL,
  tax_code TEXT NOT NULL
) STRICT;

-- Users
CREATE TABLE F0092 (
  user TEXT PRIMARY KEY CHECK (length(user) BETWEEN 1 AND 10),
  description TEXT NOT NULL,
  address INTEGER REFERENCES F0101,
  company TEXT NOT NULL,
  country TEXT NOT NULL,
  language TEXT NOT NULL,
  administrator TEXT NOT NULL CHECK (administrator IN ('Y', 'N')),
  enabled TEXT NOT NULL CHECK (enabled IN ('Y', 'N'))
) STRICT, WITHOUT ROWID;
CREATE INDEX users_by_address ON F0092 (address);

CREATE TABLE roles (
  role TEXT PRIMARY KEY CHECK (length(role) BETWEEN 1 AND 10),
  description TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE user_roles (
  user TEXT NOT NULL REFERENCES F0092,
  role TEXT NOT NULL REFERENCES roles,
  PRIMARY KEY (user, role)
) STRICT, WITHOUT ROWID;

CREATE TABLE authorities (
  subject TEXT NOT NULL, -- a user, a role or *PUBLIC
  program TEXT NOT NULL, -- a program or *ALL
  "inquire" TEXT NOT NULL CHECK ("inquire" IN ('Y', 'N')),
  "add" TEXT NOT NULL CHECK ("add" IN ('Y', 'N')),
  "change" TEXT NOT NULL CHECK ("change" IN ('Y', 'N')),
  "delete" TEXT NOT NULL CHECK ("delete" IN ('Y', 'N')),
  "run" TEXT NOT NULL CHECK ("run" IN ('Y', 'N')),
  PRIMARY KEY (subject, program)
) STRICT, WITHOUT ROWID;

CREATE TABLE ssh_keys (
  fingerprint TEXT PRIMARY KEY,
  user TEXT NOT NULL REFERENCES F0092,
  public_key TEXT NOT NULL, -- type, a blank, base64
  comment TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- One row for each transaction in the journal. A restore has a row and no entries.
CREATE TABLE changes (
  change INTEGER PRIMARY KEY,
  at TEXT NOT NULL,
  user TEXT NOT NULL,
  role TEXT NOT NULL,
  origin TEXT NOT NULL,
  summary TEXT NOT NULL
) STRICT;

-- Change journal: each record that a change touched, as JSON.
CREATE TABLE F98X08 (
  entry INTEGER PRIMARY KEY,
  change INTEGER NOT NULL REFERENCES changes,
  kind TEXT NOT NULL,
  key TEXT NOT NULL, -- the record's key values, with a blank between them
  former_key TEXT, -- null unless the change moved the record from another key
  before TEXT, -- null for an add
  after TEXT, -- null for a delete
  CHECK (before IS NOT NULL OR after IS NOT NULL)
) STRICT;
CREATE INDEX journal_by_change ON F98X08 (change);
CREATE INDEX journal_by_record ON F98X08 (kind, key);
CREATE INDEX journal_by_former_key ON F98X08 (kind, former_key) WHERE former_key IS NOT NULL;
