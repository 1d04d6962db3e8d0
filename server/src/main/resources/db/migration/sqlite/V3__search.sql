-- An end_time below 0 means none. The image is last, so that reading the text does not step over it.
CREATE TABLE cache_clips (
    id          INTEGER PRIMARY KEY,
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
    words       TEXT NOT NULL,
    image       TEXT NOT NULL,
    UNIQUE (origin, clip_key)
);
CREATE INDEX cache_clips_by_target ON cache_clips (target) WHERE target <> '';

-- Words arrive ready cut and folded, so the tokenizer only has to split at spaces.
CREATE VIRTUAL TABLE cache_words USING fts5 (
    words, content = 'cache_clips', content_rowid = 'id', tokenize = 'ascii', columnsize = 0, prefix = '2 3'
);
CREATE TRIGGER cache_clips_added AFTER INSERT ON cache_clips BEGIN
    INSERT INTO cache_words (rowid, words) VALUES (new.id, new.words);
END;
CREATE TRIGGER cache_clips_removed AFTER DELETE ON cache_clips BEGIN
    INSERT INTO cache_words (cache_words, rowid, words) VALUES ('delete', old.id, old.words);
END;
