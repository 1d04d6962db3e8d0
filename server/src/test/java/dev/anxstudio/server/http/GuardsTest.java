package dev.anxstudio.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.RejectedOperation;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.ServerSettings;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other sites, proxies, limits and a full disk. */
class GuardsTest {
    private final LocalServer shared = LocalServer.shared(Dialect.SQLITE);

    @TempDir
    private Path data;

    @ParameterizedTest
    @CsvSource({
        "Origin, https://other.example",
        "Origin, null",
        "Origin, http://127.0.0.1:1",
        "Sec-Fetch-Site, same-site"
    })
    void otherSitesCanNeitherChangeNorConnect(String header, String value) {
        ApiClient owner = shared.newUser();
        String project = owner.newProject(SampleProject.CMML);
        ApiClient foreign = owner.with(header, value);
        assertThat(foreign.delete(project).problem(403)).contains("other sites");
        foreign.post("/api/session", Map.of("username", "a", "password", "b")).problem(403);
        assertThat(foreign.get(project).header("Access-Control-Allow-Origin")).isEmpty();
        assertThatThrownBy(() -> new LiveEditor(project, Journal.NONE).connect(foreign))
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        refusal ->
                                assertThat(refusal.getResponse().statusCode()).isEqualTo(403));
        LiveEditor.join(owner.with("Origin", owner.url()), project).close();
    }

    @Test
    void behindATlsProxyLinksAndCookiesAreSecure() {
        UnaryOperator<ApiClient> proxied = api -> api.with("X-Forwarded-Proto", "https")
                .with("X-Forwarded-Host", "anx.example")
                .with("Origin", "https://anx.example");
        ApiClient owner = proxied.apply(shared.newUser());
        String project = owner.newProject(SampleProject.CMML);
        String link = owner.post(project + "/links", Map.of("role", "viewer")).string("url");
        assertThat(link).startsWith("https://anx.example/#guest=");
        ApiClient guest = proxied.apply(shared.anonymous());
        assertThat(guest.post("/api/guest/accept", Map.of("secret", ApiClient.secretOf(link)))
                        .header("Set-Cookie"))
                .contains("; Secure");
        LiveEditor.join(guest, project).close();
        guest.get("/metrics").problem(403);
    }

    @Test
    void guessingIsLimitedByAddressAndByAccount() {
        try (LocalServer server = start(new Limits(1, 0, 1_000, 1, 1, 1, 1_000, 1, 1))) {
            BiFunction<String, String, ApiClient.Reply> guess = (address, username) -> server.anonymous()
                    .with("X-Forwarded-For", address)
                    .post("/api/session", Map.of("username", username, "password", "a guess"));
            guess.apply("192.0.2.1", "ann").problem(401);
            ApiClient.Reply sameAddress = guess.apply("192.0.2.99, 192.0.2.1", "bob");
            sameAddress.problem(429);
            assertThat(Integer.parseInt(sameAddress.header("Retry-After"))).isBetween(1, 61);
            guess.apply("192.0.2.2", "ANN").problem(429);
            guess.apply("192.0.2.3", "bob").problem(401);
        }
    }

    @Test
    void whatIsPastALimitIsRefusedAndTheLimitNamed() {
        try (LocalServer server = start(new Limits(100, 0, 3_000, 3, 1, 1, 1_000, 10, 1))) {
            ApiClient owner = server.newUser();
            String project = owner.newProject(SampleProject.CMML);
            assertThat(owner.post("/api/projects", " ".repeat(3_001)).problem(413))
                    .contains("3000 bytes");
            assertThat(owner.post(project + "/uploads", Map.of("name", "a", "size", 101))
                            .problem(413))
                    .contains("100 bytes");
            owner.post(project + "/clips", Map.of("start", 20)).ok();
            assertThat(owner.post(project + "/clips", Map.of("start", 21)).problem(413))
                    .contains("3 clips");
            owner.post(project + "/comments", Map.of("time", 1, "text", "one")).ok();
            owner.post(project + "/comments", Map.of("time", 1, "text", "two")).problem(413);
            try (LiveEditor first = LiveEditor.join(owner, project);
                    LiveEditor second = new LiveEditor(project, Journal.NONE).connect(owner)) {
                assertThat(second.awaitClosed().reason()).contains("limit");
                first.edit(SampleProject.describe("c0", "long ".repeat(1_000)));
                first.edit(SampleProject.describe("c1", "short"));
                first.awaitSaved();
                List<RejectedOperation> refused = first.read((replica, sync) -> replica.refused());
                assertThat(refused)
                        .singleElement()
                        .extracting(RejectedOperation::reason)
                        .asString()
                        .contains("3000 bytes");
            }
        }
    }

    @Test
    void aFloodOfRequestsIsSlowed() {
        try (LocalServer server = start(new Limits(1, 0, 1_000, 1, 1, 1, 1, 1, 1))) {
            ApiClient flooder = server.newUser();
            Await.until(
                    "the flood is refused", () -> flooder.get("/api/projects").status() == 429);
            server.newUser().get("/api/projects").ok();
        }
    }

    @Test
    void uploadsLeaveTheReserveFree() {
        try (LocalServer server = start(new Limits(100, Long.MAX_VALUE / 2, 3_000, 9, 9, 9, 1_000, 9, 1))) {
            ApiClient owner = server.newUser();
            String project = owner.newProject(SampleProject.CMML);
            assertThat(owner.put(project + "/media/a.mp4", new byte[50]).problem(507))
                    .contains("disk is full");
            owner.post(project + "/clips", Map.of("start", 20)).ok();
        }
    }

    /** SQLite answers a write past {@code max_page_count} just as it does one to a full disk. */
    @Test
    void aFullDatabaseRefusesEditsWhichArriveOnceThereIsRoom() {
        ServerSettings roomy = LocalServer.settings(data, Dialect.SQLITE, LocalServer.LIMITS, null);
        String small = "jdbc:sqlite:" + roomy.data().sqliteFile() + "?max_page_count=200";
        String large = "word ".repeat(190_000);
        ApiClient owner;
        String project;
        LiveEditor editor;
        try (LocalServer server = new LocalServer(new ServerSettings(
                roomy.host(), 0, roomy.data(), small, null, roomy.origins(), roomy.limits(), false))) {
            owner = server.newUser();
            project = owner.newProject(SampleProject.CMML);
            owner.post(project + "/clips", Map.of("start", 20, "text", large)).problem(507);
            editor = LiveEditor.join(owner, project);
            editor.edit(SampleProject.describe("c0", large));
            assertThat(editor.awaitClosed())
                    .isEqualTo(new SyncMessage.Closed(HttpError.diskFull().detail(), true));
            assertThat(SampleProject.texts(owner, project)).containsExactly("the quick fox", "goodbye");
            owner.patch(project + "/clips/c1", Map.of("text", "small")).ok();
        }
        try (LocalServer server = new LocalServer(roomy);
                editor) {
            ApiClient again = owner.at(server.anonymous().url());
            editor.connect(again).awaitSaved();
            assertThat(SampleProject.texts(again, project)).containsExactly(large, "small");
        }
    }

    private LocalServer start(Limits limits) {
        return new LocalServer(LocalServer.settings(data, Dialect.SQLITE, limits, null));
    }
}
