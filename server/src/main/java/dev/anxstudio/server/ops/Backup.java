package dev.anxstudio.server.ops;

import dev.anxstudio.io.InputException;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.text.json.Json;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Writes a backup: the database as it was at one moment, while the server goes on, and the media that it names. */
public final class Backup {
    static final String MANIFEST = "anx-backup.json";
    static final int VERSION = 1;

    private static final int ROWS_PER_FETCH = 50;

    private static final int ATTEMPTS = 5;

    private final Database database;
    private final DataFolder data;
    private final ZipOutputStream zip;
    private final Set<String> written = new HashSet<>();

    private Backup(Database database, DataFolder data, ZipOutputStream zip) {
        this.database = database;
        this.data = data;
        this.zip = zip;
    }

    public static void write(Database database, DataFolder data, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
        zip.putNextEntry(new ZipEntry(MANIFEST));
        writeLine(zip, Json.object().put("version", VERSION).put("schema", database.schemaVersion()));
        new Backup(database, data, zip).writeContent();
        zip.finish();
        zip.flush();
    }

    /**
     * Originals come first, since one may be deleted at any time. The tables are then taken at a moment for which every
     * original is written already or held open.
     */
    private void writeContent() throws IOException {
        Set<String> missing = new TreeSet<>();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            for (String hash : database.read(this::unwritten)) {
                try (InputStream in = open(hash)) {
                    if (in != null) {
                        writeOriginal(hash, in);
                    }
                }
            }
            missing.clear();
            Map<String, InputStream> late = new TreeMap<>();
            try {
                database.readConsistently(handle -> {
                    for (String hash : unwritten(handle)) {
                        InputStream in = open(hash);
                        if (in == null) {
                            missing.add(hash);
                        } else {
                            late.put(hash, in);
                        }
                    }
                    if (missing.isEmpty()) {
                        zip.setLevel(Deflater.DEFAULT_COMPRESSION);
                        DatabaseSchema.tables(handle).forEach(table -> writeTable(handle, table, zip));
                    }
                });
                for (Map.Entry<String, InputStream> original : late.entrySet()) {
                    writeOriginal(original.getKey(), original.getValue());
                }
            } finally {
                for (InputStream in : late.values()) {
                    in.close();
                }
            }
            if (missing.isEmpty()) {
                return;
            }
        }
        throw InputException.notFound(
                        "a project uses this original, which is missing; put it back, or remove it from the project")
                .inFile(data.media().resolve(missing.iterator().next()).toString());
    }

    private Set<String> unwritten(Handle handle) {
        Set<String> hashes = new TreeSet<>(
                handle.select("SELECT hash FROM media").mapTo(String.class).set());
        hashes.removeAll(written);
        return hashes;
    }

    /** Null if it has been deleted. */
    private @Nullable InputStream open(String hash) {
        try {
            return Files.newInputStream(data.media().resolve(hash));
        } catch (NoSuchFileException e) {
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeOriginal(String hash, InputStream in) throws IOException {
        zip.closeEntry();
        zip.setLevel(Deflater.NO_COMPRESSION);
        zip.putNextEntry(new ZipEntry(mediaEntry(hash)));
        in.transferTo(zip);
        zip.closeEntry();
        written.add(hash);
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
