-- Counts by minute, hour and day. Servers only ever add to a row, so they need not know of each other.
-- A label is an outcome, a product id or the like: never a shopper's words, and nothing leads back to a visitor.
CREATE TABLE tallies (
  grain TEXT NOT NULL,
  measure TEXT NOT NULL,
  starts_at BIGINT NOT NULL,
  label TEXT NOT NULL,
  amount BIGINT NOT NULL,
  PRIMARY KEY (grain, measure, starts_at, label)
);

-- These are a shopper's words, so they go with their conversation.
CREATE TABLE unmet_wishes (
  conversation_id TEXT NOT NULL REFERENCES conversations (id) ON DELETE CASCADE,
  wish TEXT NOT NULL,
  created_at BIGINT NOT NULL,
  PRIMARY KEY (conversation_id, wish)
);
CREATE INDEX unmet_wishes_by_age ON unmet_wishes (created_at, wish);

CREATE INDEX feedback_by_age ON feedback (created_at, is_helpful);
