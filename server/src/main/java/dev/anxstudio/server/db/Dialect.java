package dev.anxstudio.server.db;

import java.util.Locale;

/** The databases that the server runs on. SQL is written for both unless it asks which this is. */
public enum Dialect {
    SQLITE,
    POSTGRESQL;

    /** What a {@code SELECT} ends with to lock its rows. SQLite needs nothing: it has one writer at a time. */
    public String forUpdate() {
        return this == POSTGRESQL ? " FOR UPDATE" : "";
    }

    /** The name of this database's folder of migrations. */
    String folder() {
        return name().toLowerCase(Locale.ROOT);
    }
}
