-- Settings of called programs, and the stacks of failures.

ALTER TABLE F9801 ADD COLUMN ignore_reply TEXT NOT NULL DEFAULT 'N' CHECK (ignore_reply IN ('Y', 'N'));
