/** Raise it with each change of the tables, and migrate the earlier ones: fixtures/ledgers holds one of each. */
export const SCHEMA_VERSION = 1;

/** "GKID", so that another program's database is never taken for a ledger. */
export const APPLICATION_ID = 0x474b4944;

export const SCHEMA = `
CREATE TABLE ledger.deliveries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  registration TEXT,          -- in capitals; null when the name is no transaction name
  number TEXT,                -- the Transaktionsnummer without leading zeros
  uses_number INTEGER NOT NULL,
  received_at TEXT NOT NULL,
  outcome TEXT NOT NULL,
  code_page TEXT NOT NULL,
  delivery_key TEXT UNIQUE,
  answer_name TEXT,
  message TEXT,               -- the informal message
  counts TEXT,                -- JSON, like the next two
  kinds TEXT NOT NULL,
  findings TEXT NOT NULL
);
CREATE INDEX ledger.deliveries_by_sender ON deliveries (registration, number);
CREATE TABLE ledger.files (
  delivery INTEGER NOT NULL,
  kind TEXT NOT NULL,         -- 'archive' or 'answer'
  part INTEGER NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (delivery, kind, part)
);
CREATE TABLE ledger.versions (
  registration TEXT NOT NULL,
  number NOT NULL,            -- the Vorgangsnummer: an integer if it is all digits and below 10^15, else text
  version INTEGER NOT NULL,
  delivery INTEGER NOT NULL,
  module TEXT NOT NULL,
  storno INTEGER NOT NULL,
  status TEXT NOT NULL,
  PRIMARY KEY (registration, number, version)
) WITHOUT ROWID;
PRAGMA ledger.application_id = ${APPLICATION_ID};
PRAGMA ledger.user_version = ${SCHEMA_VERSION};
`;
