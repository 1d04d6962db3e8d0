package dev.anxstudio.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SignInLimitTest {
    private static final String PASSWORD = "correct horse";

    private LocalServer server;
    private ApiClient ann;
    private String id;

    @BeforeEach
    void start(@TempDir Path folder) {
        Limits twoFailures = new Limits(1, 0, 10_000, 9, 9, 9, 1_000, 2, 1);
        server = new LocalServer(LocalServer.settings(folder, Dialect.SQLITE, twoFailures, null));
        ann = server.user("ann");
        PersonStore people = new PersonStore(server.database());
        id = people.ensure("ann").id();
        people.setPassword(id, Passwords.hash(PASSWORD));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aClassGetsInAfterARevokedLinkButGuessesAtOnceAreLimited() {
        assertThat(thirtyAtOnce(() -> server.anonymous().post("/api/guest/accept", Map.of("secret", "revoked"))))
                .containsOnly(404, 429);
        server.guest(ann.post(ann.newProject(SampleProject.CMML) + "/links", Map.of("role", "viewer"))
                .string("url"));

        assertThat(thirtyAtOnce(() -> signIn(PASSWORD))).containsOnly(200);

        assertThat(thirtyAtOnce(() -> signIn("a guess")))
                .containsOnly(401, 429)
                .filteredOn(status -> status == 401)
                .hasSize(2);
        signIn(PASSWORD).problem(429);
    }

    @Test
    void changingAPasswordEndsUnusedResetLinks() {
        String link = server.newAdministrator()
                .post("/api/users/" + id + "/reset", "")
                .string("url");
        Map<String, String> secret = Map.of("secret", ApiClient.secretOf(link));
        server.anonymous().post("/api/invitations/inspect", secret).ok();

        ann.put("/api/account/password", Map.of("current", PASSWORD, "password", "battery staple"))
                .ok();

        server.anonymous().post("/api/invitations/inspect", secret).problem(404);
    }

    private ApiClient.Reply signIn(String password) {
        return server.anonymous().post("/api/session", Map.of("username", "ann", "password", password));
    }

    private static List<Integer> thirtyAtOnce(Supplier<ApiClient.Reply> request) {
        List<CompletableFuture<ApiClient.Reply>> replies = Stream.generate(
                        () -> CompletableFuture.supplyAsync(request, task -> new Thread(task).start()))
                .limit(30)
                .toList();
        return replies.stream().map(reply -> reply.join().status()).toList();
    }
}
