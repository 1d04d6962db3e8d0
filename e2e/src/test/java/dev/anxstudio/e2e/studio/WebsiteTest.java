package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import dev.anxstudio.e2e.tools.StaticHost;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A saved website, unpacked by another program and served by a host that knows nothing of it. */
class WebsiteTest extends StudioCase {
    private static final String TITLE = "Ebb & </title><script>alert(1)</script> Grüße";

    private static final String NOTES = """
            <cmml lang="de-AT"><head><title>Ebb &amp; &lt;/title>&lt;script>alert(1)&lt;/script> Grüße</title>
            <meta name="description" content="Why the sea &quot;moves&quot;"/><meta name="anx.version" content="1"/>
            <meta name="anx.track" content="default"/>
            <meta name="anx.track" content="private"/><meta name="anx.track.hidden" content="true"/></head>
            <clip id="ebb" start="1" end="3"><a href="javascript:alert(1)">Run</a><desc>&lt;b>Low&lt;/b> water</desc></clip>
            <clip start="5" end="8"><a href="https://example.org/">More</a><img src="moon.png"/><desc>High water</desc></clip>
            <clip track="private" start="2" end="4"><desc>Confidential</desc></clip></cmml>""";

    @Override
    Browser.NewContextOptions options() {
        return super.options().setServiceWorkers(ServiceWorkerPolicy.ALLOW);
    }

    @Test
    void isSavedOfflineWithoutHiddenTracksAndPlaysFromAStaticHost() throws IOException {
        studio.await("() => navigator.serviceWorker.controller != null");
        host.cutOff(true);
        studio.page.reload();
        studio.open(Recordings.mp4(), write("notes.cmml", NOTES));

        Path archive = studio.export("Save as a website");

        studio.button("Show 1 warning").click();
        assertThat(studio.page.getByText("moon.png, which is not in the archive"))
                .isVisible();
        studio.press("Escape");
        Path site = folder.resolve("host/tides");
        Subprocess.of("unzip", "-q", archive, "-d", Files.createDirectories(site))
                .run()
                .ok();
        assertThat(site.resolve("player/NOTICES.txt")).isNotEmptyFile();
        assertThat(site.resolve("index.html"))
                .content(StandardCharsets.UTF_8)
                .contains("High water")
                .doesNotContain("Confidential", "javascript:");
        assertThat(Files.readString(site.resolve("recording.anx"), StandardCharsets.ISO_8859_1)
                        .contains("Confidential"))
                .isFalse();
        try (StaticHost served = StaticHost.serving(site.getParent())) {
            plays(served.url("tides/"));
        }

        studio.page.navigate(site.resolve("index.html").toUri().toString());
        assertThat(studio.page.getByText("This page plays once it is on a web host."))
                .isVisible();
    }

    @Test
    void ourOwnServerHasEveryFileThatGoesIntoIt() {
        ApiClient visitor = LocalServer.shared(Dialect.SQLITE).anonymous();

        assertThat(visitor.get("/player/files.txt").ok().text().lines())
                .isNotEmpty()
                .allSatisfy(name -> visitor.get("/player/" + name).ok());
    }

    private void plays(String url) {
        Page page = studio.page;
        page.navigate(url + "#ebb");
        assertThat(page).hasTitle(TITLE);
        assertThat(page.locator(".watch > h1")).hasText(TITLE);
        assertThat(page.locator("meta[name=description]")).hasAttribute("content", "Why the sea \"moves\"");
        assertThat(page.locator(".clips .text")).hasText(new String[] {"<b>Low</b> water", "High water"});
        assertThat(page.locator(".clips .link[href]")).hasText(new String[] {"More"});
        assertThat(page.locator(".clips h2")).hasText("Inhalt");
        assertThat(page.locator(".download a")).containsText("herunterladen");
        assertThat(page.locator(".from-disk")).isHidden();
        awaitPlayer("p.clips.length == 2 && p.currentTime == 1 && p.videoWidth == 160");

        page.locator(".clips .time").last().click();
        awaitPlayer("p.currentTime == 5");
        page.locator("anx-player [part~=play]").click();
        awaitPlayer("p.currentTime > 5.3");
    }

    private void awaitPlayer(String condition) {
        studio.await("() => { const p = document.querySelector('anx-player'); return p.clips && " + condition + "; }");
    }
}
