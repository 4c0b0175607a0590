-- Events, mappings, extensions and conditions, and the table that ties them together.

-- Events
CREATE TABLE F98X00 (
  event TEXT PRIMARY KEY CHECK (event GLOB '????[0-9][0-9][0-9][0-9]'),
  description TEXT NOT NULL,
  member TEXT NOT NULL UNIQUE,
  source_file TEXT NOT NULL,
  library TEXT NOT NULL, -- no key: it need exist only when the copy member is created
  field_name TEXT NOT NULL
) STRICT, WITHOUT ROWID;
INSERT INTO F98X00 VALUES
  ('JDES0001', 'Function key', 'C00EVEXIT', 'JDECPY', 'P98X', ''),
  ('JDES0002', 'Selection option', 'C00EVSELC', 'JDECPY', 'P98X', ''),
  ('JDES0003', 'Program start', 'C00EVINIT', 'JDECPY', 'P98X', ''),
  ('JDES0004', 'Before update', 'C00EVBUPD', 'JDECPY', 'P98X', 'ACTION'),
  ('JDES0005', 'After update', 'C00EVAUPD', 'JDECPY', 'P98X', 'ACTION'),
  ('JDES0006', 'Cursor leaves a changed field', 'C00EVLEAV', 'JDECPY', 'P98X', ''),
  ('JDES0007', 'Program end', 'C00EVTERM', 'JDECPY', 'P98X', '');

-- One row for each mapping, so that an extension has something to refer to.
CREATE TABLE mappings (
  program TEXT NOT NULL REFERENCES F9801,
  calls TEXT NOT NULL REFERENCES F9801,
  version TEXT NOT NULL CHECK (length(version) BETWEEN 1 AND 10),
  PRIMARY KEY (program, calls, version)
) STRICT, WITHOUT ROWID;
CREATE INDEX mappings_by_call ON mappings (calls);

-- Mapping values. A value names its parameter, so resequencing F98016 cannot move it.
CREATE TABLE F98X11 (
  program TEXT NOT NULL,
  calls TEXT NOT NULL,
  version TEXT NOT NULL,
  parameter TEXT NOT NULL COLLATE NOCASE,
  io TEXT NOT NULL CHECK (io IN ('I', 'O', 'B')),
  value_type TEXT NOT NULL CHECK (value_type IN ('I', 'L', 'V')),
  value TEXT NOT NULL,
  PRIMARY KEY (program, calls, version, parameter),
  FOREIGN KEY (program, calls, version) REFERENCES mappings,
  CHECK (io = 'I' OR value_type = 'V')
) STRICT, WITHOUT ROWID;
CREATE INDEX values_by_parameter ON F98X11 (calls, parameter);

-- Extension master
CREATE TABLE F98X03 (
  program TEXT NOT NULL REFERENCES F9801,
  extension TEXT NOT NULL CHECK (length(extension) BETWEEN 1 AND 10),
  description TEXT NOT NULL,
  PRIMARY KEY (program, extension)
) STRICT, WITHOUT ROWID;

-- Extension logic
CREATE TABLE F98X13 (
  program TEXT NOT NULL,
  extension TEXT NOT NULL,
  sequence INTEGER NOT NULL CHECK (sequence = 10),
  calls TEXT NOT NULL,
  version TEXT NOT NULL,
  PRIMARY KEY (program, extension),
  UNIQUE (program, extension, calls),
  FOREIGN KEY (program, extension) REFERENCES F98X03,
  FOREIGN KEY (program, calls, version) REFERENCES mappings
) STRICT, WITHOUT ROWID;
CREATE INDEX logic_by_mapping ON F98X13 (program, calls, version);

-- Condition headers
CREATE TABLE F98X04 (
  condition TEXT PRIMARY KEY CHECK (length(condition) BETWEEN 1 AND 10),
  description TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- Condition lines
CREATE TABLE F98X05 (
  condition TEXT NOT NULL REFERENCES F98X04,
  sequence INTEGER NOT NULL CHECK (sequence > 0),
  operation TEXT NOT NULL CHECK (operation IN ('If', 'And', 'Or', '')),
  expression TEXT NOT NULL,
  PRIMARY KEY (condition, sequence)
) STRICT, WITHOUT ROWID;

-- Event extensions. `calls` repeats F98X13's, kept equal by the foreign key, so that every
-- workbench filter has an index in the workbench's own order.
CREATE TABLE F98X01 (
  program TEXT NOT NULL,
  event TEXT NOT NULL REFERENCES F98X00,
  extension TEXT NOT NULL,
  data TEXT NOT NULL,
  condition TEXT REFERENCES F98X04,
  sequence INTEGER NOT NULL CHECK (sequence >= 0),
  enabled TEXT NOT NULL CHECK (enabled IN ('Y', 'N')),
  text TEXT NOT NULL,
  on_error TEXT NOT NULL CHECK (on_error IN ('S', 'C')),
  trace TEXT NOT NULL CHECK (trace IN ('Y', 'N')),
  calls TEXT NOT NULL,
  PRIMARY KEY (program, extension, event, data),
  FOREIGN KEY (program, extension, calls) REFERENCES F98X13 (program, extension, calls)
    ON UPDATE CASCADE
) STRICT, WITHOUT ROWID;
CREATE INDEX workbench_by_program ON F98X01
  (program, event, sequence, extension, data, enabled, condition, calls);
CREATE INDEX workbench_by_enabled ON F98X01
  (enabled, program, event, sequence, extension, data, condition, calls);
CREATE INDEX workbench_by_event ON F98X01
  (event, program, sequence, extension, data, enabled, condition, calls);
CREATE INDEX workbench_by_calls ON F98X01
  (calls, program, event, sequence, extension, data, enabled, condition);
CREATE INDEX workbench_by_condition ON F98X01
  (condition, program, event, sequence, extension, data, enabled, calls);
