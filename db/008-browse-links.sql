-- Browse links: what an option, or the Create or Modify action, of a list opens.
CREATE TABLE F98X06 (
  browse TEXT NOT NULL, -- the list's program
  option TEXT NOT NULL CHECK (option IN ('CREATE', 'MODIFY') OR option GLOB '[0-9][0-9]'),
  description TEXT NOT NULL,
  key_line TEXT NOT NULL, -- its words on the key line; blank keeps it off
  "primary" TEXT NOT NULL CHECK ("primary" IN ('Y', 'N')),
  url TEXT NOT NULL,
  execute TEXT NOT NULL,
  "index" INTEGER NOT NULL CHECK ("index" >= 0), -- how many times Enter is pressed
  PRIMARY KEY (browse, option)
) STRICT, WITHOUT ROWID;
CREATE UNIQUE INDEX one_primary_link ON F98X06 (browse) WHERE "primary" = 'Y';

-- Browse link fields
CREATE TABLE F98X07 (
  browse TEXT NOT NULL,
  option TEXT NOT NULL,
  sequence INTEGER NOT NULL CHECK (sequence > 0),
  field TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (browse, option, sequence),
  FOREIGN KEY (browse, option) REFERENCES F98X06
) STRICT, WITHOUT ROWID;

-- The workbench's own options.
INSERT INTO F98X06 VALUES
  ('P98XWB', '01', 'Event Master', 'Event', 'N', '', '#b#run_html#e#?id=P98X00', 1),
  ('P98XWB', '02', 'Program Exports', '', 'N', '', '#b#run_html#e#?id=P98X02', 1),
  ('P98XWB', '03', 'Program Exported Items', '', 'N', '', '#b#run_html#e#?id=P98X12', 1),
  ('P98XWB', '04', 'Program Entry Parameters', '', 'N', '', '#b#run_html#e#?id=P98016', 1),
  ('P98XWB', '05', 'Mapping Values', 'Mapping', 'N', '', '#b#run_html#e#?id=P98X11', 1),
  ('P98XWB', '06', 'Program Extension Master', '', 'N', '', '#b#run_html#e#?id=P98X03', 1),
  ('P98XWB', '07', 'Program Event Extensions', 'Event Ext', 'N', '', '#b#run_html#e#?id=P98X01', 1),
  ('P98XWB', '08', 'Named Conditions', '', 'N', '', '#b#run_html#e#?id=P98X04', 1),
  ('P98XWB', '10', 'Explain Event', '', 'N', '', '#b#run_html#e#?id=P98XEX', 1),
  ('P98XWB', '11', 'Call Log', '', 'N', '', '#b#run_html#e#?id=P98X09', 1),
  ('P98XWB', 'CREATE', 'Add an event extension', '', 'N', '', '#b#run_html#e#?id=P98X01', 0),
  ('P98XWB', 'MODIFY', 'Update the event extension', '', 'N', '', '#b#run_html#e#?id=P98X01', 1);

INSERT INTO F98X07 VALUES
  ('P98XWB', '01', 1, 'group', '#b#group#e#'),
  ('P98XWB', '01', 2, 'number', '#b#number#e#'),
  ('P98XWB', '02', 1, 'program', '#b#program#e#'),
  ('P98XWB', '03', 1, 'program', '#b#program#e#'),
  ('P98XWB', '04', 1, 'program', '#b#calls#e#'),
  ('P98XWB', '05', 1, 'program', '#b#program#e#'),
  ('P98XWB', '05', 2, 'calls', '#b#calls#e#'),
  ('P98XWB', '05', 3, 'version', '#b#version#e#'),
  ('P98XWB', '06', 1, 'program', '#b#program#e#'),
  ('P98XWB', '06', 2, 'extension', '#b#extension#e#'),
  ('P98XWB', '07', 1, 'program', '#b#program#e#'),
  ('P98XWB', '07', 2, 'event', '#b#event#e#'),
  ('P98XWB', '07', 3, 'extension', '#b#extension#e#'),
  ('P98XWB', '07', 4, 'data', '#b#data#e#'),
  ('P98XWB', '08', 1, 'condition', '#b#condition#e#'),
  ('P98XWB', '10', 1, 'program', '#b#program#e#'),
  ('P98XWB', '10', 2, 'event', '#b#event#e#'),
  ('P98XWB', '10', 3, 'data', '#b#data#e#'),
  ('P98XWB', '11', 1, 'program', '#b#program#e#'),
  ('P98XWB', '11', 2, 'extension', '#b#extension#e#'),
  ('P98XWB', 'MODIFY', 1, 'program', '#b#program#e#'),
  ('P98XWB', 'MODIFY', 2, 'event', '#b#event#e#'),
  ('P98XWB', 'MODIFY', 3, 'extension', '#b#extension#e#'),
  ('P98XWB', 'MODIFY', 4, 'data', '#b#data#e#'),
  ('P98XWB', 'CREATE', 1, 'action', 'A');
