-- Extensions that fail again and again, and programs that are overloaded.

ALTER TABLE F98X09 ADD COLUMN times INTEGER NOT NULL DEFAULT 1; -- the failures folded into the entry
ALTER TABLE F98X09 ADD COLUMN since TEXT NOT NULL DEFAULT ''; -- the first of them, if there are several

ALTER TABLE call_counts ADD COLUMN failing INTEGER NOT NULL DEFAULT 0; -- the latest failures in a row

ALTER TABLE F9801 ADD COLUMN instances INTEGER NOT NULL DEFAULT 1 CHECK (instances > 0);
