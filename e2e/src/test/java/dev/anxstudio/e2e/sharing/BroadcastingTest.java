package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.testing.Ffmpeg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broadcast from Chromium's fake camera, which a second editor watches and annotates. */
class BroadcastingTest extends SharingCase {
    @Test
    void anEditorMarksWhatTheySawAndTheBroadcastBecomesTheRecording(@TempDir Path folder) throws IOException {
        Shared project = project();
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        UserBrowser bo = browserOf(project.admit("Bo", "editor")).open(project.url());
        ada.button("Publish").click();
        ada.page.getByLabel("show the present or next broadcast").check();
        ada.answer("Publish");
        assertThat(ada.dialog()).containsText("Published live");
        String published = ada.field("Link").inputValue();
        ada.answer("Close");
        ada.button("Broadcast").click();
        assertThat(ada.field("With ffmpeg").inputValue()).contains(server.url() + project.path() + "/broadcast");
        ada.answer("Use my microphone, camera or screen");
        ada.role(AriaRole.RADIO, "Camera").check();
        ada.answer("Go on air");
        bo.page.waitForCondition(() -> shownTime(bo) > 3);

        bo.button("Pause").click();
        bo.field("Playhead").fill("1.5");
        bo.field("Playhead").press("Enter");
        bo.page.waitForCondition(() -> Math.abs(shownTime(bo) - 1.5) < 0.05);
        bo.page.keyboard().press("n");
        bo.description().fill("Seen late");
        project.awaitTexts("Seen late");
        assertThat(ada.page.request().get(published + ".vtt").text()).contains("00:01.5", "Seen late");
        double present = present(project);
        bo.button("Back to the present").click();
        bo.page.waitForCondition(() -> shownTime(bo) > present);

        ada.button("End broadcast").click();
        ada.answer("End");
        for (UserBrowser editor : List.of(ada, bo)) {
            assertThat(editor.page.locator(".live-bar")).hasCount(0);
            editor.awaitPicture();
            assertThat(editor.button("Build .anx")).isEnabled();
        }
        Path file = Files.write(
                folder.resolve("final.anx"),
                ada.page.request().get(published + ".anx").body());
        String frames = Ffmpeg.run("-i", file, "-map", "0:v", "-f", "framemd5", "-")
                .ok()
                .text();
        assertThat(frames.lines().filter(line -> line.startsWith("0,"))).hasSizeGreaterThan(3);
        byte[] sound = Ffmpeg.run("-i", file, "-map", "0:a", "-ac", 1, "-ar", 8000, "-f", "u8", "-")
                .ok()
                .stdout();
        assertThat(sound.length / 8000.0).isGreaterThan(present - 1);
    }

    @Test
    void whatIsRecordedWhileTheConnectionIsDownIsSentLater() {
        Shared project = project();
        UserBrowser ada = browserOf(project.owner()).open(project.url());
        ada.button("Broadcast live").click();
        ada.answer("Use my microphone, camera or screen");
        ada.answer("Go on air");
        ada.page.waitForCondition(() -> present(project) > 1);
        ada.goOffline();
        assertThat(ada.page.locator(".live-state")).hasText("Reconnecting…");
        double dropped = playhead(ada);
        ada.page.waitForCondition(() -> playhead(ada) > dropped + 2);
        ada.goOnline();
        assertThat(ada.page.locator(".live-state")).hasText("On air");

        ada.button("End broadcast").click();
        double last = playhead(ada);
        ada.answer("End");
        assertThat(ada.page.locator(".live-bar")).hasCount(0);
        ada.awaitPicture();
        ada.page.locator(".surface").press("End");
        assertThat(playhead(ada)).isGreaterThan(Math.max(dropped + 1, last - 1));
    }

    private static double playhead(UserBrowser editor) {
        String[] parts = editor.page.locator(".playhead-time").inputValue().split(":");
        return Integer.parseInt(parts[1]) * 60 + Double.parseDouble(parts[2]);
    }

    private static double present(Shared project) {
        return project.owner()
                .api()
                .get(project.path() + "/broadcast")
                .json()
                .get("present")
                .asDouble();
    }

    /** The playhead's time, once the broadcast's picture shows. */
    private static double shownTime(UserBrowser watcher) {
        boolean shows = (boolean) watcher.page.evaluate(
                "() => [...document.querySelectorAll('.live-stage video')].some(v => v.readyState > 1 && !v.seeking)");
        return shows ? playhead(watcher) : -1;
    }
}
