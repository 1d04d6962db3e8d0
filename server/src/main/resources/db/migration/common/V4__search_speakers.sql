ALTER TABLE cache_clips ADD COLUMN speaker TEXT NOT NULL DEFAULT '';

-- Marks this server's recordings as stale, so that they are indexed again with their speakers.
UPDATE cache_origins SET version = '' WHERE kind <> 'crawled';
