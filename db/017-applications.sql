-- An event for leaving any field. A site that has given its copy member's name to an event keeps it.
INSERT OR IGNORE INTO F98X00
  SELECT 'JDES0008', 'Cursor leaves any field', column1, 'JDECPY', 'P98X', ''
  FROM (VALUES ('C00EVPASS'), ('JDES0008'), ('C' || hex(randomblob(4))));
