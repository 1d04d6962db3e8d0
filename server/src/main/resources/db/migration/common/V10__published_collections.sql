-- A publication for those with an account alone. It is never listed, which means listed for everyone.
ALTER TABLE publications ADD COLUMN signed_in INTEGER NOT NULL DEFAULT 0;

-- The length of its media; null until it has been measured.
ALTER TABLE publications ADD COLUMN millis BIGINT;

-- A collection's page. What it lists is decided at each request, from the collection's projects and their publications.
CREATE TABLE collection_publications (
    collection TEXT PRIMARY KEY REFERENCES collections (id) ON DELETE CASCADE,
    slug       TEXT NOT NULL UNIQUE,
    title      TEXT NOT NULL,
    listed     INTEGER NOT NULL,
    signed_in  INTEGER NOT NULL
);
