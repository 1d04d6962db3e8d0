-- The sequence at which the history was last erased. Earlier commits keep their operation's id, and an empty body.
ALTER TABLE projects ADD COLUMN erased INTEGER NOT NULL DEFAULT 0;

-- Which tracks are public, as JSON. A publication without it is not served until the server has worked it out.
ALTER TABLE publications ADD COLUMN tracks TEXT;

-- Every slug that was ever published, with who published what there. A row outlives both. The slug is kept as a hash,
-- since it may come from a title that has been erased.
CREATE TABLE reserved_slugs (
    slug_hash TEXT PRIMARY KEY,
    project   TEXT NOT NULL,
    person    TEXT NOT NULL
);
