package dev.anxstudio.server.db;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The file by which a data folder knows its database.
 *
 * @param id the same as in the database's {@code local_identity}
 * @param name the database in words, for messages
 * @param assumed whether an SQLite file was taken to be the database only because it lay in the folder
 * @param kept originals that were in the folder before this database was, and are not its to delete
 */
record DatabaseMark(String id, String name, boolean assumed, Set<String> kept) {
    private static final int VERSION = 1;

    /** Null if the folder has none. */
    static @Nullable DatabaseMark read(DataFolder data) {
        try {
            Json json = Json.parse(Files.readString(data.markFile()));
            if (json.get("version").asInt() > VERSION) {
                throw InputException.unsupported(Location.NONE, "a newer release of Annodex Studio wrote this; update");
            }
            return new DatabaseMark(
                    json.get("id").asString(),
                    json.get("name").asString(),
                    json.get("assumed").asBoolean(),
                    json.get("kept").items().stream().map(Json::asString).collect(Collectors.toSet()));
        } catch (NoSuchFileException e) {
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InputException e) {
            throw e.inFile(data.markFile().toString());
        }
    }

    /** Other nodes see the old file or the new one, never a part. */
    void write(DataFolder data) {
        Json json = Json.object()
                .put("version", VERSION)
                .put("id", id)
                .put("name", name)
                .put("assumed", assumed)
                .put("kept", kept.stream().sorted().toList());
        Path partial = data.uploads().resolve(Secrets.newId());
        try {
            DataFolder.flush(Files.writeString(partial, json + "\n"));
            Files.move(partial, data.markFile(), StandardCopyOption.ATOMIC_MOVE);
            DataFolder.flush(data.root());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
