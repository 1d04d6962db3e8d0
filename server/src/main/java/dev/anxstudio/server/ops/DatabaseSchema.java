package dev.anxstudio.server.ops;

import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.MetaData;

/** The tables that a backup holds, as the database describes them. */
final class DatabaseSchema {

    private DatabaseSchema() {}

    /** All but caches, the database's identity and Flyway's own, each after those that it refers to. */
    static List<String> tables(Handle handle) {
        Set<String> ordered = new LinkedHashSet<>();
        for (String table : names(
                handle,
                "TABLE_NAME",
                (database, schema) -> database.getTables(null, schema, "%", new String[] {"TABLE"}))) {
            if (Stream.of("cache_", "local_", "flyway_", "sqlite_").noneMatch(table::startsWith)) {
                addAfterParents(handle, table, ordered);
            }
        }
        return List.copyOf(ordered);
    }

    static List<String> columns(Handle handle, String table) {
        return names(handle, "COLUMN_NAME", (database, schema) -> database.getColumns(null, schema, table, "%"));
    }

    private static void addAfterParents(Handle handle, String table, Set<String> ordered) {
        for (String parent :
                names(handle, "PKTABLE_NAME", (database, schema) -> database.getImportedKeys(null, schema, table))) {
            if (!parent.equals(table) && !ordered.contains(parent)) {
                addAfterParents(handle, parent, ordered);
            }
        }
        ordered.add(table);
    }

    private interface Lookup {
        ResultSet in(DatabaseMetaData database, String schema) throws SQLException;
    }

    private static List<String> names(Handle handle, String column, Lookup lookup) {
        return handle.queryMetadata((MetaData.MetaDataResultSetProvider)
                        database -> lookup.in(database, database.getConnection().getSchema()))
                .map((row, context) -> row.getString(column))
                .list();
    }
}
