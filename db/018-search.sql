-- What the workbench's search reads first: the names and descriptions of a program's extensions, run
-- together, because SQLite takes longer to step to a row than to read it. Words are only ever added.
-- So it says which programs may have a word, and the search then checks their rows.

CREATE TABLE extension_words (
  id INTEGER PRIMARY KEY,
  program TEXT NOT NULL,
  words TEXT NOT NULL
) STRICT;
CREATE INDEX words_with_room ON extension_words (program) WHERE length(words) < 1900;

CREATE TRIGGER words_added AFTER INSERT ON F98X03 BEGIN
  INSERT INTO extension_words VALUES (
    (SELECT id FROM extension_words WHERE program = new.program AND length(words) < 1900),
    new.program, new.extension || ' ' || new.description
  ) ON CONFLICT DO UPDATE SET words = words || ' ' || excluded.words;
END;

CREATE TRIGGER words_changed AFTER UPDATE ON F98X03
WHEN (new.program, new.extension, new.description) <> (old.program, old.extension, old.description)
BEGIN
  INSERT INTO extension_words VALUES (
    (SELECT id FROM extension_words WHERE program = new.program AND length(words) < 1900),
    new.program, new.extension || ' ' || new.description
  ) ON CONFLICT DO UPDATE SET words = words || ' ' || excluded.words;
END;

INSERT INTO extension_words (program, words)
  SELECT program, group_concat(extension || ' ' || description, ' ')
  FROM (SELECT *, row_number() OVER (PARTITION BY program) / 50 AS part FROM F98X03)
  GROUP BY program, part;
