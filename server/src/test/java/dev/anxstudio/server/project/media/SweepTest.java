package dev.anxstudio.server.project.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.accounts.PersonStore;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.FolderBinding;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    private DataFolder data;
    private Database database;
    private MediaLibrary library;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        data = DataFolder.create(folder);
        database = FolderBinding.open(data.sqliteUrl(), data);
        library = new MediaLibrary(database, data);
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void deletesOnlyFilesThatTheServerNamed() throws IOException {
        new PersonStore(database).ensure("ann");
        Path unused = old(data.media().resolve(Secrets.hash("unused")));
        Path abandoned = old(data.uploads().resolve(Secrets.newId()));
        Path recording = old(data.media().resolve("talk.mp4"));
        Path photograph = old(data.uploads().resolve("harbour.jpg"));

        library.sweep();
        new UploadStore(database, data, library, new Limits(1, 0, 1, 1, 1, 1, 1, 1, 1)).sweep();

        assertThat(unused).doesNotExist();
        assertThat(abandoned).doesNotExist();
        assertThat(recording).exists();
        assertThat(photograph).exists();
    }

    @Test
    void aDatabaseLeavesTheOriginalsOfAnother() throws IOException {
        Path original = old(data.media().resolve(Secrets.hash("original")));

        try (Database other = Database.open("jdbc:sqlite:" + data.cache().resolve("other.db"))) {
            new PersonStore(other).ensure("ann");
            new MediaLibrary(other, data).sweep();
        }
        assertThat(original).exists();

        new FolderBinding(database, data).adopt();
        library.sweep();
        assertThat(original).exists();
    }

    private static Path old(Path file) throws IOException {
        return Files.setLastModifiedTime(Files.writeString(file, "content"), FileTime.fromMillis(1_000));
    }
}
