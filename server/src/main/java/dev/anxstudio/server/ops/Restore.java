package dev.anxstudio.server.ops;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.FolderBinding;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.text.json.Json;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.Types;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.argument.NullArgument;
import org.jdbi.v3.core.statement.Update;

/** Reads a backup into a server that has no accounts or projects yet. The database gets all of it or none. */
public final class Restore {
    private final ZipFile zip;
    private final DataFolder data;

    private Restore(ZipFile zip, DataFolder data) {
        this.zip = zip;
        this.data = data;
    }

    /**
     * Restores, gives the folder to this database, and returns the number of projects.
     *
     * @param database as {@link Database#connect} gives it, so that an older backup is loaded into the schema that it was made with
     * @throws InputException if the file is no whole backup, or the server is in use
     */
    public static int read(Path backup, Database database, DataFolder data) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            Restore restore = new Restore(zip, data);
            String schema = restore.schemaVersion();
            database.requireKnown(schema);
            if (database.schemaVersion() == null) {
                database.migrate(schema);
            }
            int projects = database.write(restore::fill);
            database.migrate("latest");
            new FolderBinding(database, data).adopt();
            return projects;
        } catch (ZipException e) {
            throw damaged(String.valueOf(e.getMessage())).inFile(backup.toString());
        } catch (InputException e) {
            throw e.inFile(backup.toString());
        }
    }

    private String schemaVersion() throws IOException {
        try (InputStream in = zip.getInputStream(entry(Backup.MANIFEST))) {
            Json manifest = Json.parse(new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8));
            if (manifest.get("version").asInt() > Backup.VERSION) {
                throw InputException.unsupported(Location.NONE, "a newer release of Annodex Studio wrote this; update");
            }
            return manifest.get("schema").asString();
        }
    }

    private int fill(Handle handle) {
        if (count(handle, "people") + count(handle, "projects") > 0) {
            throw InputException.unsupported(
                    Location.NONE,
                    "this server already has accounts or projects; restore into a new --data folder or an empty database");
        }
        handle.execute("DELETE FROM invitations");
        try {
            for (String table : DatabaseSchema.tables(handle)) {
                ZipEntry entry = zip.getEntry(Backup.tableEntry(table));
                if (entry != null) {
                    fillTable(handle, table, entry);
                }
            }
            for (String hash :
                    handle.select("SELECT hash FROM media").mapTo(String.class).set()) {
                extract(hash);
            }
            DataFolder.flush(data.media());
        } catch (ZipException | EOFException e) {
            throw damaged(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return count(handle, "projects");
    }

    private void fillTable(Handle handle, String table, ZipEntry entry) throws IOException {
        // ZipFile does not check an entry's checksum, so it is read through once before any of it is trusted.
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw damaged("the table " + table + " has a wrong checksum");
            }
        }
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(zip.getInputStream(entry), StandardCharsets.UTF_8))) {
            List<String> columns = Json.parse(String.valueOf(lines.readLine())).items().stream()
                    .map(Json::asString)
                    .toList();
            if (columns.isEmpty() || !DatabaseSchema.columns(handle, table).containsAll(columns)) {
                throw damaged("the table " + table + " has unknown columns");
            }
            String sql = "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES ("
                    + String.join(", ", Collections.nCopies(columns.size(), "?")) + ")";
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                insert(handle, sql, Json.parse(line).items());
            }
        }
    }

    private static void insert(Handle handle, String sql, List<Json> values) {
        try (Update insert = handle.createUpdate(sql)) {
            for (int i = 0; i < values.size(); i++) {
                Json value = values.get(i);
                if (value.isNull()) {
                    insert.bind(i, new NullArgument(Types.OTHER));
                } else if (value.isString()) {
                    insert.bind(i, value.asString());
                } else if (value.toString().matches("-?[0-9]+")) {
                    insert.bind(i, Long.parseLong(value.toString()));
                } else {
                    insert.bind(i, value.asDouble());
                }
            }
            insert.execute();
        }
    }

    /** The file is given its name only once its content has that hash, so no name from the backup can escape the folder. */
    private void extract(String hash) throws IOException {
        Path partial = data.uploads().resolve(Secrets.newId());
        MessageDigest digest = Secrets.sha256();
        try (InputStream in = new DigestInputStream(zip.getInputStream(entry(Backup.mediaEntry(hash))), digest)) {
            Files.copy(in, partial);
            if (!HexFormat.of().formatHex(digest.digest()).equals(hash)) {
                throw damaged("a media file does not match its hash");
            }
            DataFolder.flush(partial);
            Files.move(partial, data.media().resolve(hash), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private ZipEntry entry(String name) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged("it lacks " + name);
        }
        return entry;
    }

    private static int count(Handle handle, String table) {
        return handle.select("SELECT COUNT(*) FROM " + table)
                .mapTo(Integer.class)
                .one();
    }

    private static InputException damaged(String how) {
        return InputException.malformed(Location.NONE, "this is not a whole backup of Annodex Studio: " + how);
    }
}
