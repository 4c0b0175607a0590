-- What a site sets for itself.

CREATE TABLE settings (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- User defined codes
CREATE TABLE F0005 (
  list TEXT NOT NULL, -- system and type, as '00/CN'
  code TEXT NOT NULL,
  description TEXT NOT NULL,
  PRIMARY KEY (list, code)
) STRICT, WITHOUT ROWID;

CREATE TABLE labels (
  label TEXT NOT NULL,
  language TEXT NOT NULL, -- blank: for any language that has no row of its own
  text TEXT NOT NULL,
  PRIMARY KEY (label, language)
) STRICT, WITHOUT ROWID;

CREATE TABLE currencies (
  currency TEXT PRIMARY KEY CHECK (length(currency) = 3),
  description TEXT NOT NULL,
  unit TEXT NOT NULL, -- exact decimals, so text
  threshold TEXT NOT NULL,
  base TEXT NOT NULL CHECK (base IN ('Y', 'N'))
) STRICT, WITHOUT ROWID;
CREATE UNIQUE INDEX one_base_currency ON currencies (base) WHERE base = 'Y';
INSERT INTO currencies VALUES
  ('CAD', 'Canadian dollar', '0.01', '0.005', 'N'),
  ('CHF', 'Swiss franc', '0.05', '0.025', 'N'),
  ('EUR', 'Euro', '0.01', '0.005', 'N'),
  ('GBP', 'Pound sterling', '0.01', '0.005', 'N'),
  ('JPY', 'Yen', '1', '0.5', 'N'),
  ('KWD', 'Kuwaiti dinar', '0.001', '0.0005', 'N'),
  ('USD', 'US dollar', '0.01', '0.005', 'Y');
