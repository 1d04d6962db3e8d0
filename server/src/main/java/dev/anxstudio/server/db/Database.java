package dev.anxstudio.server.db;

import com.zaxxer.hikari.HikariDataSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.statement.StatementExceptions.MessageRendering;
import org.jspecify.annotations.Nullable;

/**
 * The connection pools and the schema. Migrations are in {@code db/migration/common}, or in {@code sqlite} and {@code
 * postgresql} beside it where the two differ. A table whose name begins with {@code cache_} is derived from the others
 * and is not backed up, nor is {@code local_identity}; all other tables hold only text and numbers.
 */
public final class Database implements AutoCloseable {
    private static final int POOL_SIZE = 10;
    private static final int PING_MILLIS = 5_000;
    private static final int MIGRATION_ATTEMPTS = 5;
    private static final int SQLITE_BUSY = 5;
    private static final int SQLITE_IO_ERROR = 10;
    private static final int SQLITE_FULL = 13;

    /** PostgreSQL's states for a statement, a lock and a transaction that timed out, and for a write to a standby. */
    private static final Set<String> PASSING_STATES = Set.of("57014", "55P03", "25P03", "25006");

    /** When each thread that is in a transaction began it, by {@link System#nanoTime}. */
    private final Map<Thread, Long> writing = new ConcurrentHashMap<>();

    private final Duration timeout;
    private final String url;
    private final Dialect dialect;
    private final HikariDataSource writePool;
    private final HikariDataSource readPool;
    private final Jdbi writer;
    private final Jdbi reader;

    private Database(String url, Dialect dialect, Duration timeout) {
        this.timeout = timeout;
        this.url = url;
        this.dialect = dialect;
        // SQLite's writers queue for one connection, which is fairer and quicker than polling for its lock.
        this.writePool = dialect == Dialect.SQLITE
                ? ConnectionPools.sqlite(url, 1, "IMMEDIATE")
                : ConnectionPools.postgresql(url, POOL_SIZE, timeout);
        this.readPool = dialect == Dialect.SQLITE ? ConnectionPools.sqlite(url, POOL_SIZE, "DEFERRED") : writePool;
        this.writer = jdbi(writePool);
        this.reader = jdbi(readPool);
    }

