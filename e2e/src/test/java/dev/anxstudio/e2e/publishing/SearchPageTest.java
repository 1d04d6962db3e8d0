package dev.anxstudio.e2e.publishing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Results play on the search's own page. */
class SearchPageTest {
    private static final String PLAYED_THE_CLIP = """
            () => {
              const player = document.querySelector('.excerpt anx-player');
              return player?.paused && Math.abs(player.currentTime - 3) < 0.4;
            }""";

    @Test
    void aResultPlaysItsClipFromAProjectAndFromAPublication() throws IOException {
        ApiClient owner = LocalServer.shared(Dialect.SQLITE).newUser();
        String project = SampleRecording.project(owner, SampleRecording.NOTES.replace("The Moon pulls", "Perigee"));
        SampleRecording.publish(owner, project, "public");
        Await.until(
                "the project is indexed",
                () -> owner.get("/api/search?q=perigee").text().contains("Perigee"));
        try (BrowserContext context = Chromium.browser().newContext()) {
            Page page = context.newPage();
            page.navigate(owner.url() + "/search?q=perigee");
            page.click(".play[data-src]");
            page.waitForFunction(PLAYED_THE_CLIP);

            context.setExtraHTTPHeaders(owner.headers());
            page.reload();
            page.click(".play[data-excerpt]");
            page.waitForFunction(PLAYED_THE_CLIP);

            page.click(".play");
            assertThat(page.locator("anx-player")).hasCount(0);
        }
    }
}
