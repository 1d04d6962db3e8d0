-- A broadcast, from its first source until a little after it has become an original. Its phase is open, finishing or
-- ended. The holder is the connection, or the attempt to finish, that may change it; it was last alive at "heard".
-- Times of the media are milliseconds on the document's axis.
CREATE TABLE broadcasts (
    id          TEXT PRIMARY KEY,
    project     TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
    author      TEXT NOT NULL,
    author_name TEXT NOT NULL,
    phase       TEXT NOT NULL,
    holder      TEXT NOT NULL,
    heard       BIGINT NOT NULL,
    grace       BIGINT NOT NULL,
    created     BIGINT NOT NULL,
    start_time  BIGINT NOT NULL,
    end_time    BIGINT NOT NULL,
    segments    INTEGER NOT NULL,
    size        BIGINT NOT NULL
);
CREATE UNIQUE INDEX broadcasts_one_at_a_time ON broadcasts (project) WHERE phase <> 'ended';

-- A range of a file that is on the disk. The link is the number of the segment that holds the headers for this one.
CREATE TABLE broadcast_segments (
    broadcast  TEXT NOT NULL REFERENCES broadcasts (id) ON DELETE CASCADE,
    number     INTEGER NOT NULL,
    link       INTEGER NOT NULL,
    file       TEXT NOT NULL,
    start_byte BIGINT NOT NULL,
    size       INTEGER NOT NULL,
    joinable   INTEGER NOT NULL,
    start_time BIGINT NOT NULL,
    PRIMARY KEY (broadcast, number)
);
CREATE INDEX broadcast_segments_by_time ON broadcast_segments (broadcast, joinable, start_time);

-- The publications that follow their project's next or present broadcast.
CREATE TABLE live_publications (
    project   TEXT PRIMARY KEY REFERENCES publications (project) ON DELETE CASCADE,
    publisher TEXT NOT NULL
);
