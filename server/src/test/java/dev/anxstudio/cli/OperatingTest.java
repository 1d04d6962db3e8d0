package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.ServerSettings;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.ConcurrentWriters;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands, as an operator runs them. */
@Tag("slow")
class OperatingTest {
    @TempDir
    private Path folder;

    @Test
    void servesFromTheEnvironmentLogsNoSecretAndFinishesRequestsBeforeItStops() throws IOException {
        Subprocess serve = Anx.command("serve")
                .with("ANX_PORT", "0")
                .with("ANX_LOG_REQUESTS", "true")
                .with("ANX_MAX_UPLOAD", "1K")
                .in(folder);
        try (RunningServer server = new RunningServer(serve)) {
            assertThat(server.url()).startsWith("http://127.0.0.1:");
            String token = RunningServer.token("ann", folder.resolve("anx-data"));
            ApiClient ann = new ApiClient(server.url()).withToken(token);
            String project = ann.newProject(SampleProject.CMML);
            ann.post(project + "/clips?private=words", Map.of("start", 20)).ok();
            ann.put(project + "/media/a", new byte[1025]).problem(413);
            LiveEditor editor = LiveEditor.join(ann, project);
            assertThat(ann.get("/metrics").ok().text())
                    .contains("anx_edits_total 1.0", "anx_connections 1.0", "route=\"/api/projects/{project}/clips\"");

            String upload = project + "/uploads/"
                    + ann.post(project + "/uploads", Map.of("name", "a", "size", 2))
                            .string("id");
            try (Socket socket = ann.beginRequest("PATCH " + upload, 2)) {
                socket.getOutputStream().write(1);
                Await.until(
                        "the upload is under way",
                        () -> ann.get(upload).json().get("offset").asInt() == 1);
                server.terminate();
                assertThat(editor.awaitClosed()).isEqualTo(new SyncMessage.Closed("the server is stopping", true));
                socket.getOutputStream().write(2);
                assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                        .contains("200 OK", "hash");
            }
            Await.until("the server has stopped", () -> !server.isAlive());
            assertThat(server.output())
                    .contains("127.0.0.1 POST " + project + "/clips 201")
                    .doesNotContain(token, "private", "Exception");
        }
    }

    @Test
    void aBackupTakenUnderWritesRestoresIntoPostgresql() throws Exception {
        Path data = folder.resolve("data");
        Path backup = folder.resolve("backup.zip");
        try (LocalServer server =
                new LocalServer(LocalServer.settings(data, Dialect.SQLITE, LocalServer.LIMITS, null))) {
            ApiClient ann = server.user("ann");
            String project = ann.newProject(SampleProject.CMML);
            ann.put(project + "/media/talk.mp4", SampleProject.noise(5_000)).ok();
            Set<String> before;
            try (ConcurrentWriters writers = new ConcurrentWriters("ann", ann, project)) {
                writers.awaitProgress(5);
                before = writers.acknowledged();
                Anx.command("backup", backup, "--data", data).run().ok();
                writers.finish();
            }
            Path elsewhere = folder.resolve("elsewhere");
            ServerSettings postgres = LocalServer.settings(elsewhere, Dialect.POSTGRESQL, LocalServer.LIMITS, null);
            assertThat(Anx.run("restore", backup, "--data", elsewhere, "--database", postgres.databaseUrl())
                            .ok()
                            .text())
                    .contains("1 project");
            try (LocalServer restored = new LocalServer(postgres)) {
                ApiClient again = ann.at(restored.anonymous().url());
                assertThat(SampleProject.texts(again, project)).containsAll(before);
                assertThat(again.get(project + "/media/talk.mp4").bytes()).isEqualTo(SampleProject.noise(5_000));
                again.post(project + "/clips", Map.of("start", 1)).ok();
            }
        }
    }

    @Test
    void mistakesAreNamedWithoutAStackTrace() {
        int taken =
                URI.create(LocalServer.shared(Dialect.SQLITE).anonymous().url()).getPort();
        assertFails(1, "no database in anx-data", "token", "admin");
        assertThat(folder).isEmptyDirectory();
        assertFails(1, "Address already in use", "serve", "--port", taken);
        assertFails(2, "not a size", "serve", "--max-upload", "lots");
        assertFails(
                1, "must begin with jdbc:postgresql:", "serve", "--database", "postgres://ann:hunter2@localhost/anx");
        assertFails(1, "no database in mistyped", "backup", "out.zip", "--data", "mistyped");
        assertFails(1, "the server's own files", "backup", "anx-data/anx.db");
    }

    private void assertFails(int exit, String message, Object... arguments) {
        Subprocess.Result result = Anx.command(arguments).in(folder).run();
        assertThat(result.stderr()).contains(message).doesNotContain("\tat ", "hunter2");
        assertThat(result.exit()).isEqualTo(exit);
    }
}
