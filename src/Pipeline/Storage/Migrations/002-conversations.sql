CREATE TABLE conversations (
  id TEXT PRIMARY KEY,
  visitor TEXT NOT NULL,
  title TEXT NOT NULL,
  is_renamed BIGINT NOT NULL,
  -- The last turn of the branch that the shopper is on.
  head_id TEXT,
  turn_count BIGINT NOT NULL,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL
);
CREATE INDEX conversations_by_visitor ON conversations (visitor, updated_at);
CREATE INDEX conversations_by_age ON conversations (updated_at);

CREATE TABLE turns (
  id TEXT PRIMARY KEY,
  conversation_id TEXT NOT NULL REFERENCES conversations (id) ON DELETE CASCADE,
  parent_id TEXT,
  number BIGINT NOT NULL,
  prompt TEXT NOT NULL,
  answer TEXT NOT NULL,
  -- The server that is running the turn; null once it has ended.
  running_on TEXT,
  created_at BIGINT NOT NULL
);
CREATE INDEX turns_by_parent ON turns (conversation_id, parent_id, number);
CREATE UNIQUE INDEX one_running_turn ON turns (conversation_id) WHERE running_on IS NOT NULL;

CREATE TABLE shown_products (
  conversation_id TEXT NOT NULL REFERENCES conversations (id) ON DELETE CASCADE,
  product_id TEXT NOT NULL,
  PRIMARY KEY (conversation_id, product_id)
);

CREATE TABLE feedback (
  turn_id TEXT PRIMARY KEY REFERENCES turns (id) ON DELETE CASCADE,
  is_helpful BIGINT NOT NULL,
  reason TEXT,
  created_at BIGINT NOT NULL
);

CREATE TABLE saved_products (
  visitor TEXT NOT NULL,
  product_id TEXT NOT NULL,
  recipient TEXT,
  card TEXT NOT NULL,
  saved_at BIGINT NOT NULL,
  PRIMARY KEY (visitor, product_id)
);

CREATE TABLE shortlist_links (
  visitor TEXT PRIMARY KEY,
  token TEXT NOT NULL UNIQUE,
  created_at BIGINT NOT NULL
);
