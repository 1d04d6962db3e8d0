-- A collection holds projects, and those with a role in it have that role in each of them.
CREATE TABLE collections (
    id      TEXT PRIMARY KEY,
    name    TEXT NOT NULL,
    created BIGINT NOT NULL
);

ALTER TABLE projects ADD COLUMN collection TEXT REFERENCES collections (id) ON DELETE SET NULL;
CREATE INDEX projects_by_collection ON projects (collection);

-- The title without case and accents, which both databases then filter and sort alike. Null until the server has set it.
ALTER TABLE projects ADD COLUMN folded_title TEXT;

-- The project whose tracks and vocabularies a collection's new projects begin with.
CREATE TABLE collection_templates (
    collection TEXT PRIMARY KEY REFERENCES collections (id) ON DELETE CASCADE,
    project    TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE
);

-- Since is when the member was given that role.
ALTER TABLE members ADD COLUMN since BIGINT NOT NULL DEFAULT 0;

-- A guest who was removed keeps their row, so that the same link does not let them in again.
ALTER TABLE guests ADD COLUMN removed INTEGER NOT NULL DEFAULT 0;

-- These three are to a collection what members, guest_links and guests are to a project.
CREATE TABLE collection_members (
    collection TEXT NOT NULL REFERENCES collections (id) ON DELETE CASCADE,
    person     TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    role       TEXT NOT NULL,
    since      BIGINT NOT NULL DEFAULT 0,
    PRIMARY KEY (collection, person)
);
CREATE INDEX collection_members_by_person ON collection_members (person);

CREATE TABLE collection_links (
    id          TEXT PRIMARY KEY,
    secret_hash TEXT NOT NULL UNIQUE,
    collection  TEXT NOT NULL REFERENCES collections (id) ON DELETE CASCADE,
    role        TEXT NOT NULL,
    label       TEXT NOT NULL,
    created     BIGINT NOT NULL,
    expires     BIGINT
);
CREATE INDEX collection_links_by_collection ON collection_links (collection);

CREATE TABLE collection_guests (
    link    TEXT NOT NULL REFERENCES collection_links (id) ON DELETE CASCADE,
    person  TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    removed INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (link, person)
);
CREATE INDEX collection_guests_by_person ON collection_guests (person);

-- Every way in which someone has a role in a collection; it holds while expires is null or ahead.
CREATE VIEW collection_grants AS
SELECT collection, person, role, CAST(NULL AS BIGINT) AS expires FROM collection_members
UNION ALL
SELECT l.collection, g.person, l.role, l.expires
FROM collection_guests g JOIN collection_links l ON l.id = g.link WHERE g.removed = 0;

-- Every way in which someone has a role in a project, its own or its collection's; the highest that holds counts.
-- Each check of access, each list and each search goes by this view.
DROP VIEW grants;
CREATE VIEW grants AS
SELECT project, person, role, CAST(NULL AS BIGINT) AS expires FROM members
UNION ALL
SELECT l.project, g.person, l.role, l.expires FROM guests g JOIN guest_links l ON l.id = g.link WHERE g.removed = 0
UNION ALL
SELECT p.id, c.person, c.role, c.expires FROM collection_grants c JOIN projects p ON p.collection = c.collection;

-- Of each project's own owners, the one of longest standing. Lists name them, and the project counts towards their quota.
CREATE VIEW first_owners AS
SELECT m.project, m.person FROM members m
WHERE m.role = 'owner' AND NOT EXISTS (
    SELECT 1 FROM members o
    WHERE o.project = m.project AND o.role = 'owner' AND (o.since < m.since OR (o.since = m.since AND o.person < m.person))
);

-- The last commit that a person has seen.
CREATE TABLE visits (
    person   TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    project  TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
    sequence INTEGER NOT NULL,
    PRIMARY KEY (person, project)
);
CREATE INDEX visits_by_project ON visits (project);

-- A project's length, null if it has none. The version says which commit and which media it was measured at.
CREATE TABLE cache_lengths (
    project TEXT PRIMARY KEY REFERENCES projects (id) ON DELETE CASCADE,
    version TEXT NOT NULL,
    millis  BIGINT
);

-- The file that "anx import" made a project of. Annotations is a digest of the files that were read beside it.
CREATE TABLE imported_recordings (
    project     TEXT PRIMARY KEY REFERENCES projects (id) ON DELETE CASCADE,
    person      TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    path        TEXT NOT NULL,
    size        BIGINT NOT NULL,
    modified    BIGINT NOT NULL,
    hash        TEXT NOT NULL,
    annotations TEXT NOT NULL,
    UNIQUE (person, path, hash)
);

-- Quotas are in bytes. A person without one has the default, if there is a row for that.
ALTER TABLE people ADD COLUMN quota BIGINT;
CREATE TABLE default_quota (
    single INTEGER PRIMARY KEY CHECK (single = 1),
    bytes  BIGINT NOT NULL
);
