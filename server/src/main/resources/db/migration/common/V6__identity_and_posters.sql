-- At most one row: the id that this database's data folder knows it by. A restored database gets another.
CREATE TABLE local_identity (
    single INTEGER PRIMARY KEY CHECK (single = 1),
    id     TEXT NOT NULL
);

-- The picture that stands for a publication: a JPEG or PNG in Base64.
CREATE TABLE posters (
    project TEXT PRIMARY KEY REFERENCES publications (project) ON DELETE CASCADE,
    content TEXT NOT NULL
);
