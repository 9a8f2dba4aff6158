CREATE TABLE cookie_keys (
  name TEXT PRIMARY KEY,
  xml TEXT NOT NULL
);

-- One row, which a health check writes to prove that the store takes writes.
CREATE TABLE health_checks (
  id BIGINT PRIMARY KEY,
  checked_at BIGINT NOT NULL
);

CREATE INDEX running_turns ON turns (running_on, id) WHERE running_on IS NOT NULL;
CREATE INDEX saved_products_by_age ON saved_products (saved_at);
CREATE INDEX shortlist_links_by_age ON shortlist_links (created_at);
