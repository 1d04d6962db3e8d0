package dev.anxstudio.server.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.anxstudio.io.InputException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes connection pools in which every wait has an end. */
final class ConnectionPools {
    /** For migrations, backups and restores, whose single steps can be long. */
    static final Duration LONG_TIMEOUT = Duration.ofHours(1);

    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration VALIDATION_TIMEOUT = Duration.ofSeconds(2);
    private static final Pattern SOCKET_TIMEOUT = Pattern.compile("[?&]socketTimeout=([1-9][0-9]{0,5})(?:&|$)");

    private ConnectionPools() {}

    /** How long a connection may be silent: the URL's {@code socketTimeout}, if it has one. */
    static Duration timeoutOf(String url) {
        Matcher given = SOCKET_TIMEOUT.matcher(url);
        return given.find() ? Duration.ofSeconds(Long.parseLong(given.group(1))) : TIMEOUT;
    }

    static HikariDataSource sqlite(String url, int size, String transactionMode) {
        HikariConfig config = config(url, size);
        config.addDataSourceProperty("journal_mode", "WAL");
        config.addDataSourceProperty("synchronous", "FULL");
        config.addDataSourceProperty("foreign_keys", "true");
        config.addDataSourceProperty("secure_delete", "true");
        config.addDataSourceProperty("busy_timeout", String.valueOf(CONNECT_TIMEOUT.toMillis()));
        config.addDataSourceProperty("transaction_mode", transactionMode);
        return start(config);
    }

    /**
     * PostgreSQL gives up before the driver does. So by the time that a silent connection is dropped here, its
     * transaction is over and its locks are free. A statement's limit includes its waits for locks.
     */
    static HikariDataSource postgresql(String url, int size, Duration timeout) {
        HikariConfig config = config(url, size);
        config.setDataSourceProperties(driverTimeouts(timeout));
        config.setConnectionInitSql("SET statement_timeout = " + timeout.toMillis() * 5 / 6
                + "; SET idle_in_transaction_session_timeout = " + timeout.toMillis() * 2 / 3);
        return start(config);
    }

    /** For PostgreSQL's driver, which lets the URL override them. */
    static Properties driverTimeouts(Duration timeout) {
        Properties properties = new Properties();
        properties.setProperty("connectTimeout", String.valueOf(CONNECT_TIMEOUT.toSeconds()));
        properties.setProperty("loginTimeout", String.valueOf(CONNECT_TIMEOUT.toSeconds()));
        properties.setProperty("socketTimeout", String.valueOf(timeout.toSeconds()));
        properties.setProperty("tcpKeepAlive", "true");
        return properties;
    }

    private static HikariConfig config(String url, int size) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(CONNECT_TIMEOUT.toMillis());
        config.setValidationTimeout(VALIDATION_TIMEOUT.toMillis());
        return config;
    }

    private static HikariDataSource start(HikariConfig config) {
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException e) {
            // Only the driver's own message: other messages quote the URL, which may hold a password.
            boolean fromDriver = e.getCause() instanceof SQLException
                    && !String.valueOf(e.getMessage()).contains("jdbcUrl");
            String reason = fromDriver ? String.valueOf(e.getCause()).replaceFirst("^[\\w.]+: ", "") : "bad URL";
            throw InputException.notFound("cannot open the database: " + reason);
        }
    }
}
