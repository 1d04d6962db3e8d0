package dev.anxstudio.e2e.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.ServerSettings;
import dev.anxstudio.server.accounts.SignInPolicy;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Origins;
import dev.anxstudio.server.oidc.ProviderSettings;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.ApiClient.Reply;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets which account through a real provider, and who is refused. */
class SignOnTest {
    private static final String PASSWORD = "correct horse";

    @TempDir
    private static Path folder;

    private static LocalProvider provider;
    private static LocalServer server;
    private static ApiClient administrator;

    private final ApiClient browser = server.anonymous();
    private final String subject = Secrets.newId();
    private final String email = subject + "@kelp.example";

    @BeforeAll
    static void start() throws IOException {
        provider = new LocalProvider();
        server = start(settings("main", Dialect.SQLITE), LocalProvider.SECRET, true);
        administrator = server.newAdministrator();
    }

    @AfterAll
    static void stop() {
        server.close();
        provider.close();
    }

    @AfterEach
    void mendProvider() {
        provider.setFault("");
    }

    @Test
    void theSubjectKeepsItsAccountAndTheAddressGivesNone() {
        Reply back = signIn(
                browser,
                Map.of("returnTo", "/#project=x"),
                "sub",
                subject,
                "email",
                subject + "@KELP.example",
                "name",
                "Åsa\n<i>");
        assertThat(back.header("Location")).isEqualTo(browser.url() + "/#project=x");
        Json first = user(browser);
        assertThat(first.get("username").asString()).isEqualTo(email);
        assertThat(first.get("name").asString()).isEqualTo("Åsa <i>");
        assertThat(first.get("administrator").asBoolean()).isFalse();

        assertThat(userAfter(server, Map.of(), subject, "moved@elsewhere.example"))
                .isEqualTo(first);
        assertThat(userAfter(server, Map.of(), subject + "b", email)
                        .get("username")
                        .asString())
                .isEqualTo(email + "-2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a@sub.kelp.example",
                "a@notkelp.example",
                "a@kelp.example.org",
                "a@kelp.example@x.example",
                "kelp.example",
                "a@\u212Aelp.example"
            })
    void aDomainMustMatchExactly(String address) {
        assertRefused(signIn(browser, Map.of(), "sub", subject, "email", address), 403, "is not in a domain");
    }

    @Test
    void anUnverifiedAddressNeedsAnInvitationWhichWorksOnce() {
        String[] claims = {"sub", subject, "email", email, "email_verified", "false", "preferred_username", subject};
        assertRefused(signIn(browser, Map.of(), claims), 403, "has not confirmed");
        Map<String, String> invited =
                invitation(administrator.post("/api/invitations", Map.of()).string("url"));
        signIn(browser, invited, claims);
        assertThat(user(browser).get("username").asString()).isEqualTo(subject);
        server.anonymous().post("/api/sign-on", invited).problem(404);
    }

    @Test
    void anAccountIsLinkedOnlyOnPurpose() {
        ApiClient holder = withPassword(email);
        assertRefused(signIn(browser, Map.of(), "sub", subject, "email", email), 409, "link it in the account menu");

        assertThat(link(holder, subject).status()).isEqualTo(303);
        assertThat(userAfter(server, Map.of(), subject, email)).isEqualTo(user(holder));
        assertThat(link(withPassword(subject), subject).text()).contains("already belongs to another account");

        holder.delete("/api/account/identity").ok();
        assertRefused(signIn(browser, Map.of(), "sub", subject, "email", email), 409, "is not linked");
    }

    @Test
    void linkingEndsWithTheSessionThatBeganIt() {
        ApiClient holder = withPassword(subject);
        String callback =
                atProvider(holder.post("/api/account/identity", Map.of()).string("url"), "sub", subject);
        holder.post("/api/session", Map.of("username", user(withPassword(email)).get("username"), "password", PASSWORD))
                .ok();
        assertThat(holder.get(callback).text()).contains("nothing was linked");
        assertThat(holder.get("/api/session").json().get("signOn").get("linked").asBoolean())
                .isFalse();
    }

    @Test
    void aDisabledAccountStaysShutAndADeletedOneIsForgotten() {
        String id = userAfter(server, Map.of(), subject, email).get("id").asString();
        administrator.patch("/api/users/" + id, Map.of("disabled", true)).ok();
        assertRefused(signIn(browser, Map.of(), "sub", subject, "email", email), 403, "is disabled");
        administrator.delete("/api/users/" + id).ok();
        assertThat(userAfter(server, Map.of(), subject, email).get("id").asString())
                .isNotEqualTo(id);
    }

