package dev.anxstudio.e2e.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.BrowserContext;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server gives to a browser: the built site, published pages, and cuts of media. */
class ServedPagesTest {
    @TempDir
    static Path folder;

    private static LocalServer server;
    private static ApiClient web;

    @BeforeAll
    static void start() throws IOException {
        Path media = Files.createDirectory(folder.resolve("public"));
        Files.copy(SampleRecording.media("mp4"), media.resolve("talk.mp4"));
        Files.writeString(media.resolve("talk.cmml"), SampleRecording.NOTES);
        server = new LocalServer(
                LocalServer.settings(folder.resolve("data"), Dialect.SQLITE, LocalServer.LIMITS, media));
        web = server.anonymous();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void inTheBrowserAClipsTimeSeeksThePlayer() throws IOException {
        ApiClient owner = server.newUser();
        String path = SampleRecording.publish(owner, SampleRecording.project(owner, SampleRecording.NOTES), "public");
        try (BrowserContext context = Chromium.browser().newContext()) {
            var page = context.newPage();
            page.navigate(web.url() + path);
            page.waitForFunction("() => document.querySelector('anx-player').duration > 4");
            page.click("#moon .time");
            page.waitForFunction(
                    "() => document.querySelector('anx-player').activeClips.some(clip => clip.id === 'moon')");

            for (String address : List.of(path, "/p/", "/search?q=moon")) {
                page.navigate(web.url() + address);
                assertThat(new AxeBuilder(page).analyze().getViolations())
                        .as(address)
                        .isEmpty();
            }
        }
    }

    @Test
    void chromiumPlaysAClipWithNoScriptOfOurs() {
        try (BrowserContext context = Chromium.browser().newContext()) {
            var page = context.newPage();
            page.setContent("<video muted autoplay src='" + web.url() + "/media/talk.mp4?id=moon/moon'></video>");
            page.waitForFunction("document.querySelector('video').ended");

            assertThat(((Number) page.evaluate("document.querySelector('video').duration")).doubleValue())
                    .isCloseTo(1, within(0.05));
        }
    }

    @Test
    void theSiteServesOnlyItsOwnFiles() {
        ApiClient.Reply studio = web.get("/").ok();
        assertThat(studio.header("Content-Security-Policy")).contains("script-src 'self'");
        assertThat(web.with("If-None-Match", studio.header("ETag")).get("/").status())
                .isEqualTo(304);
        for (String path :
                List.of("/../simplelogger.properties", "/%2e%2e/simplelogger.properties", "/player", "/a.b")) {
            ApiClient.Reply reply = web.get(path);
            reply.problem(reply.status() == 400 ? 400 : 404);
        }
    }
}
