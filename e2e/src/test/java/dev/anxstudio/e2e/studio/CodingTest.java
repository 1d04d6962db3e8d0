package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.e2e.tools.StaticHost;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Coding by keys, the figures that come of it, and a hotspot from the studio to the player. */
class CodingTest extends StudioCase {
    private static final String TRACKS = """
            <cmml><head><title>Trial</title><meta name="anx.version" content="1"/>
            <meta name="anx.track" content="Ann"/><meta name="anx.track.vocabulary" content="dog"/>
            <meta name="anx.track" content="Bo"/><meta name="anx.track.vocabulary" content="dog"/>
            <meta name="anx.vocabulary" content="dog"/>
            <meta name="anx.entry" content="dig"/><meta name="anx.entry" content="sit"/>
            <meta name="anx.entry" content="bark"/><meta name="anx.entry.point" content="true"/>
            </head></cmml>
            """;

    @Test
    void twoCodersCodeByKeysReadTheirKappaAndPublishAHotspot() {
        studio.open(Recordings.mp4(), write("trial.cmml", TRACKS));
        studio.awaitPicture();
        studio.button("Code").click();
        studio.press("d Shift+ArrowRight b");
        studio.awaitSaved();
        studio.page.reload();
        studio.awaitPicture();
        studio.button("Code").click();
        assertThat(studio.page.locator(".coding-open")).containsText("“dig” is open");
        pressAt("4", "s Control+z d");
        studio.choice("Track to code").selectOption("Bo");
        pressAt("2", "d");
        pressAt("6", "d n Escape");
        assertThat(studio.page.locator(".coding-pad")).isHidden();
        assertThat(studio.clips()).containsExactlyInAnyOrder("Ann 0 4 dig", "Ann-points 1 - bark", "Bo 2 6 dig");

        markAHotspot();

        studio.button("Statistics").click();
        assertThat(studio.download(() -> studio.button("Save as CSV").click()))
                .content()
                .contains("Ann,dig,1,4,4,4,4,4,0.", "Ann,bark,1,0,0,0,0,0,0");
        studio.button("Agreement").click();
        // They agree for 6 s of 10, and would by chance for 5.2.
        assertThat(studio.page.locator("[data-ref=kappa]")).containsText("0.16");
        assertThat(studio.page.locator(".disagreement")).hasCount(3);

        Path other = notes("Ann 0 4 dig");
        studio.page.getByLabel("Another coder’s file").setInputFiles(other);
        assertThat(studio.page.locator("[data-ref=kappa]")).hasText("1");
        studio.page.locator(".disagreement").click();
        assertThat(studio.field("Playhead")).hasValue("00:00:01.500");

        followTheHotspot(studio.build());
    }

    @Test
    void aNewProjectsOnlyTrackCanBeCoded() {
        studio.open(Recordings.mp4());
        studio.page.locator("#tab-Recording").click();
        studio.button("Vocabularies").click();
        studio.button("New vocabulary").click();
        studio.press("d o g Enter");
        studio.field("New value").fill("dig");
        studio.field("New value").press("Enter");
        studio.page.locator(".track-boxes").getByLabel("default").check();
        studio.button("Close").click();

        studio.button("Code").click();
        studio.press("d");
        studio.button("Statistics").click();
        assertThat(studio.page.locator(".statistics")).containsText("\"dig\" on \"default\" was never stopped");
    }

    private void markAHotspot() {
        studio.click("Bo", 5);
        studio.press("x Enter ArrowLeft Shift+ArrowDown Alt+ArrowUp ArrowUp Control+z Escape");
        studio.expand("Region of the picture");
        assertThat(studio.field("Left, top, width and height in percent")).hasValue("39, 39.9, 20, 21");
        studio.expand("Link");
        studio.field("Link address").fill("#t=8");
        studio.field("Link text").fill("The bone");
    }

    private void followTheHotspot(Path built) {
        write("page.html", """
                <!doctype html><script src="player/anx-player.js"></script>
                <anx-player src="%s#t=3"></anx-player>""".formatted(built.getFileName()));
        try (StaticHost published = StaticHost.serving(folder, built.getParent(), StaticHost.SITE)) {
            StudioTab viewer = newTab(published.url("page.html"));
            Locator hotspot = viewer.page.locator("#regions").getByRole(AriaRole.LINK);
            assertThat(hotspot).hasAccessibleName("The bone");
            viewer.press("Tab");
            assertThat(hotspot).isFocused();
            viewer.press("Enter");
            viewer.await("() => document.querySelector('anx-player').currentTime >= 8");
            assertThat(hotspot).hasCount(0);
        }
    }

    private void pressAt(String time, String keys) {
        studio.goTo(time);
        studio.press(keys);
    }
}
