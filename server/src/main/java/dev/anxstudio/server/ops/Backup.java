package dev.anxstudio.server.ops;

import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.text.json.Json;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Handle;

/** Writes a backup: the database as it was at one moment, while the server goes on, and the media that it names. */
public final class Backup {
    static final String MANIFEST = "anx-backup.json";
    static final int VERSION = 1;

    private static final int ROWS_PER_FETCH = 50;

    private Backup() {}

    public static void write(Database database, DataFolder data, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
        zip.putNextEntry(new ZipEntry(MANIFEST));
        writeLine(zip, Json.object().put("version", VERSION).put("schema", database.schemaVersion()));
        Set<String> hashes = new TreeSet<>();
        database.readConsistently(handle -> {
            hashes.addAll(
                    handle.select("SELECT hash FROM media").mapTo(String.class).set());
            DatabaseSchema.tables(handle).forEach(table -> writeTable(handle, table, zip));
        });
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (String hash : hashes) {
            zip.putNextEntry(new ZipEntry(mediaEntry(hash)));
            Files.copy(data.media().resolve(hash), zip);
        }
        zip.finish();
        zip.flush();
    }

    static String tableEntry(String table) {
        return "tables/" + table + ".jsonl";
    }

    static String mediaEntry(String hash) {
        return "media/" + hash;
    }

    /** A line with the columns' names, then a line for each row. */
    private static void writeTable(Handle handle, String table, ZipOutputStream zip) {
        List<String> columns = DatabaseSchema.columns(handle, table);
        try {
            zip.putNextEntry(new ZipEntry(tableEntry(table)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        writeLine(zip, Json.of(columns));
        handle.select("SELECT * FROM " + table)
                .setFetchSize(ROWS_PER_FETCH)
                .map((row, context) -> values(row, columns))
                .forEach(row -> writeLine(zip, row));
    }

    private static Json values(ResultSet row, List<String> columns) throws SQLException {
        Json values = Json.array();
        for (String column : columns) {
            values.add(row.getObject(column));
        }
        return values;
    }

    private static void writeLine(OutputStream out, Json json) {
        try {
            out.write((json + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