    @Test
    void anAnswerWorksOnceAndOnlyInItsOwnBrowser() {
        String callback = atProvider(begin(browser), "sub", subject, "email", email);
        ApiClient copy = browser.at(browser.url());
        ApiClient other = server.anonymous();
        String othersState = begin(other).replaceFirst(".*(state=\\w+).*", "$1");
        assertThat(other.get(callback).text()).contains("began in another browser");
        assertThat(other.get(callback.replaceFirst("state=\\w+", othersState)).status())
                .isEqualTo(400);
        assertThat(user(other).isNull()).isTrue();

        begin(browser);
        assertThat(browser.get(callback).status())
                .as("after another tab began too")
                .isEqualTo(303);
        assertThat(copy.get(callback).text()).contains("has been used");
    }

    @Test
    void anotherNonceIssuerOrKeyIsRefused() {
        String[] claims = {"sub", subject, "email", email};
        assertRefused(
                browser.get(atProvider(begin(browser).replace("nonce=", "nonce=x"), claims)), 502, "cannot accept");
        assertRefused(browser.get(atProvider(begin(browser), claims).replace("iss=", "iss=x")), 502, "cannot accept");
        provider.setFault("other key");
        assertRefused(signIn(browser, Map.of(), claims), 502, "cannot accept");
    }

    @Test
    void cancellingAndAnOutageAreToldApart() {
        assertRefused(signIn(browser, Map.of()), 403, "cancelled");
        String callback = atProvider(begin(browser), "sub", subject, "email", email);
        provider.setFault("down");
        assertRefused(browser.get(callback), 503, "Kelp does not answer");
        assertThat(browser.post("/api/sign-on", Map.of()).problem(503)).contains("Kelp does not answer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://x.example/",
                "//x.example",
                "/\\x.example",
                "/\t/x.example",
                "@x.example",
                "/\r\nA: b",
                ""
            })
    void theWayBackStaysOnThisSite(String path) {
        assertThat(browser.post("/api/sign-on", Map.of("returnTo", path)).problem(400))
                .contains("returnTo");
    }

    @Test
    void abandonedSignInsDoNotPileUp() {
        for (int i = 0; i < 6; i++) {
            begin(browser);
        }
        assertThat(browser.headers().get("Cookie").split("; ")).hasSize(4);
    }

    @Test
    void withoutPasswordsTwoNodesShareASignInAndABackupKeepsIt() {
        ServerSettings shared = settings("nodes", Dialect.POSTGRESQL);
        Path backup = folder.resolve("backup.zip");
        Json first;
        try (LocalServer one = start(shared, LocalProvider.SECRET, false);
                LocalServer two = start(behind(one.anonymous().url(), shared), LocalProvider.SECRET, false)) {
            Map<String, String> setup = invitation(one.setupLink());
            ApiClient root = one.anonymous();
            root.post(
                            "/api/invitations/accept",
                            Map.of("secret", setup.get("invitation"), "username", "a", "password", PASSWORD))
                    .problem(403);
            String callback = atProvider(root.post("/api/sign-on", setup).string("url"), "sub", subject);
            root = root.at(two.anonymous().url());
            root.get(callback);
            first = user(root);
            assertThat(first.get("administrator").asBoolean()).isTrue();
            assertThat(one.signOnNotice()).hasSize(1);

            root.post("/api/session", Map.of("username", "user", "password", PASSWORD))
                    .problem(403);
            assertThat(root.put("/api/account/password", Map.of("current", "", "password", PASSWORD))
                            .problem(403))
                    .contains("switched off");
            root.post("/api/users/" + first.get("id").asString() + "/reset", "").problem(403);
            root.delete("/api/account/identity").problem(409);
            ApiClient script =
                    one.anonymous().withToken(root.post("/api/tokens", Map.of()).string("token"));
            String project = script.newProject(SampleProject.CMML);
            one.guest(script.post(project + "/links", Map.of("role", "viewer")).string("url"))
                    .get(project)
                    .ok();
            Anx.run("backup", backup, "--data", folder.resolve("nodes"), "--database", shared.databaseUrl())
                    .ok();
        }
        Anx.run("restore", backup, "--data", folder.resolve("restored")).ok();
        try (LocalServer restored = start(settings("restored", Dialect.SQLITE), LocalProvider.SECRET, false)) {
            assertThat(userAfter(restored, Map.of(), subject, "")).isEqualTo(first);
        }
    }

