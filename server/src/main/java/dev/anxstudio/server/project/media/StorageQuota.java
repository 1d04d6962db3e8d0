package dev.anxstudio.server.project.media;

import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * How much each account stores, and may. A project counts towards its owner of longest standing, whoever adds to it and
 * also while it is in the trash. An original that several of their projects share counts once.
 */
public record StorageQuota(Database database) {
    /** An unfinished upload counts at its full size, so that several at once cannot pass the quota together. */
    private static final String USAGE = """
            SELECT u.id, u.username, u.name, u.quota, COALESCE(u.quota, (SELECT bytes FROM default_quota)) AS allowed,
                (SELECT COUNT(*) FROM first_owners f WHERE f.person = u.id) AS projects,
                (SELECT COALESCE(SUM(size), 0) FROM (
                    SELECT DISTINCT m.hash, m.size FROM first_owners f JOIN media m ON m.project = f.project WHERE f.person = u.id) files)
                + (SELECT COALESCE(SUM(x.size), 0) FROM first_owners f JOIN uploads x ON x.project = f.project WHERE f.person = u.id)
                + (SELECT COALESCE(SUM(x.size), 0) FROM first_owners f JOIN broadcasts x ON x.project = f.project WHERE f.person = u.id AND x.phase = 'open') AS media,
                (SELECT COALESCE(SUM(OCTET_LENGTH(x.body)), 0) FROM first_owners f JOIN snapshots x ON x.project = f.project WHERE f.person = u.id)
                + (SELECT COALESCE(SUM(OCTET_LENGTH(x.body)), 0) FROM first_owners f JOIN commits x ON x.project = f.project WHERE f.person = u.id) AS annotations
            FROM people u WHERE\s""";

    /** One account's storage. */
    public record StorageUse(
            String id,
            String username,
            String name,
            @Description("How many count towards it") int projects,

            @Description("Bytes of originals, unfinished uploads and broadcasts")
            long media,

            @Description("Bytes of annotations and their history")
            long annotations,

            @Description("In bytes; null if the default holds") @Nullable
            Long quota,

            @Description("Their own quota or else the default; null if there is neither") @Nullable
            Long allowed) {
        long bytes() {
            return media + annotations;
        }
    }

    /** Every account, the largest first. */
    public List<StorageUse> all() {
        return database.read(handle -> select(handle, "u.username IS NOT NULL")).stream()
                .sorted(Comparator.comparingLong(StorageUse::bytes).reversed().thenComparing(StorageUse::username))
                .toList();
    }

    public @Nullable Long defaultBytes() {
        return database.read(handle -> handle.select("SELECT bytes FROM default_quota")
                        .mapTo(Long.class)
                        .findOne())
                .orElse(null);
    }

    /** Null lifts it. */
    public void setDefault(@Nullable Long bytes) {
        if (bytes == null) {
            database.execute("DELETE FROM default_quota");
        } else {
            database.execute(
                    "INSERT INTO default_quota (single, bytes) VALUES (1, ?) ON CONFLICT (single) DO UPDATE SET bytes = excluded.bytes",
                    bytes);
        }
    }

    /** Null makes the default hold. */
    public void set(String person, @Nullable Long bytes) {
        database.execute("UPDATE people SET quota = CAST(? AS BIGINT) WHERE id = ?", bytes, person);
    }

    /**
     * Answers 413 unless a project's owner has room for this much more. Within a transaction it counts what that has
     * written, and makes others that add for the same owner wait.
     */
    public void requireRoom(String project, long bytes) {
        database.change(handle -> handle.select("SELECT person FROM first_owners WHERE project = ?", project)
                .mapTo(String.class)
                .findOne()
                .ifPresent(owner -> requireRoomFor(owner, bytes)));
    }

    /** As {@link #requireRoom}, for a project that is still to be made. */
    public void requireRoomFor(String person, long bytes) {
        // FOR UPDATE would also wait for, and so deadlock with, transactions that have added a row which refers to the
        // person.
        database.change(handle -> {
            if (handle.execute(
                            "UPDATE people SET quota = quota WHERE id = ? AND (quota IS NOT NULL OR EXISTS (SELECT 1 FROM default_quota))",
                            person)
                    == 0) {
                return;
            }
            StorageUse use = select(handle, "u.id = ?", person).get(0);
            Long allowed = use.allowed();
            if (allowed != null && bytes > allowed - use.bytes()) {
                throw new HttpError(
                        413,
                        "this would bring the projects of " + use.name() + " to " + size(use.bytes() + bytes)
                                + ", past their storage quota of " + size(allowed)
                                + "; delete projects and empty the trash, or ask an administrator for more");
            }
        });
    }

    private static List<StorageUse> select(Handle handle, String condition, Object... values) {
        return handle.select(USAGE + condition, values)
                .map((row, context) -> new StorageUse(
                        row.getString("id"),
                        row.getString("username"),
                        row.getString("name"),
                        row.getInt("projects"),
                        row.getLong("media"),
                        row.getLong("annotations"),
                        Columns.time(row, "quota"),
                        Columns.time(row, "allowed")))
                .list();
    }

    /** In the decimal units that the studio shows. */
    private static String size(long bytes) {
        int unit = bytes < 1_000_000 ? 1 : bytes < 1_000_000_000 ? 2 : 3;
        return String.format(Locale.ROOT, "%.1f %cB", bytes / Math.pow(1000, unit), " kMG".charAt(unit));
    }
}
