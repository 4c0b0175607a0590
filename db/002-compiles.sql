-- Compiles. A failed one changes only result, listing, attempted and user.
CREATE TABLE F98X10 (
  program TEXT PRIMARY KEY REFERENCES F9801 ON DELETE CASCADE,
  source_hash TEXT NOT NULL, -- blank until a compile succeeds
  exports_hash TEXT NOT NULL,
  object TEXT NOT NULL, -- a file in objects/; blank for RPG, which is never run
  owns TEXT NOT NULL, -- the base program's keys and options, as 'F03 F12 S01'
  declaration TEXT NOT NULL, -- JSON
  result TEXT NOT NULL CHECK (result IN ('ok', 'failed')),
  listing TEXT NOT NULL, -- JSON
  attempted TEXT NOT NULL,
  user TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- Exported items. Nothing refers to them by key: a compile may strand a mapping, and says so.
CREATE TABLE F98X12 (
  program TEXT NOT NULL REFERENCES F9801 ON DELETE CASCADE,
  item_type TEXT NOT NULL CHECK (item_type IN ('E', 'V')),
  name TEXT NOT NULL COLLATE NOCASE,
  io TEXT NOT NULL CHECK (io IN ('I', 'O', 'B', '')),
  type TEXT NOT NULL, -- A, P, S, B, or an RPG letter that cannot be mapped; blank for an event
  length INTEGER NOT NULL,
  decimals INTEGER NOT NULL,
  description TEXT NOT NULL,
  updated TEXT NOT NULL,
  PRIMARY KEY (program, item_type, name)
) STRICT, WITHOUT ROWID;
CREATE INDEX programs_by_event ON F98X12 (name) WHERE item_type = 'E';
