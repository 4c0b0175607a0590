-- Settings of called programs, and the stacks of failures.

ALTER TABLE F9801 ADD COLUMN ignore_reply TEXT NOT NULL DEFAULT 'N' CHECK (ignore_reply IN ('Y', 'N'));

ALTER TABLE F98X09 ADD COLUMN stack TEXT NOT NULL DEFAULT ''; -- a failure's frames, in the source
