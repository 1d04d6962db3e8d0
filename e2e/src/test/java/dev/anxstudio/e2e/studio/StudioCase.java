package dev.anxstudio.e2e.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.e2e.tools.StaticHost;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the studio's tests share: the built site in a subfolder of a plain host with a strict content security policy,
 * a fresh browser profile for each test, and a check that no script failed.
 */
abstract class StudioCase {
    static final int PATIENCE_MS = 60_000;

    private static final String POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval';"
            + " img-src 'self' data: blob:; media-src 'self' blob:; connect-src 'self' blob:";

    @TempDir
    Path folder;

    StaticHost host;
    BrowserContext context;
    StudioTab studio;

    private final List<String> faults = new ArrayList<>();

    @BeforeEach
    void openStudio() {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        host = StaticHost.serving(StaticHost.SITE.getParent()).withHeader("Content-Security-Policy", POLICY);
        use(Chromium.browser().newContext(options()));
    }

    /** Goes on in an ordinary profile. The usual one is private: it installs nothing, and does not copy files it stores. */
    void useProfileOnDisk() {
        context.close();
        var options = new BrowserType.LaunchPersistentContextOptions()
                .setExecutablePath(Chromium.executable())
                .setArgs(Chromium.FAKE_DEVICES);
        use(Chromium.type().launchPersistentContext(folder.resolve("profile"), options));
    }

    /** Goes on in a browser that has stored nothing. */
    void useFreshProfile() {
        context.close();
        use(Chromium.browser().newContext(options()));
    }

    private void use(BrowserContext profile) {
        context = profile;
        context.setDefaultTimeout(PATIENCE_MS);
        context.onWebError(error -> faults.add(error.error()));
        context.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        studio = newTab(host.url("site/"));
    }

    @AfterEach
    void closeStudio() {
        context.close();
        host.close();
        assertThat(faults).isEmpty();
    }

    Browser.NewContextOptions options() {
        return new Browser.NewContextOptions().setViewportSize(1280, 800).setServiceWorkers(ServiceWorkerPolicy.BLOCK);
    }

    /** Sets how much the studio may store. */
    void setQuota(int bytes) {
        JsonObject request = new JsonObject();
        request.addProperty("origin", host.url("").replaceAll("/$", ""));
        request.addProperty("quotaSize", bytes);
        context.newCDPSession(studio.page).send("Storage.overrideQuotaForOrigin", request);
    }

    StudioTab newTab(String url) {
        StudioTab tab = new StudioTab(context.newPage(), folder);
        tab.page.navigate(url);
        return tab;
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A CMML file of clips, each given as {@code "track start end text"}. */
    Path notes(String... clips) {
        StringBuilder cmml = new StringBuilder("<cmml><head><title>Notes</title></head>");
        for (String clip : clips) {
            cmml.append("<clip track=\"%s\" start=\"%s\" end=\"%s\"><desc>%s</desc></clip>"
                    .formatted((Object[]) clip.split(" ", 4)));
        }
        return write("notes.cmml", cmml + "</cmml>");
    }
}
