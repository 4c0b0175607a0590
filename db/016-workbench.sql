-- Programs that a read-only session may call, and the workbench's graph of the last hour.

ALTER TABLE F9801 ADD COLUMN only_reads TEXT NOT NULL DEFAULT 'N' CHECK (only_reads IN ('Y', 'N'));

-- Calls in each ten minutes. An event extension keeps its latest six periods.
CREATE TABLE recent_calls (
  program TEXT NOT NULL,
  extension TEXT NOT NULL,
  event TEXT NOT NULL,
  data TEXT NOT NULL,
  period INTEGER NOT NULL, -- ten minutes, counted from 1970
  count INTEGER NOT NULL,
  PRIMARY KEY (program, extension, event, data, period),
  FOREIGN KEY (program, extension, event, data) REFERENCES call_counts
    ON UPDATE CASCADE ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- It follows the totals, so it is right whoever writes those.
CREATE TRIGGER first_calls AFTER INSERT ON call_counts BEGIN
  INSERT INTO recent_calls VALUES
    (new.program, new.extension, new.event, new.data, ifnull(unixepoch(new.last_at), 0) / 600, new.count);
END;

CREATE TRIGGER further_calls AFTER UPDATE OF count ON call_counts WHEN new.count > old.count BEGIN
  INSERT INTO recent_calls VALUES
    (new.program, new.extension, new.event, new.data, ifnull(unixepoch(new.last_at), 0) / 600, new.count - old.count)
    ON CONFLICT DO UPDATE SET count = count + excluded.count;
  DELETE FROM recent_calls
    WHERE (program, extension, event, data) = (new.program, new.extension, new.event, new.data)
    AND period <= unixepoch(new.last_at) / 600 - 6;
END;
