-- Words are indexed in memory, from the rows of cache_clips. The revision is a new random number whenever those change.
ALTER TABLE cache_origins ADD COLUMN revision BIGINT NOT NULL DEFAULT 0;

ALTER TABLE cache_clips DROP COLUMN words;

-- Texts were cut at 20,000 UTF-16 units. Marks the recordings that may have had one as stale.
UPDATE cache_origins SET version = '' WHERE kind <> 'crawled' AND id IN (SELECT origin FROM cache_clips WHERE LENGTH(body) >= 10000);
