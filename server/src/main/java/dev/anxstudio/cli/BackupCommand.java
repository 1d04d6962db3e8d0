package dev.anxstudio.cli;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.FolderBinding;
import dev.anxstudio.server.ops.Backup;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code anx backup}. */
@Command(name = "backup", description = "Writes a server's database and media to one file, even while it runs.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "OUT", description = "The file to write, a ZIP; - for stdout.")
    private Path output = Path.of("");

    @Mixin
    private StoreOptions store = new StoreOptions();

    @Override
    public Integer call() throws IOException {
        store.adoptIfAsked();
        store.requireExisting();
        DataFolder data = store.place();
        try (Database database = Database.connectForLongWork(store.databaseUrl())) {
            if (database.schemaVersion() == null) {
                throw InputException.notFound("no server has used this database, so there is nothing to back up");
            }
            new FolderBinding(database, data).require();
            if (output.toString().equals("-")) {
                Backup.write(database, data, new FileOutputStream(FileDescriptor.out));
            } else {
                writeFile(database, data);
            }
        }
        return 0;
    }

    /** The file holds private data, so only its owner can read it. */
    private void writeFile(Database database, DataFolder data) throws IOException {
        Path folder = output.toAbsolutePath().resolveSibling("").toRealPath();
        Path target = folder.resolve(output.getFileName());
        if (Files.isDirectory(target)) {
            throw InputException.unsupported(Location.NONE, "this is a folder; name a file")
                    .inFile(output.toString());
        }
        if (Files.isDirectory(data.root()) && data.holds(target)) {
            throw InputException.unsupported(Location.NONE, "this is one of the server's own files")
                    .inFile(output.toString());
        }
        Path partial = Files.createTempFile(folder, ".anx-backup", ".part");
        ProgressLine progress =
                ProgressLine.start(() -> ProgressLine.megabytes(partial.toFile().length()) + " written");
        try (progress) {
            try (OutputStream out = Files.newOutputStream(partial)) {
                Backup.write(database, data, out);
            }
            DataFolder.flush(partial);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
