-- An end_time below 0 means none. The image is last, so that reading the text does not step over it.
CREATE TABLE cache_clips (
    id          BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    origin      TEXT NOT NULL REFERENCES cache_origins (id) ON DELETE CASCADE,
    clip_key    TEXT NOT NULL,
    digest      BIGINT NOT NULL,
    clip_id     TEXT NOT NULL,
    track       TEXT NOT NULL,
    start_time  DOUBLE PRECISION NOT NULL,
    end_time    DOUBLE PRECISION NOT NULL,
    title       TEXT NOT NULL,
    body        TEXT NOT NULL,
    target      TEXT NOT NULL,
    target_host TEXT NOT NULL,
    words       TSVECTOR NOT NULL,
    image       TEXT NOT NULL,
    UNIQUE (origin, clip_key)
);
CREATE INDEX cache_clips_by_target ON cache_clips (target) WHERE target <> '';
CREATE INDEX cache_clips_by_words ON cache_clips USING GIN (words);
