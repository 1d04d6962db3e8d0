package dev.anxstudio.server.db;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.ServerSettings;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SilentConnectionTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void editsGoOnAndReadinessTellsOfTheStall(boolean commitArrives) throws IOException {
        ServerSettings direct = LocalServer.settings(folder, Dialect.POSTGRESQL, LocalServer.LIMITS, null);
        int port = URI.create(direct.databaseUrl().substring("jdbc:".length())).getPort();
        try (SilencingRelay relay = new SilencingRelay(port);
                LocalServer server = new LocalServer(new ServerSettings(
                        direct.host(),
                        0,
                        direct.data(),
                        direct.databaseUrl().replace(":" + port, ":" + relay.port())
                                + "&socketTimeout=3&prepareThreshold=0",
                        null,
                        direct.origins(),
                        direct.limits(),
                        false))) {
            ApiClient ann = server.user("ann");
            String project = ann.newProject("<cmml/>");
            ann.post(project + "/clips", Map.of("start", 1, "text", "before")).ok();

            relay.silenceNextCommit(commitArrives);
            CompletableFuture<ApiClient.Reply> stalled = CompletableFuture.supplyAsync(
                    () -> ann.post(project + "/clips", Map.of("start", 2, "text", "during")));
            Await.until(
                    "the server is not ready",
                    () -> server.anonymous().get("/readyz").status() == 503);
            ann.post(project + "/clips", Map.of("start", 3, "text", "after")).ok();

            stalled.join().problem(503);
            assertThat(String.join(" ", SampleProject.texts(ann, project)))
                    .isEqualTo(commitArrives ? "before during after" : "before after");
            Await.until(
                    "the server is ready",
                    () -> server.anonymous().get("/readyz").status() == 200);
        }
    }

    @Test
    void aDatabaseThatIsDownIsNamedAsTheCause() throws IOException {
        SilencingRelay stopped = new SilencingRelay(0);
        stopped.close();
        String url = "jdbc:postgresql://127.0.0.1:" + stopped.port() + "/anx";

        assertThat(Anx.run("serve", "--port", 0, "--data", folder, "--database", url)
                        .stderr())
                .contains("cannot open the database", "refused");
    }
}
