-- Programs that a read-only session may call.

ALTER TABLE F9801 ADD COLUMN only_reads TEXT NOT NULL DEFAULT 'N' CHECK (only_reads IN ('Y', 'N'));
