package dev.anxstudio.server.db;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a data folder with its database, by an id that both store. Against another database its originals would pass
 * for unused. A folder that has no id yet is judged by whether the database names the originals in it.
 */
public record FolderBinding(Database database, DataFolder data) {
    private static final Logger LOG = LoggerFactory.getLogger(FolderBinding.class);

    private static final String ADVICE = ". Name the server's folder with --data, and its database with --database or"
            + " ANX_DATABASE. If these two do belong together, run this once with --adopt";

    /**
     * Opens a folder's database with its schema up to date, and binds the two if they surely belong together.
     *
     * @throws InputException if it is another's database, which is then left as it was
     */
    public static Database open(String url, DataFolder data) {
        long sqliteWritten = data.sqliteModifiedMillis();
        requireNoNewSqlite(url, data);
        Database database = Database.connect(url);
        try {
            FolderBinding binding = new FolderBinding(database, data);
            String doubt = binding.check(url.equals(data.sqliteUrl()) ? sqliteWritten : Long.MAX_VALUE);
            database.migrate("latest");
            if (doubt != null) {
                LOG.warn("{}, so nothing in it will be deleted{}", doubt, ADVICE);
            } else if (!binding.holds()) {
                binding.bind(sqliteWritten > 0 && database.dialect() == Dialect.SQLITE);
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Throws if connecting would make an empty SQLite file in a folder that has had another database. */
    public static void requireNoNewSqlite(String url, DataFolder data) {
        if (url.equals(data.sqliteUrl()) && !Files.exists(data.sqliteFile())) {
            DatabaseMark mark = DatabaseMark.read(data);
            if (mark != null) {
                throw refusal(data.root() + " belongs to " + mark.name() + ", and has no SQLite file");
            } else if (!data.originals().isEmpty()) {
                throw refusal(data.root() + " has originals but no SQLite file, so its database is elsewhere");
            }
        }
    }

    /** Throws unless the two surely belong together. It changes neither. */
    public void require() {
        String doubt = check(Long.MAX_VALUE);
        if (doubt != null) {
            throw refusal(doubt);
        }
    }

    /** Makes this the folder's database, whichever was before. Originals that it does not name are never deleted. */
    public void adopt() {
        bind(false);
    }

    /** Whether the folder is bound to this database now. */
    public boolean holds() {
        DatabaseMark mark = DatabaseMark.read(data);
        return mark != null && mark.id().equals(storedId());
    }

    /** Whether the folder is bound to some other database, as after a restore beside a running server. */
    public boolean isBroken() {
        return Files.exists(data.markFile()) && !holds();
    }

    /** Which originals are this database's to delete, once it has no use for them. */
    public Predicate<String> deletable() {
        DatabaseMark mark = DatabaseMark.read(data);
        return mark != null && holds() ? hash -> !mark.kept().contains(hash) : hash -> false;
    }

    /**
     * Throws if the two do not belong together. Returns null if they do, and otherwise why that is in doubt.
     *
     * @param lastWritten no original of this database's can be newer
     */
    private @Nullable String check(long lastWritten) {
        DatabaseMark mark = DatabaseMark.read(data);
        String id = storedId();
        if (mark != null && mark.id().equals(id)) {
            return null;
        }
        Set<String> present = data.originals();
        Set<String> named = column("media", "hash");
        Set<String> unknown = without(present, named);
        boolean unused = column("people", "id").isEmpty();
        // A PostgreSQL setup from before there were ids may have been started once on a stale SQLite file.
        boolean takesOver = mark != null
                && mark.assumed()
                && id == null
                && database.dialect() == Dialect.POSTGRESQL
                && !unused
                && present.equals(named);
        if (mark != null && !takesOver) {
            String other = mark.name().equals(database.name()) ? "an earlier database in that place" : mark.name();
            throw refusal(data.root() + " does not belong to " + database.name() + ", but to " + other);
        }
        if (!named.isEmpty() && Collections.disjoint(present, named)) {
            throw refusal(data.root() + " has none of the originals of " + database.name());
        }
        if (database.dialect() == Dialect.POSTGRESQL
                && !database.hasTable("flyway_schema_history")
                && Files.exists(data.sqliteFile())) {
            throw refusal(database.name() + " is empty, and " + data.root()
                    + " has an SQLite database; to move it, use anx backup and anx restore");
        }
        if (unknown.isEmpty()) {
            return null;
        }
        String doubt =
                data.root() + " has originals that " + database.name() + " does not know (" + unknown.size() + ")";
        if (unused
                || unknown.stream()
                        .anyMatch(hash -> data.media().resolve(hash).toFile().lastModified() > lastWritten)) {
            throw refusal(doubt);
        }
        return doubt;
    }

    /** Nodes that start together all find the id that the first of them stored. */
    private void bind(boolean assumed) {
        database.execute(
                "INSERT INTO local_identity (single, id) VALUES (1, ?) ON CONFLICT DO NOTHING", Secrets.newId());
        Set<String> kept = without(data.originals(), column("media", "hash"));
        new DatabaseMark(String.valueOf(storedId()), database.name(), assumed, kept).write(data);
        if (!kept.isEmpty()) {
            LOG.warn("originals that this database does not know are kept, and listed in {}", data.markFile());
        }
    }

    private @Nullable String storedId() {
        return column("local_identity", "id").stream().findFirst().orElse(null);
    }

    /** Empty if the schema does not have the table yet. */
    private Set<String> column(String table, String column) {
        return database.hasTable(table)
                ? database.read(handle -> handle.select("SELECT " + column + " FROM " + table)
                        .mapTo(String.class)
                        .set())
                : Set.of();
    }

    private static Set<String> without(Set<String> all, Set<String> some) {
        Set<String> rest = new HashSet<>(all);
        rest.removeAll(some);
        return rest;
    }

    private static InputException refusal(String reason) {
        return InputException.unsupported(Location.NONE, reason + ADVICE);
    }
}
