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

/** A broadcast from Chromium's fake camera, which a second editor annotates. */
class BroadcastingTest extends SharingCase {
    @Test
    void anotherEditorAnnotatesAndTheBroadcastBecomesTheRecording(@TempDir Path folder) throws IOException {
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
        bo.page.waitForCondition(() -> playhead(bo) > 3);

        bo.checkAccessibility();
        bo.page.locator(".surface").focus();
        bo.page.keyboard().press("n");
        bo.description().fill("Goal");
        project.awaitTexts("Goal");
        assertThat(ada.page.request().get(published + ".vtt").text()).contains("Goal");
        double present = present(project);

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
}
