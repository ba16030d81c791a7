-- Version 1 of the store. docs/sweep.md explains the columns. Stores of every version must stay readable:
-- a change here needs a new STORE_VERSION and a step that upgrades the old ones.

CREATE TABLE exhibits (
  id INTEGER PRIMARY KEY,
  path TEXT NOT NULL UNIQUE,
  records_file TEXT,
  record_id TEXT,
  bytes INTEGER,
  content_hash TEXT,
  auditor INTEGER NOT NULL,
  error TEXT,
  fcc_id TEXT,
  grantee TEXT,
  methods TEXT NOT NULL,
  verdict TEXT,
  share REAL,
  claims_ok INTEGER NOT NULL,
  claims_rounding INTEGER NOT NULL,
  claims_wrong INTEGER NOT NULL,
  claims_unchecked INTEGER NOT NULL,
  errors INTEGER NOT NULL,
  warnings INTEGER NOT NULL,
  notes INTEGER NOT NULL,
  measured TEXT
);

CREATE TABLE fcc_ids (
  exhibit_id INTEGER NOT NULL REFERENCES exhibits,
  number INTEGER NOT NULL,
  fcc_id TEXT NOT NULL,
  grantee TEXT NOT NULL,
  well_formed INTEGER NOT NULL,
  line INTEGER,
  PRIMARY KEY (exhibit_id, number)
) WITHOUT ROWID;

CREATE TABLE claims (
  exhibit_id INTEGER NOT NULL REFERENCES exhibits,
  number INTEGER NOT NULL,
  page INTEGER,
  line INTEGER,
  col INTEGER,
  kind TEXT NOT NULL,
  stated TEXT NOT NULL,
  unit TEXT,
  status TEXT NOT NULL,
  recomputed REAL,
  method TEXT,
  reason TEXT,
  PRIMARY KEY (exhibit_id, number)
) WITHOUT ROWID;

CREATE TABLE findings (
  exhibit_id INTEGER NOT NULL REFERENCES exhibits,
  number INTEGER NOT NULL,
  page INTEGER,
  line INTEGER,
  col INTEGER,
  rule TEXT NOT NULL,
  severity TEXT NOT NULL,
  changes_verdict INTEGER NOT NULL,
  message TEXT NOT NULL,
  notes TEXT,
  stated TEXT,
  expected TEXT,
  method TEXT,
  cite TEXT,
  claim INTEGER,
  waiver TEXT,
  PRIMARY KEY (exhibit_id, number)
) WITHOUT ROWID;

CREATE TABLE transmitters (
  exhibit_id INTEGER NOT NULL REFERENCES exhibits,
  number INTEGER NOT NULL,
  page INTEGER,
  line INTEGER,
  name TEXT,
  method TEXT,
  test TEXT,
  frequency_mhz REAL,
  power_mw REAL,
  gain_dbi REAL,
  distance_mm REAL,
  value REAL,
  limit_value REAL,
  unit TEXT,
  share REAL,
  PRIMARY KEY (exhibit_id, number)
) WITHOUT ROWID;

CREATE TABLE unknown_headings (
  exhibit_id INTEGER NOT NULL REFERENCES exhibits,
  number INTEGER NOT NULL,
  heading TEXT,
  PRIMARY KEY (exhibit_id, number)
) WITHOUT ROWID;

CREATE TABLE finding_groups (
  id INTEGER PRIMARY KEY,
  rule TEXT NOT NULL,
  severity TEXT NOT NULL,
  subject TEXT NOT NULL,
  message TEXT NOT NULL,
  waiver TEXT
);

CREATE TABLE group_members (
  group_id INTEGER NOT NULL REFERENCES finding_groups,
  exhibit_id INTEGER NOT NULL REFERENCES exhibits,
  line INTEGER,
  detail TEXT,
  PRIMARY KEY (group_id, exhibit_id)
) WITHOUT ROWID;

CREATE TABLE stamps (
  exhibit_id INTEGER PRIMARY KEY REFERENCES exhibits,
  stamp INTEGER NOT NULL
);

CREATE TABLE compared (
  auditor INTEGER NOT NULL
);

CREATE TRIGGER forget_exhibit AFTER DELETE ON exhibits BEGIN
  DELETE FROM fcc_ids WHERE exhibit_id = old.id;
  DELETE FROM claims WHERE exhibit_id = old.id;
  DELETE FROM findings WHERE exhibit_id = old.id;
  DELETE FROM transmitters WHERE exhibit_id = old.id;
  DELETE FROM unknown_headings WHERE exhibit_id = old.id;
  DELETE FROM stamps WHERE exhibit_id = old.id;
  DELETE FROM compared;
END;
