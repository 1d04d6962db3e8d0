package dev.anxstudio.server.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.statement.StatementExceptions.MessageRendering;
import org.jspecify.annotations.Nullable;

/**
 * The connection pools and the schema. Migrations are in {@code db/migration/common}, or in {@code sqlite} and {@code
 * postgresql} beside it where the two differ. A table whose name begins with {@code cache_} is derived from the others
 * and is not backed up; all other tables hold only text and numbers.
 */
public final class Database implements AutoCloseable {
    private static final int POOL_SIZE = 10;
    private static final int WAIT_MILLIS = 10_000;
    private static final int MIGRATION_ATTEMPTS = 5;
    private static final int SQLITE_IO_ERROR = 10;
    private static final int SQLITE_FULL = 13;

    private final String url;
    private final Dialect dialect;
    private final HikariDataSource writePool;
    private final HikariDataSource readPool;
    private final Jdbi writer;
    private final Jdbi reader;

    private Database(String url, Dialect dialect) {
        this.url = url;
        this.dialect = dialect;
        // SQLite's writers queue for one connection, which is fairer and quicker than polling for its lock.
        this.writePool = dialect == Dialect.SQLITE ? sqlitePool(url, 1, "IMMEDIATE") : pool(config(url, POOL_SIZE));
        this.readPool = dialect == Dialect.SQLITE ? sqlitePool(url, POOL_SIZE, "DEFERRED") : writePool;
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
        if (url.startsWith("jdbc:sqlite:")) {
            return new Database(url, Dialect.SQLITE);
        } else if (url.startsWith("jdbc:postgresql:")) {
            return new Database(url, Dialect.POSTGRESQL);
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
        reader.useTransaction(handle -> {
            if (dialect == Dialect.POSTGRESQL) {
                handle.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
            }
            queries.accept(handle);
        });
    }

    /** Runs one transaction, which is durable when this returns. A call from within another joins it. */
    public <T> T write(Function<Handle, T> transaction) {
        return writer.inTransaction(transaction::apply);
    }

    /** As {@link #write}, with no result. */
    public void change(Consumer<Handle> transaction) {
        writer.useTransaction(transaction::accept);
    }

    /** Runs one statement with {@code ?} parameters, and returns the number of rows that it changed. */
    public int execute(String sql, @Nullable Object... parameters) {
        return write(handle -> handle.execute(sql, parameters));
    }

    /** Throws unless the database answers. */
    public void ping() {
        read(handle -> handle.select("SELECT 1").mapTo(Integer.class).one());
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

    /** Whether a failure comes from a database that is down or starting. */
    public static boolean isUnreachable(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String state = cause instanceof SQLException sql ? String.valueOf(sql.getSQLState()) : "";
            if (cause instanceof SQLTransientConnectionException || state.startsWith("08") || state.startsWith("57P")) {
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

    private static HikariDataSource sqlitePool(String url, int size, String transactionMode) {
        HikariConfig config = config(url, size);
        config.addDataSourceProperty("journal_mode", "WAL");
        config.addDataSourceProperty("synchronous", "FULL");
        config.addDataSourceProperty("foreign_keys", "true");
        config.addDataSourceProperty("busy_timeout", String.valueOf(WAIT_MILLIS));
        config.addDataSourceProperty("transaction_mode", transactionMode);
        return pool(config);
    }

    private static HikariConfig config(String url, int size) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(WAIT_MILLIS);
        return config;
    }

    private static HikariDataSource pool(HikariConfig config) {
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException e) {
            // Only the driver's own message: other messages quote the URL, which may hold a password.
            boolean fromDriver = e.getCause() instanceof SQLException && !mentions(e, "jdbcUrl");
            String reason = fromDriver ? String.valueOf(e.getCause()).replaceFirst("^[\\w.]+: ", "") : "bad URL";
            throw InputException.notFound("cannot open the database: " + reason);
        }
    }
}