    /** Connects, and brings the schema up to date. */
    public static Database open(String url) {
        Database database = connect(url);
        try {
            database.migrate("latest");
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /**
     * Connects, and leaves the schema as it is.
     *
     * @throws InputException if the URL is of another kind of database, or that does not answer
     */
    public static Database connect(String url) {
        return connect(url, ConnectionPools.timeoutOf(url));
    }

    /** As {@link #connect}, for work that may rightly keep a transaction waiting, such as a backup to a slow pipe. */
    public static Database connectForLongWork(String url) {
        return connect(url, ConnectionPools.LONG_TIMEOUT);
    }

    private static Database connect(String url, Duration timeout) {
        if (url.startsWith("jdbc:sqlite:")) {
            return new Database(url, Dialect.SQLITE, timeout);
        } else if (url.startsWith("jdbc:postgresql:")) {
            return new Database(url, Dialect.POSTGRESQL, timeout);
        }
        throw InputException.unsupported(
                Location.NONE, "the database's URL must begin with jdbc:postgresql: or jdbc:sqlite:");
    }

    public Dialect dialect() {
        return dialect;
    }

    /** Runs queries, each of which sees all that was committed before it. */
    public <T> T read(Function<Handle, T> queries) {
        return reader.withHandle(queries::apply);
    }

    /** Runs queries that all see the database as it was at one moment, without holding up writers. */
    public void readConsistently(Consumer<Handle> queries) {
        readAtOneMoment(handle -> {
            queries.accept(handle);
            return true;
        });
    }

    /** As {@link #readConsistently}, with a result. */
    public <T> T readAtOneMoment(Function<Handle, T> queries) {
        return reader.inTransaction(handle -> {
            if (dialect == Dialect.POSTGRESQL) {
                handle.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
            }
            return queries.apply(handle);
        });
    }

    /** Runs one transaction, which is durable when this returns. A call from within another joins it. */
    public <T> T write(Function<Handle, T> transaction) {
        boolean outermost = writing.putIfAbsent(Thread.currentThread(), System.nanoTime()) == null;
        try {
            return writer.inTransaction(transaction::apply);
        } finally {
            if (outermost) {
                writing.remove(Thread.currentThread());
            }
        }
    }

    /** As {@link #write}, with no result. */
    public void change(Consumer<Handle> transaction) {
        write(handle -> {
            transaction.accept(handle);
            return true;
        });
    }

    /** Runs one statement with {@code ?} parameters, and returns the number of rows that it changed. */
    public int execute(String sql, @Nullable Object... parameters) {
        return write(handle -> handle.execute(sql, parameters));
    }

    /** Why edits cannot be saved just now; null if they can. Throws if the database does not answer. */
    public @Nullable String obstacle() {
        long stalledSince = System.nanoTime() - timeout.toNanos() / 3;
        if (writing.values().stream().anyMatch(began -> began - stalledSince < 0)) {
            return "a write to the database is not being answered";
        }
        boolean readOnly = read(handle -> {
            if (dialect == Dialect.SQLITE) {
                return handle.select("PRAGMA query_only").mapTo(Boolean.class).one();
            }
            try {
                // The pool sets this back.
                handle.getConnection().setNetworkTimeout(Runnable::run, PING_MILLIS);
            } catch (SQLException e) {
                throw new ConnectionException(e);
            }
            return handle.select("SELECT current_setting('transaction_read_only') = 'on'")
                    .mapTo(Boolean.class)
                    .one();
        });
        return readOnly ? "the database is read-only" : null;
    }

    /** The database in words, without its password. */
    String name() {
        return dialect == Dialect.SQLITE
                ? "the SQLite database"
                : "the PostgreSQL database " + url.replaceAll("^jdbc:postgresql:(//)?([^?]*@)?|\\?.*", "");
    }

    boolean hasTable(String table) {
        String sql = dialect == Dialect.SQLITE
                ? "SELECT COUNT(*) FROM sqlite_master WHERE name = ?"
                : "SELECT COUNT(to_regclass(?))";
        return read(handle -> handle.select(sql, table).mapTo(Integer.class).one()) > 0;
    }

    /** The last migration applied; null for an empty database. */
    public @Nullable String schemaVersion() {
        MigrationInfo current = flyway().load().info().current();
        return current == null ? null : current.getVersion().getVersion();
    }

    /**
     * Applies the migrations up to a version, or {@code latest}.
     *
     * @throws InputException if a newer release has used this database
     */
    public void migrate(String version) {
        if (dialect == Dialect.POSTGRESQL && !timeout.equals(ConnectionPools.LONG_TIMEOUT)) {
            try (Database patient = connectForLongWork(url)) {
                patient.migrate(version);
            }
            return;
        }
        Flyway flyway = flyway().target(version).load();
        if (applyMigrations(flyway, MIGRATION_ATTEMPTS) == 0) {
            requireKnown(flyway.info().current().getVersion().getVersion());
        }
    }

    /** Throws an {@link InputException} unless this release has the migration. */
    public void requireKnown(String version) {
        for (MigrationInfo migration : flyway().load().info().all()) {
            if (migration.getVersion().getVersion().equals(version)
                    && migration.getState().isResolved()) {
                return;
            }
        }
        throw InputException.unsupported(
                Location.NONE, "a newer release of Annodex Studio wrote this data (schema " + version + "); update");
    }

    /** Whether a failure comes from a disk that takes no more, under the database or under a file. */
    public static boolean isDiskFull(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql
                    && ("53100".equals(sql.getSQLState())
                            || sql.getErrorCode() == SQLITE_FULL
                            || (sql.getErrorCode() == SQLITE_IO_ERROR && mentions(sql, "IOERR_WRITE")))) {
                return true;
            }
            if (cause instanceof IOException && mentions(cause, "No space left", "quota exceeded", "File too large")) {
                return true;
            }
        }
        return false;
    }

    /** Whether a failure comes from a database that is down, starting, silent or too busy. */
    public static boolean isUnreachable(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String state = cause instanceof SQLException sql ? String.valueOf(sql.getSQLState()) : "";
            if (cause instanceof SQLTransientConnectionException
                    || state.startsWith("08")
                    || state.startsWith("57P")
                    || PASSING_STATES.contains(state)
                    || (cause instanceof SQLException sql
                            && (sql.getErrorCode() == SQLITE_BUSY || mentions(sql, "Connection is closed")))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        readPool.close();
        writePool.close();
    }

    /** Runs statements that cannot be in a transaction, such as {@code VACUUM}. */
    <T> T maintain(Function<Handle, T> statements) {
        return writer.withHandle(statements::apply);
    }

    String url() {
        return url;
    }

    /** Flyway cannot lock SQLite, so of two processes that start together one may fail, and then finds all done. */
    private static int applyMigrations(Flyway flyway, int attempts) {
        try {
            return flyway.migrate().migrationsExecuted;
        } catch (FlywayException e) {
            if (attempts > 1) {
                return applyMigrations(flyway, attempts - 1);
            }
            throw InputException.unsupported(Location.NONE, "cannot bring the database up to date: " + e.getMessage());
        }
    }

    private FluentConfiguration flyway() {
        return Flyway.configure()
                .dataSource(writePool)
                .loggers("slf4j")
                .locations("classpath:db/migration/common", "classpath:db/migration/" + dialect.folder());
    }

    /** Its errors leave out the statement's arguments, which may be hashes or private text. */
    private static Jdbi jdbi(HikariDataSource pool) {
        return Jdbi.create(pool)
                .configure(StatementExceptions.class, errors -> errors.setMessageRendering(MessageRendering.NONE));
    }

    private static boolean mentions(Throwable failure, String... phrases) {
        return Arrays.stream(phrases).anyMatch(String.valueOf(failure.getMessage())::contains);
    }
}
