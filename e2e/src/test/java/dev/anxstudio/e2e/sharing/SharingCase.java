package dev.anxstudio.e2e.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.RunningServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/**
 * What the tests of sharing have in common: one {@code anx serve} from the jar, a browser context for each person, and
 * a check that no script failed. Every test has accounts and projects of its own.
 */
abstract class SharingCase {
    static final String PASSWORD = "correct horse";

    private static final int PATIENCE_MS = 45_000;
    private static final AtomicInteger ACCOUNTS = new AtomicInteger();

    static RunningServer server;
    static ApiClient administrator;

    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    /** Someone with an account, and a client that is signed in as them. */
    record Account(String username, ApiClient api) {}

    /** A project on the server. */
    record Shared(Account owner, String path) {

        String url() {
            return server.url() + "/#project=" + path.substring(path.lastIndexOf('/') + 1);
        }

        Account admit(String name, String role) {
            Account member = account(name);
            setRole(member, role);
            return member;
        }

        void setRole(Account member, String role) {
            owner.api()
                    .put(path + "/members/" + member.username(), Map.of("role", role))
                    .ok();
        }

        /** The clips' texts as the server has them. */
        List<String> texts() {
            return owner.api().get(path + "/clips").list("clips").stream()
                    .map(clip -> clip.get("text").asString())
                    .toList();
        }

        void awaitTexts(String... texts) {
            Await.until("the server has " + List.of(texts), () -> texts().equals(List.of(texts)));
        }
    }

    @BeforeAll
    static void startServer() throws IOException {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        if (server == null) {
            server = PackagedJar.serve(Files.createTempDirectory(Path.of("target"), "sharing-"));
            administrator = server.administrator("root", PASSWORD);
        }
    }

    @AfterEach
    void closeBrowsers() {
        contexts.forEach(BrowserContext::close);
        assertThat(faults).isEmpty();
    }

    static Account account(String name) {
        String username = name.toLowerCase(Locale.ROOT) + ACCOUNTS.incrementAndGet();
        String secret = ApiClient.secretOf(
                administrator.post("/api/invitations", Map.of()).string("url"));
        ApiClient api = new ApiClient(server.url());
        api.post(
                        "/api/invitations/accept",
                        Map.of("secret", secret, "username", username, "name", name, "password", PASSWORD))
                .ok();
        return new Account(username, api);
    }

    /** Ada's project "Tides", with a clip of these texts every ten seconds and no media. */
    static Shared project(String... texts) {
        StringBuilder cmml = new StringBuilder("<cmml><head><title>Tides</title></head>");
        for (int i = 0; i < texts.length; i++) {
            cmml.append("<clip start=\"%d\" end=\"%d\"><desc>%s</desc></clip>".formatted(10 * i, 10 * i + 8, texts[i]));
        }
        Account ada = account("Ada");
        return new Shared(ada, ada.api().newProject(cmml + "</cmml>"));
    }

    /** A browser that has never been here. */
    UserBrowser stranger() {
        BrowserContext context = Chromium.browser()
                .newContext(new Browser.NewContextOptions()
                        .setViewportSize(1280, 800)
                        .setServiceWorkers(ServiceWorkerPolicy.BLOCK));
        contexts.add(context);
        context.setDefaultTimeout(PATIENCE_MS);
        context.onWebError(error -> faults.add(error.error()));
        context.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        return new UserBrowser(context.newPage());
    }

    /** A new browser with the account's session cookie. */
    UserBrowser browserOf(Account account) {
        return signIn(stranger(), account);
    }

    static UserBrowser signIn(UserBrowser person, Account account) {
        String[] cookie = account.api().headers().get("Cookie").split("=", 2);
        person.page.context().addCookies(List.of(new Cookie(cookie[0], cookie[1]).setUrl(server.url())));
        return person;
    }
}