    @Test
    void anAdministratorFromBeforeHasAWayInAndGivesOthersOne() {
        try (LocalServer lab = start(settings("earlier", Dialect.SQLITE), LocalProvider.SECRET, false)) {
            ApiClient root = lab.newAdministrator();
            String line = lab.signOnNotice().get(1);
            assertThat(userAfter(lab, invitation(line), subject, "")).isEqualTo(user(root));

            Json ann = user(lab.user("ann"));
            Map<String, String> hers =
                    invitation(root.post("/api/users/" + ann.get("id").asString() + "/sign-on", "")
                            .string("url"));
            assertThat(signIn(lab.anonymous(), hers, "sub", subject).status()).isEqualTo(409);
            assertThat(userAfter(lab, hers, subject + "b", "")).isEqualTo(ann);
        }
    }

    @Test
    void theSetupLinkMakesNoNamesakeAnAdministratorAndAWrongSecretLetsNobodyIn() {
        ServerSettings settings = settings("setup", Dialect.SQLITE);
        try (LocalServer lab = start(settings, LocalProvider.SECRET, true)) {
            userAfter(lab, Map.of(), subject, email);
            lab.anonymous()
                    .post(
                            "/api/invitations/accept",
                            Map.of(
                                    "secret",
                                    ApiClient.secretOf(lab.setupLink()),
                                    "username",
                                    email,
                                    "password",
                                    PASSWORD))
                    .problem(409);
        }
        try (LocalServer lab = start(settings, "wrong", true)) {
            assertThat(signIn(lab.anonymous(), Map.of(), "sub", subject).status())
                    .isEqualTo(502);
        }
    }

    private void assertRefused(Reply page, int status, String reason) {
        assertThat(page.text()).contains(reason);
        assertThat(page.status()).isEqualTo(status);
        assertThat(user(browser).isNull()).isTrue();
    }

    private static Json user(ApiClient client) {
        return client.get("/api/session").ok().json().get("user");
    }

    private static Json userAfter(LocalServer node, Map<String, String> request, String sub, String address) {
        ApiClient client = node.anonymous();
        Reply back = signIn(client, request, "sub", sub, "email", address);
        assertThat(back.status()).as(back::text).isEqualTo(303);
        return user(client);
    }

    private static ApiClient withPassword(String username) {
        String secret = ApiClient.secretOf(
                administrator.post("/api/invitations", Map.of()).string("url"));
        ApiClient client = server.anonymous();
        client.post("/api/invitations/accept", Map.of("secret", secret, "username", username, "password", PASSWORD))
                .ok();
        return client;
    }

    private static Map<String, String> invitation(String link) {
        return Map.of("invitation", ApiClient.secretOf(link));
    }

    private static String begin(ApiClient client) {
        return client.post("/api/sign-on", Map.of()).string("url");
    }

    private static Reply link(ApiClient client, String sub) {
        return client.get(
                atProvider(client.post("/api/account/identity", Map.of()).string("url"), "sub", sub));
    }

    private static Reply signIn(ApiClient client, Map<String, String> request, String... claims) {
        return client.get(atProvider(client.post("/api/sign-on", request).string("url"), claims));
    }

    /** Fills the provider's form with pairs of claim and value, and gives the path that it leads back to. */
    private static String atProvider(String url, String... claims) {
        StringBuilder form = new StringBuilder();
        for (int i = 0; i < claims.length; i += 2) {
            form.append('&')
                    .append(claims[i])
                    .append('=')
                    .append(URLEncoder.encode(claims[i + 1], StandardCharsets.UTF_8));
        }
        ApiClient there = new ApiClient(provider.issuer());
        String page = pathOf(there.get(pathOf(url)).header("Location"));
        String resume = pathOf(there.post(page, form.toString()).header("Location"));
        return pathOf(there.get(resume).header("Location"));
    }

    private static String pathOf(String url) {
        URI uri = URI.create(url);
        return uri.getRawPath() + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
    }

    private static ServerSettings settings(String name, Dialect dialect) {
        return LocalServer.settings(folder.resolve(name), dialect, LocalServer.LIMITS, null);
    }

    private static ServerSettings behind(String publicUrl, ServerSettings base) {
        return new ServerSettings(
                base.host(),
                0,
                base.data(),
                base.databaseUrl(),
                null,
                new Origins(publicUrl, List.of()),
                base.limits(),
                false);
    }

    private static LocalServer start(ServerSettings base, String secret, boolean passwords) {
        SignInPolicy policy = new SignInPolicy(
                new ProviderSettings("Kelp", provider.issuer(), "anx", secret), List.of("kelp.example"), passwords);
        LocalServer node = new LocalServer(new ServerSettings(
                base.host(), 0, base.data(), base.databaseUrl(), null, base.origins(), base.limits(), false, policy));
        provider.register(node.anonymous().url());
        return node;
    }
}
