-- Tokens spent by every server together, by UTC day (yyyy-MM-dd), for the daily cap.
CREATE TABLE model_usage (
  day TEXT PRIMARY KEY,
  tokens BIGINT NOT NULL
);
