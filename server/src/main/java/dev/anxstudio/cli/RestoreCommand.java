package dev.anxstudio.cli;

import dev.anxstudio.io.InputException;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.ops.Restore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code anx restore}. */
@Command(name = "restore", description = "Reads a backup into a new data folder or an empty database.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "IN", description = "A file that anx backup wrote; - for stdin.")
    private Path input = Path.of("");

    @Mixin
    private StoreOptions store = new StoreOptions();

    @Override
    public Integer call() throws IOException {
        if (!input.toString().equals("-")) {
            return restore(input);
        }
        // A ZIP file's directory is at its end.
        Path copy = store.folder().uploads().resolve(Secrets.newId());
        try {
            Files.copy(System.in, copy);
            return restore(copy);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private int restore(Path backup) throws IOException {
        if (!Files.isRegularFile(backup)) {
            throw InputException.notFound("there is no such file").inFile(backup.toString());
        }
        store.requireMeantForRestore();
        DataFolder data = store.folder();
        String status = "restoring " + ProgressLine.megabytes(Files.size(backup));
        try (Database database = Database.connectForLongWork(store.databaseUrl());
                ProgressLine progress = ProgressLine.start(() -> status)) {
            int projects = Restore.read(backup, database, data);
            progress.stop();
            System.out.println("Restored " + projects + (projects == 1 ? " project" : " projects"));
        } catch (InputException e) {
            throw e.inFile(input.toString());
        }
        return 0;
    }
}
