-- A project as it was published. The document is CMML 3.1; the media stays the project's.
CREATE TABLE publications (
    project   TEXT PRIMARY KEY REFERENCES projects (id) ON DELETE CASCADE,
    slug      TEXT NOT NULL UNIQUE,
    listed    INTEGER NOT NULL,
    sequence  INTEGER NOT NULL,
    published BIGINT NOT NULL,
    document  TEXT NOT NULL
);

-- What the search index has read: projects, publications, files of the media folder and crawled recordings.
CREATE TABLE cache_origins (
    id       TEXT PRIMARY KEY,
    kind     TEXT NOT NULL,
    project  TEXT REFERENCES projects (id) ON DELETE CASCADE,
    address  TEXT NOT NULL,
    page     TEXT NOT NULL,
    title    TEXT NOT NULL,
    clips    INTEGER NOT NULL,
    modified BIGINT NOT NULL,
    version  TEXT NOT NULL
);
CREATE INDEX cache_origins_by_project ON cache_origins (project);
