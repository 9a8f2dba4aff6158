-- An import fills a new version and then makes it the live one, so a half-done import is never seen.
CREATE TABLE catalogs (
  version TEXT PRIMARY KEY,
  currency TEXT NOT NULL,
  product_count BIGINT NOT NULL,
  is_sample BIGINT NOT NULL,
  is_live BIGINT NOT NULL,
  -- When it was last written to, or 0 once it waits to be deleted.
  imported_at BIGINT NOT NULL,
  fingerprint TEXT
);
CREATE UNIQUE INDEX one_live_catalog ON catalogs (is_live) WHERE is_live = 1;

-- A page is a JSON array of products: a catalogue is only ever written and read whole.
CREATE TABLE catalog_pages (
  version TEXT NOT NULL REFERENCES catalogs (version) ON DELETE CASCADE,
  page BIGINT NOT NULL,
  products TEXT NOT NULL,
  PRIMARY KEY (version, page)
);

CREATE TABLE settings (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
);
