-- Times are milliseconds since 1970 and flags are 0 or 1, so that both databases store the same values.

-- A guest has no username.
CREATE TABLE people (
    id            TEXT PRIMARY KEY,
    username      TEXT UNIQUE,
    name          TEXT NOT NULL,
    password_hash TEXT,
    administrator INTEGER NOT NULL DEFAULT 0,
    disabled      INTEGER NOT NULL DEFAULT 0,
    created       BIGINT NOT NULL
);

-- Browser sessions, which expire, and API tokens, which do not.
CREATE TABLE credentials (
    id          TEXT PRIMARY KEY,
    secret_hash TEXT NOT NULL UNIQUE,
    person      TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    kind        TEXT NOT NULL,
    label       TEXT NOT NULL,
    created     BIGINT NOT NULL,
    expires     BIGINT
);
CREATE INDEX credentials_by_person ON credentials (person);

-- One-time links: to become the first administrator, to join, or to reset the password of a person.
CREATE TABLE invitations (
    id          TEXT PRIMARY KEY,
    secret_hash TEXT NOT NULL UNIQUE,
    kind        TEXT NOT NULL,
    person      TEXT REFERENCES people (id) ON DELETE CASCADE,
    label       TEXT NOT NULL,
    created     BIGINT NOT NULL,
    expires     BIGINT NOT NULL
);

-- Title, modified and sequence follow the log.
CREATE TABLE projects (
    id       TEXT PRIMARY KEY,
    title    TEXT NOT NULL,
    created  BIGINT NOT NULL,
    modified BIGINT NOT NULL,
    sequence INTEGER NOT NULL,
    trashed  BIGINT
);

CREATE TABLE members (
    project TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
    person  TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    role    TEXT NOT NULL,
    PRIMARY KEY (project, person)
);
CREATE INDEX members_by_person ON members (person);

CREATE TABLE guest_links (
    id          TEXT PRIMARY KEY,
    secret_hash TEXT NOT NULL UNIQUE,
    project     TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
    role        TEXT NOT NULL,
    label       TEXT NOT NULL,
    created     BIGINT NOT NULL,
    expires     BIGINT
);
CREATE INDEX guest_links_by_project ON guest_links (project);

-- Who has opened which link.
CREATE TABLE guests (
    link   TEXT NOT NULL REFERENCES guest_links (id) ON DELETE CASCADE,
    person TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    PRIMARY KEY (link, person)
);
CREATE INDEX guests_by_person ON guests (person);

-- Every way in which someone has a role in a project; it holds while expires is null or ahead.
CREATE VIEW grants AS
SELECT project, person, role, CAST(NULL AS BIGINT) AS expires FROM members
UNION ALL
SELECT l.project, g.person, l.role, l.expires FROM guests g JOIN guest_links l ON l.id = g.link;

CREATE TABLE commits (
    project   TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
    sequence  INTEGER NOT NULL,
    operation TEXT NOT NULL,
    body      TEXT NOT NULL,
    PRIMARY KEY (project, sequence),
    UNIQUE (project, operation)
);

CREATE TABLE snapshots (
    project  TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
    sequence INTEGER NOT NULL,
    body     TEXT NOT NULL,
    PRIMARY KEY (project, sequence)
);

CREATE TABLE versions (
    id       TEXT PRIMARY KEY,
    project  TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
    sequence INTEGER NOT NULL,
    name     TEXT NOT NULL,
    author   TEXT NOT NULL,
    created  BIGINT NOT NULL
);
CREATE INDEX versions_by_project ON versions (project);

-- The name that a project's imports know a stored file by.
CREATE TABLE media (
    project TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
    name    TEXT NOT NULL,
    hash    TEXT NOT NULL,
    size    BIGINT NOT NULL,
    created BIGINT NOT NULL,
    PRIMARY KEY (project, name)
);

-- An unfinished upload. How far it has come is the length of its file.
CREATE TABLE uploads (
    id      TEXT PRIMARY KEY,
    project TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
    name    TEXT NOT NULL,
    size    BIGINT NOT NULL,
    created BIGINT NOT NULL
);
CREATE INDEX uploads_by_project ON uploads (project);
