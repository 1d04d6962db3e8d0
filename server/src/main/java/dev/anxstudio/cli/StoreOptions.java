package dev.anxstudio.cli;

import dev.anxstudio.io.InputException;
import dev.anxstudio.server.db.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a server keeps its things: the options of every command that works on them. */
final class StoreOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:ANX_DATA:-anx-data}",
            description = "The folder for the database and uploaded media (default: ${DEFAULT-VALUE}).")
    private Path data = Path.of("");

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            description = "jdbc:postgresql://HOST/NAME?user=...&password=..., in place of SQLite in the data folder.")
    private @Nullable String database;

    /** The data folder, which is made if it is missing. */
    DataFolder folder() throws IOException {
        return DataFolder.create(data);
    }

    /** The variable is read here, not as the option's default, so that no help text can show its password. */
    String databaseUrl() throws IOException {
        String url = named();
        return url != null ? url : folder().sqliteUrl();
    }

    /** Throws unless a server has kept something here, so that a mistyped folder does not pass for an empty server. */
    void requireExisting() {
        if (named() == null && !Files.exists(new DataFolder(data).sqliteFile())) {
            throw InputException.notFound("there is no database in " + data + "; name the server's folder with --data");
        }
    }

    private @Nullable String named() {
        String url = database != null ? database : System.getenv("ANX_DATABASE");
        return url == null || url.isEmpty() ? null : url;
    }
}
