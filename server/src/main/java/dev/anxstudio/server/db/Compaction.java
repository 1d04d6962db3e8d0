package dev.anxstudio.server.db;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Rewrites the database's files, which keep the bytes of deleted rows until something overwrites them. */
public final class Compaction {
    private static final Logger LOG = LoggerFactory.getLogger(Compaction.class);
    private static final List<String> TABLES = List.of(
            "projects",
            "commits",
            "snapshots",
            "versions",
            "media",
            "uploads",
            "publications",
            "posters",
            "cache_origins",
            "cache_clips");

    private Compaction() {}

    /** False if it could not be finished, as while a backup is being read. Writers wait meanwhile. */
    public static boolean run(Database database) {
        try {
            return database.maintain(database.dialect() == Dialect.SQLITE ? Compaction::sqlite : Compaction::postgres);
        } catch (JdbiException e) {
            LOG.warn("could not compact the database: {}", e.getMessage());
            return false;
        }
    }

    /** The write-ahead log, too, has pages as they were. */
    private static boolean sqlite(Handle handle) {
        handle.execute("VACUUM");
        return handle.select("PRAGMA wal_checkpoint(TRUNCATE)")
                        .mapTo(Integer.class)
                        .one()
                == 0;
    }

    /** Analysing replaces the planner's statistics, which hold sample values. */
    private static boolean postgres(Handle handle) {
        String usual = handle.select("SHOW lock_timeout").mapTo(String.class).one();
        handle.execute("SET lock_timeout = '5s'");
        try {
            TABLES.forEach(table -> handle.execute("VACUUM (FULL, ANALYZE) " + table));
            return true;
        } finally {
            handle.select("SELECT set_config('lock_timeout', ?, false)", usual)
                    .mapTo(String.class)
                    .one();
        }
    }
}
