package dev.anxstudio.server.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Postgres;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderBindingTest {
    @TempDir
    private Path folder;

    private DataFolder data;
    private String postgres;

    @BeforeEach
    void begin() throws IOException {
        data = DataFolder.create(folder.resolve("data"));
        postgres = Postgres.shared().newDatabase();
    }

    @Test
    void aRestoreMovesTheFolderAndTheOldDatabaseIsRefused() {
        Path backup = folder.resolve("backup.zip");
        run("token", "ann").ok();
        assertThat(run("token", "ann", "--database", postgres).stderr()).contains("but to the SQLite database");
        run("backup", backup).ok();
        run("restore", backup, "--database", postgres).ok();

        run("token", "ann", "--database", postgres).ok();
        assertRefused(run("token", "ann"));
        assertRefused(run("backup", folder.resolve("stale.zip")));
        assertRefused(run("crawl", "unused"));
        assertThat(folder.resolve("stale.zip")).doesNotExist();
        assertThatThrownBy(() -> FolderBinding.open(data.sqliteUrl(), data)).hasMessageContaining("PostgreSQL");
        run("token", "ann", "--adopt").ok();
        run("token", "ann").ok();
    }

    @Test
    void aFolderOfPostgresqlGetsNoSqliteFile() {
        Path backup = folder.resolve("backup.zip");
        run("token", "ann", "--database", postgres).ok();
        run("backup", backup, "--database", postgres).ok();

        assertRefused(run("token", "ann"));
        assertRefused(run("restore", backup));
        assertThat(data.sqliteFile()).doesNotExist();
    }

    @Test
    void anUnmarkedFolderGoesToTheDatabaseThatKnowsItsOriginals() throws IOException {
        asReleased(data.sqliteUrl(), "first");
        Files.setLastModifiedTime(data.sqliteFile(), FileTime.fromMillis(1_000));
        asReleased(postgres, "first", "second");

        assertThat(run("token", "ann").stderr()).contains("does not know (1)");
        assertThat(run("backup", folder.resolve("stale.zip")).exit()).isOne();
        assertThat(data.markFile()).doesNotExist();
        run("token", "ann", "--database", postgres).ok();
        assertRefused(run("token", "ann"));
    }

    @Test
    void aStaleSqliteFileThatWasOpenedFirstDoesNotShutPostgresqlOut() throws IOException {
        asReleased(data.sqliteUrl(), "first");
        asReleased(postgres, "first");

        run("token", "ann").ok();
        run("token", "ann", "--database", postgres).ok();
        assertRefused(run("token", "ann"));
    }

    private void asReleased(String url, String... originals) throws IOException {
        try (Database database = Database.connect(url)) {
            database.migrate("3");
            database.execute("INSERT INTO people (id, username, name, created) VALUES ('a', 'ann', 'Ann', 1)");
            database.execute("INSERT INTO projects VALUES ('p', '', 1, 1, 0, NULL)");
            for (String content : originals) {
                Files.writeString(data.media().resolve(Secrets.hash(content)), content);
                database.execute("INSERT INTO media VALUES ('p', ?, ?, 1, 1)", content, Secrets.hash(content));
            }
        }
    }

    private Subprocess.Result run(Object... words) {
        Object[] all = Arrays.copyOf(words, words.length + 1);
        all[words.length] = "--data=" + data.root();
        return Anx.run(all);
    }

    private static void assertRefused(Subprocess.Result result) {
        assertThat(result.stderr()).contains("to the PostgreSQL database 127.0.0.1", "ANX_DATABASE");
        assertThat(result.exit()).isOne();
    }
}
