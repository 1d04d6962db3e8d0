package dev.anxstudio.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.text.json.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Dialect.class)
class AccountsTest {
    private static final String PASSWORD = "correct hörse";

    private final Dialect dialect;
    private final LocalServer server;
    private final ApiClient administrator;
    private final String username = Secrets.newId();

    AccountsTest(Dialect dialect) {
        this.dialect = dialect;
        server = LocalServer.shared(dialect);
        administrator = server.newAdministrator();
    }

    @Test
    void theFirstAdministratorIsMadeOnceByTheLink(@TempDir Path data) {
        try (LocalServer fresh = new LocalServer(LocalServer.settings(data, dialect, LocalServer.LIMITS, null))) {
            String project = fresh.user(username).newProject(SampleProject.CMML);
            String earlier = fresh.setupLink();
            ApiClient browser = fresh.anonymous();
            assertThat(browser.get("/api/session").json().get("needsSetup").asBoolean())
                    .isTrue();

            Json user = accept(browser, fresh.setupLink(), username).ok().json().get("user");
            assertThat(user.get("administrator").asBoolean()).isTrue();
            browser.get(project).ok();
            accept(fresh.anonymous(), earlier, "other").problem(404);
            assertThat(fresh.setupLink()).isNull();
            assertThat(browser.patch("/api/users/" + user.get("id").asString(), Map.of("disabled", true))
                            .problem(409))
                    .contains("only administrator");
        }
    }

    @Test
    void anInvitationWorksOnceAndSurvivesAFailedTry() {
        server.user("taken");
        String link = invite();
        ApiClient browser = server.anonymous();
        assertThat(browser.post("/api/invitations/inspect", Map.of("secret", ApiClient.secretOf(link)))
                        .string("kind"))
                .isEqualTo("join");
        assertThat(accept(browser, link, "Taken").problem(409)).contains("taken");
        accept(browser, link, "no spaces").problem(400);

        ApiClient.Reply joined = accept(browser, link, username).ok();
        assertThat(joined.header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Lax")
                .doesNotContain("Secure");
        assertThat(joined.json().get("user").get("administrator").asBoolean()).isFalse();
        accept(server.anonymous(), link, "second").problem(404);
    }

    @Test
    void aWithdrawnOrExpiredInvitationDoesNotWork() {
        ApiClient.Reply withdrawn = administrator.post("/api/invitations", "");
        administrator.delete("/api/invitations/" + withdrawn.string("id")).ok();
        accept(server.anonymous(), withdrawn.string("url"), username).problem(404);

        ApiClient.Reply expired = administrator.post("/api/invitations", "");
        server.database().execute("UPDATE invitations SET expires = 1 WHERE id = ?", expired.string("id"));
        accept(server.anonymous(), expired.string("url"), username).problem(404);
    }

    @Test
    void signsInAndOut() {
        joined();
        ApiClient browser = server.anonymous();
        assertThat(signIn(browser, username, "wrong password").problem(401))
                .isEqualTo(signIn(browser, "nobody\0", PASSWORD).problem(401));
        signIn(browser, username.toUpperCase(Locale.ROOT), "correct ho\u0308rse")
                .ok();
        ApiClient stolen = browser.at(browser.url());
        browser.delete("/api/session").ok();
        stolen.get("/api/projects").problem(401);
    }

    @Test
    void changingThePasswordEndsOtherSessions() {
        ApiClient here = joined();
        ApiClient there = server.anonymous();
        signIn(there, username, PASSWORD).ok();
        here.put("/api/account/password", Map.of("current", "guess", "password", "a new password"))
                .problem(403);
        here.put("/api/account/password", Map.of("current", PASSWORD, "password", "short"))
                .problem(400);
        here.put("/api/account/password", Map.of("current", PASSWORD, "password", "a new password"))
                .ok();
        here.get("/api/projects").ok();
        there.get("/api/projects").problem(401);
        signIn(there, username, "a new password").ok();
    }

    @Test
    void anAdministratorResetsAPasswordAndDisablesAnAccount() {
        ApiClient old = joined();
        String user = "/api/users/"
                + old.get("/api/session").json().get("user").get("id").asString();
        String link = administrator.post(user + "/reset", "").string("url");
        ApiClient browser = server.anonymous();
        browser.post(
                        "/api/invitations/accept",
                        Map.of("secret", ApiClient.secretOf(link), "password", "a new password"))
                .ok();
        old.get("/api/projects").problem(401);

        try (LiveEditor editor = LiveEditor.join(browser, browser.newProject(SampleProject.CMML))) {
            administrator.patch(user, Map.of("disabled", true)).ok();
            assertThat(editor.awaitClosed().retry()).isFalse();
        }
        browser.get("/api/projects").problem(401);
        signIn(browser, username, "a new password").problem(401);
    }

    @Test
    void aTokenWorksUntilItsHolderRevokesIt() {
        ApiClient owner = server.newUser();
        ApiClient.Reply made = owner.post("/api/tokens", Map.of("label", "script"));
        ApiClient script = server.anonymous().withToken(made.string("token"));
        assertThat(script.get("/api/tokens").ok().text()).contains("script").doesNotContain(made.string("token"));
        administrator.delete("/api/tokens/" + made.string("id")).problem(404);
        owner.delete("/api/tokens/" + made.string("id")).ok();
        assertThat(script.get("/api/projects").problem(401)).contains("revoked");
    }

    @Test
    void secretsAreStoredOnlyAsHashes() {
        ApiClient browser = joined();
        String guestLink = browser.post(browser.newProject(SampleProject.CMML) + "/links", Map.of("role", "viewer"))
                .string("url");
        List<String> secrets = List.of(
                PASSWORD,
                ApiClient.secretOf(browser.headers().get("Cookie")),
                browser.post("/api/tokens", "").string("token"),
                ApiClient.secretOf(invite()),
                ApiClient.secretOf(guestLink));
        StringBuilder stored = new StringBuilder();
        for (String table : List.of("people", "credentials", "invitations", "guest_links")) {
            server.database()
                    .read(handle -> stored.append(
                            handle.select("SELECT * FROM " + table).mapToMap().list()));
        }
        assertThat(stored).contains("$argon2id$v=19$m=19456,t=2,p=1$").doesNotContain(secrets);
    }

    private String invite() {
        return administrator
                .post("/api/invitations", Map.of("label", "a colleague"))
                .string("url");
    }

    private ApiClient joined() {
        ApiClient browser = server.anonymous();
        accept(browser, invite(), username).ok();
        return browser;
    }

    private static ApiClient.Reply accept(ApiClient browser, String link, String username) {
        return browser.post(
                "/api/invitations/accept",
                Map.of("secret", ApiClient.secretOf(link), "username", username, "password", PASSWORD));
    }

    private static ApiClient.Reply signIn(ApiClient browser, String username, String password) {
        return browser.post("/api/session", Map.of("username", username, "password", password));
    }
}
