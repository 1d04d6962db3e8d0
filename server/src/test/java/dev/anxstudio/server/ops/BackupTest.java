package dev.anxstudio.server.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.InputException;
import dev.anxstudio.server.ServerSettings;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.Subprocess;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class BackupTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"SQLITE, SQLITE", "SQLITE, POSTGRESQL", "POSTGRESQL, SQLITE"})
    void bringsEverythingBack(Dialect from, Dialect to) throws IOException {
        ServerSettings target = settings("target", to);
        try (LocalServer server = new LocalServer(settings("source", from))) {
            ApiClient ann = server.user("ann");
            String project = ann.newProject(SampleProject.CMML);
            server.newMember(ann, project, Role.EDITOR)
                    .patch(project + "/clips/c0", Map.of("text", "nul \0 😀"))
                    .ok();
            ApiClient guest = server.guest(
                    ann.post(project + "/links", Map.of("role", "commenter")).string("url"));
            guest.post(project + "/comments", Map.of("time", 1, "text", "a remark"))
                    .ok();
            ann.post(project + "/versions", Map.of("name", "Draft")).ok();
            Path sound = folder.resolve("talk.mp4");
            Subprocess.of("ffmpeg", "-f", "lavfi", "-i", "sine=duration=9:sample_rate=8000", sound)
                    .run()
                    .ok();
            ann.put(project + "/media/my%20talk.mp4", Files.readAllBytes(sound)).ok();
            ann.put(project + "/publication", Map.of("visibility", "public", "slug", "a-talk"))
                    .ok();
            ann.delete(ann.newProject(SampleProject.CMML)).ok();
            server.database()
                    .execute("CREATE TABLE later (project TEXT REFERENCES projects (id), size DOUBLE PRECISION)");
            server.database().execute("INSERT INTO later SELECT id, 0.25 FROM projects");
            try (Database database = Database.open(target.databaseUrl())) {
                database.execute("CREATE TABLE later (project TEXT REFERENCES projects (id), size DOUBLE PRECISION)");
            }

            assertThat(restore(backUp(server), target)).isEqualTo(2);

            try (LocalServer restored = new LocalServer(target)) {
                ApiClient again = ann.at(restored.anonymous().url());
                Stream.of(
                                "/snapshot?v=2",
                                "/history?v=2",
                                "/versions",
                                "/members",
                                "/links",
                                "/media",
                                "/media/my%20talk.mp4")
                        .forEach(part -> assertThat(
                                        again.get(project + part).ok().bytes())
                                .isEqualTo(ann.get(project + part).bytes()));
                assertThat(again.get("/api/trash").list("projects")).hasSize(1);
                assertThat(restored.anonymous().get("/p/a-talk.cmml").ok().text())
                        .contains("goodbye");
                Await.until(
                        "search is rebuilt",
                        () -> again.get("/api/search?q=goodbye").ok().text().contains("outro"));
                guest.at(again.url()).get(project).ok();
                List<Double> sizes = restored.database()
                        .read(handle -> handle.select("SELECT size FROM later")
                                .mapTo(Double.class)
                                .list());
                assertThat(sizes).containsExactly(0.25, 0.25);
            }
        }
    }

    @Test
    void survivesAPurgeAndAnUploadBesideIt() throws IOException {
        try (LocalServer server = new LocalServer(settings("source", Dialect.SQLITE))) {
            ApiClient ann = server.user("ann");
            String project = ann.newProject(SampleProject.CMML);
            List<String> hashes = Stream.of(100_000, 100_001)
                    .map(size -> ann.put(project + "/media/" + size, SampleProject.noise(size))
                            .string("hash"))
                    .toList();
            ByteArrayOutputStream out = new ByteArrayOutputStream() {
                @Override
                public synchronized void write(byte[] bytes, int offset, int length) {
                    if (size() == 0) {
                        server.database().execute("DELETE FROM media");
                        hashes.forEach(hash -> assertThat(server.settings()
                                        .data()
                                        .media()
                                        .resolve(hash)
                                        .toFile()
                                        .delete())
                                .isTrue());
                        ann.put(project + "/media/late", SampleProject.noise(9)).ok();
                    }
                    super.write(bytes, offset, length);
                }
            };
            Backup.write(server.database(), server.settings().data(), out);

            ServerSettings target = settings("target", Dialect.SQLITE);
            assertThat(restore(Files.write(folder.resolve("backup.zip"), out.toByteArray()), target))
                    .isOne();
            assertThat(target.data().media().toFile().listFiles())
                    .singleElement()
                    .satisfies(file -> assertThat(file).hasSize(9));
        }
    }

    @Test
    void refusesAServerInUseAndADamagedFile() throws IOException {
        ServerSettings target = settings("target", Dialect.SQLITE);
        try (LocalServer server = new LocalServer(settings("source", Dialect.SQLITE))) {
            ApiClient ann = server.user("ann");
            ann.put(ann.newProject(SampleProject.CMML) + "/media/talk.mp4", SampleProject.noise(100_000))
                    .ok();
            Path backup = backUp(server);
            assertThatThrownBy(() -> restore(backup, server.settings())).hasMessageContaining("already has");

            byte[] bytes = Files.readAllBytes(backup);
            Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length - 100));
            bytes[bytes.length / 2] ^= 1;
            Path flipped = Files.write(folder.resolve("flipped.zip"), bytes);
            for (Path damaged : List.of(cut, flipped)) {
                assertThatThrownBy(() -> restore(damaged, target))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("not a whole backup");
            }
            assertThat(restore(backup, target)).isOne();
        }
    }

    @Test
    void aDatabaseFromALaterReleaseIsLeftAlone() {
        String url = settings("later", Dialect.SQLITE).databaseUrl();
        try (Database database = Database.open(url)) {
            database.execute(
                    "INSERT INTO flyway_schema_history (installed_rank, version, description, type, script,"
                            + " installed_by, execution_time, success) VALUES (999, '999', 'later', 'SQL', 'V999.sql', '', 1, 1)");
        }
        assertThatThrownBy(() -> Database.open(url)).hasMessageContaining("newer release");
    }

    private ServerSettings settings(String name, Dialect dialect) {
        return LocalServer.settings(folder.resolve(name), dialect, LocalServer.LIMITS, null);
    }

    private Path backUp(LocalServer server) throws IOException {
        Path file = folder.resolve("backup.zip");
        try (OutputStream out = Files.newOutputStream(file)) {
            Backup.write(server.database(), server.settings().data(), out);
        }
        return file;
    }

    private static int restore(Path backup, ServerSettings target) throws IOException {
        try (Database database = Database.connect(target.databaseUrl())) {
            return Restore.read(backup, database, target.data());
        }
    }
}
