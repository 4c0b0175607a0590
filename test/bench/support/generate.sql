-- Event extensions, 100 to a program, on four events. They call 50 programs, a tenth are
-- disabled, and a seventh have one of 200 conditions.
BEGIN;

CREATE TEMP TABLE numbers AS
  WITH RECURSIVE counting (n) AS (
    SELECT 0 UNION ALL SELECT n + 1 FROM counting WHERE n + 1 < :count
  )
  SELECT n FROM counting;

CREATE TEMP VIEW generated AS SELECT
  format('B%05d', n / 100) AS program,
  'JDES000' || substr('3457', n / 25 % 4 + 1, 1) AS event,
  format('X%07d', n) AS extension,
  iif(n % 7 = 0, format('COND%03d', n / 7 % 200), NULL) AS condition,
  n % 25 * 10 AS sequence,
  iif(n % 10 = 9, 'N', 'Y') AS enabled,
  format('CALLED%02d', (n / 100 + n % 5 * 10) % 50) AS calls
FROM numbers;

INSERT INTO F9801 (program, description, kind, language, library, source_file, file_name, target,
    directory, headers, timeout, menu, once_only, over_ssh)
  SELECT program, 'Program ' || program, 'COMMAND', '', NULL, '', '', 'true', '', '', 30, 'N', 'N', 'N'
  FROM (SELECT program FROM generated UNION SELECT calls FROM generated);
INSERT INTO F98X12
  SELECT DISTINCT program, 'E', event, '', '', 0, 0, '', '2011-04-25T09:41:00.000Z' FROM generated;
INSERT INTO F98X04
  SELECT DISTINCT condition, 'Condition ' || condition FROM generated WHERE condition NOT NULL;
INSERT INTO F98X05 SELECT condition, 1, 'If', 'ULCTR EQ ''AR''' FROM F98X04;
INSERT INTO mappings SELECT DISTINCT program, calls, 'STANDARD' FROM generated;
INSERT INTO F98X03 SELECT program, extension, 'Extension ' || extension FROM generated;
INSERT INTO F98X13 SELECT program, extension, 10, calls, 'STANDARD' FROM generated;
INSERT INTO F98X01 (program, event, extension, data, condition, sequence, enabled, text, on_error,
    trace, calls)
  SELECT program, event, extension, '', condition, sequence, enabled, '', 'S', 'N', calls
  FROM generated;

COMMIT;
