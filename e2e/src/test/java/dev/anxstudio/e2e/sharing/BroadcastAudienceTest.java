package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** ffmpeg broadcasts, an editor annotates, and a visitor joins late on the public page. */
class BroadcastAudienceTest extends SharingCase {
    private static final String ENCODER = "-v quiet -readrate 1 -f lavfi -i testsrc2=s=160x90:r=10 -f lavfi -i sine"
            + " -c:v libx264 -preset ultrafast -tune zerolatency -g 10 -c:a aac -f matroska -cluster_time_limit 200 -method PUT";

    /** The player jumps ahead when it takes itself to be 4 s behind. */
    private static final int LONGER_THAN_A_JUMP_MS = 5000;

    @Test
    void aLateVisitorSeesTheActiveClipGoesBackAndStaysToTheEnd() throws IOException {
        Account ada = account("Ada");
        Shared project = new Shared(
                ada,
                ada.api().newProject("<cmml><clip id='kickoff' start='1' end='2'><desc>Kickoff</desc></clip></cmml>"));
        String page = server.url() + "/p/" + ada.username();
        ada.api()
                .put(
                        project.path() + "/publication",
                        Map.of("visibility", "unlisted", "slug", ada.username(), "live", true))
                .ok();
        String token = ada.api().post("/api/tokens", Map.of("label", "Encoder")).string("token");
        Subprocess encoder = Subprocess.of(
                "ffmpeg",
                List.of(ENCODER.split(" ")),
                "-headers",
                "Authorization: Bearer " + token,
                server.url() + project.path() + "/broadcast");
        Process source = encoder.start();
        try {
            Await.until("the broadcast has a past", () -> present(project) > 6);
            UserBrowser editor = browserOf(ada).open(project.url());
            assertThat(editor.page.locator(".live-state")).hasText("On air");
            editor.page.waitForCondition(
                    () -> !editor.page.locator(".playhead-time").inputValue().contains("00:00."));
            editor.page.locator(".surface").press("n");
            editor.description().fill("Goal");
            project.awaitTexts("Kickoff", "Goal");

            UserBrowser visitor = stranger();
            visitor.page.navigate(page);
            Locator card = visitor.page.locator("anx-player [part~=clip]");
            Locator live = visitor.page.locator("anx-player [part~=live]");
            live.click();
            assertThat(card).containsText("Goal");
            visitor.page.locator("anx-player #lists").click();
            Locator row = visitor.page.locator("anx-player #list button").first();
            row.focus();
            row.press("Home");
            editor.description().fill("Own goal");
            assertThat(card).containsText("Own goal");
            assertThat(row).isFocused();
            assertThat(js(visitor, "p.clips.map(c => c.text)")).isEqualTo(List.of("Kickoff", "Own goal"));

            followLinksIntoThePastAndReturn(visitor, page, project);

            source.destroyForcibly();
            assertThat(editor.page.locator(".live-state")).hasText("Waiting for the source…");
            visitor.page.waitForTimeout(LONGER_THAN_A_JUMP_MS);
            double dropped = present(project);
            assertThat(((Number) js(visitor, "p.currentTime")).doubleValue()).isLessThan(dropped + 0.1);
            source = encoder.start();
            until(visitor, "p.readyState >= 2 && p.currentTime > " + (dropped + 0.5));

            source.getOutputStream().write('q');
            source.getOutputStream().flush();
            until(visitor, "p.ended && !p.live");
            Await.until("the recording is stored", () -> present(project) == 0);
            js(visitor, "p.currentTime = 1.5");
            until(
                    visitor,
                    "p.readyState >= 2 && p.currentTime === 1.5 && p.activeClips[0]?.id === 'kickoff' && !p.error");
        } finally {
            source.destroyForcibly();
        }
    }

    private static void followLinksIntoThePastAndReturn(UserBrowser visitor, String page, Shared project) {
        Locator card = visitor.page.locator("anx-player [part~=clip]");
        Locator live = visitor.page.locator("anx-player [part~=live]");
        visitor.page.navigate("about:blank");
        visitor.page.navigate(page + "#t=3");
        until(visitor, "p.live && p.readyState >= 2 && p.currentTime === 3");
        visitor.page.navigate("about:blank");
        visitor.page.navigate(page + "#kickoff");
        until(visitor, "p.live && p.readyState >= 2 && p.currentTime === 1");
        assertThat(card).containsText("Kickoff");
        assertThat(live).hasAttribute("aria-pressed", "false");
        double present = present(project);
        live.click();
        until(visitor, "p.readyState >= 2 && p.currentTime > " + present);
        assertThat(live).hasAttribute("aria-pressed", "true");
    }

    private static Object js(UserBrowser visitor, String expression) {
        return visitor.page.locator("anx-player").evaluate("p => " + expression);
    }

    private static void until(UserBrowser visitor, String condition) {
        Await.until(condition, () -> Boolean.TRUE.equals(js(visitor, condition)));
    }

    private static double present(Shared project) {
        return project.owner()
                .api()
                .get(project.path() + "/broadcast")
                .json()
                .get("present")
                .asDouble();
    }
}
