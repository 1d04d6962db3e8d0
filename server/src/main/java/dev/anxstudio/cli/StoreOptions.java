package dev.anxstudio.cli;

import dev.anxstudio.io.InputException;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.FolderBinding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

    @Option(
            names = "--adopt",
            description = "Makes this the data folder's database, even if the folder has had another.")
    private boolean adopt;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** The data folder, which is made if it is missing. */
    DataFolder folder() throws IOException {
        return DataFolder.create(data);
    }

    /** The variable is read here, not as the option's default, so that no help text can show its password. */
    String databaseUrl() {
        String url = named();
        return url != null ? url : place().sqliteUrl();
    }

    /** Gives the folder to the database, if {@code --adopt} asks for that. */
    void adoptIfAsked() throws IOException {
        if (adopt) {
            DataFolder folder = folder();
            try (Database opened = Database.open(databaseUrl())) {
                new FolderBinding(opened, folder).adopt();
            }
        }
    }

    /** The database, for a command that needs no originals. It begins a new server only in a folder that was named. */
    Database open() throws IOException {
        adoptIfAsked();
        boolean folderNamed = System.getenv("ANX_DATA") != null
                || Objects.requireNonNull(command)
                        .commandLine()
                        .getParseResult()
                        .hasMatchedOption("--data");
        if (!folderNamed) {
            requireExisting();
            if (!Files.isDirectory(data)) {
                return Database.open(databaseUrl());
            }
        }
        boolean isNew = named() == null && !Files.exists(place().sqliteFile());
        Database opened = FolderBinding.open(databaseUrl(), folder());
        if (isNew) {
            System.err.println("anx: there was no database in " + data + ", so a new one was made");
        }
        return opened;
    }

    /** As {@link #open}, for a command that stores originals: a database elsewhere is not enough. */
    Database openWithOriginals() throws IOException {
        if (named() != null && !Files.isDirectory(data)) {
            throw InputException.notFound("there is no folder " + data + "; name the server's folder with --data");
        }
        return open();
    }

    /** Throws unless a server has kept something here, so that a mistyped folder does not pass for an empty server. */
    void requireExisting() {
        FolderBinding.requireNoNewSqlite(databaseUrl(), place());
        if (named() == null && !Files.exists(place().sqliteFile())) {
            throw InputException.notFound("there is no database in " + data + "; name the server's folder with --data");
        }
    }

    /** Throws if a forgotten {@code --database} would move the folder to SQLite. */
    void requireMeantForRestore() {
        if (!adopt) {
            FolderBinding.requireNoNewSqlite(databaseUrl(), place());
        }
    }

    /** The data folder, whether or not it exists. */
    DataFolder place() {
        return new DataFolder(data.toAbsolutePath().normalize());
    }

    private @Nullable String named() {
        String url = database != null ? database : System.getenv("ANX_DATABASE");
        return url == null || url.isEmpty() ? null : url;
    }
}
