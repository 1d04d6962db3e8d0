package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.testing.Anx;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Editing and playing without the mouse. */
class KeyboardTest extends StudioCase {
    private static final String SHOWN_FRAME = """
            () => {
              const canvas = new OffscreenCanvas(1, 1).getContext('2d');
              canvas.drawImage(document.querySelector('.pictures video'), 0, 0, 1, 1);
              return canvas.getImageData(0, 0, 1, 1).data[1];
            }""";

    @Test
    void aWholeJobNeedsNoMouse() {
        studio.open(Recordings.wav());
        studio.press("Shift+ArrowRight i Shift+ArrowRight Shift+ArrowRight Shift+ArrowRight o Enter");
        studio.type("Keys like s, i and o are text here");
        studio.press("Enter Shift+ArrowLeft s Enter Control+a");
        studio.type("Second half");
        studio.press("Enter Shift+ArrowRight Shift+ArrowRight ] t");
        studio.type("notes");
        studio.press("Enter n");
        studio.type("A note");
        studio.press("Escape PageUp ArrowUp ArrowUp Alt+ArrowDown");
        assertThat(studio.clips())
                .containsExactly("notes 1 3 Keys like s, i and o", "default 3 5 Second half", "notes 5 10 A note");

        studio.press("Shift+ArrowDown Delete");
        assertThat(studio.clips()).containsExactly("default 3 5 Second half");
        Path built = studio.download(() -> studio.press("Control+b"));
        assertThat(Anx.run("info", built).ok().text()).contains("Second half");
    }

    @Test
    void undoReachesBackToTheImportEvenAfterAReload() {
        studio.open(Recordings.wav(), notes("a 1 4 One"));
        studio.press("ArrowDown Enter");
        studio.type(" and more");
        studio.press("Enter Shift+ArrowRight s Delete");
        studio.awaitSaved();
        studio.page.reload();
        studio.awaitSaved();

        studio.press("Control+z Control+z");
        assertThat(studio.clips()).containsExactly("a 1 4 One and more");
        studio.press("Control+z");
        assertThat(studio.clips()).containsExactly("a 1 4 One");
        assertThat(studio.button("Undo")).isDisabled();
        studio.press("Control+Shift+z Control+y");
        assertThat(studio.clips()).containsExactly("a 1 2 One", "a 2 4 and more");
    }

    @Test
    void copiesAClipToThePlayheadOnAnotherTrack() {
        studio.open(Recordings.wav(), notes("a 1 2.5 One", "b 8 9 Two"));
        studio.press("ArrowDown Control+c PageDown Shift+ArrowRight Control+v");

        assertThat(studio.clips()).containsExactly("a 1 2.5 One", "b 2 3.5 One", "b 8 9 Two");
    }

    @Test
    void spaceAndTheShuttleKeysPlay() {
        studio.open(Recordings.mp4());
        studio.awaitPicture();
        studio.showTab("List");

        // In a loop it plays until it is stopped, however long the checks take.
        studio.press("r Space");
        studio.page.waitForCondition(() -> studio.position() > 0.3);
        studio.press("Space");
        assertThat(studio.button("Play")).isVisible();
        studio.press("Home l l");
        assertThat(studio.choice("Speed")).hasValue("2.0");
        studio.press("k");
        studio.goTo("1");
        studio.press("j j");
        assertThat(studio.field("Playhead")).hasValue("00:00:00.000");
        assertThat(studio.button("Play")).isVisible();
    }

    @Test
    void stepsByTheFilesOwnFrameTimes() {
        String gappy = Recordings.FRAMES
                + ",select=not(between(n\\,2\\,49)) -fps_mode vfr -preset ultrafast -qp 4 -pix_fmt yuv420p";
        studio.open(Recordings.make("dropped.mp4", gappy));
        studio.awaitPicture();
        studio.page.waitForCondition(() -> {
            studio.press("Home ArrowRight ArrowRight");
            return studio.position() == 2;
        });
        studio.page.waitForCondition(() -> Math.abs((int) studio.page.evaluate(SHOWN_FRAME) - 50) <= 1);

        studio.press("ArrowLeft");
        assertThat(studio.field("Playhead")).hasValue("00:00:00.040");
        studio.page.waitForCondition(() -> (int) studio.page.evaluate(SHOWN_FRAME) <= 2);
    }

    @Test
    void showsTimesInTheChosenSchemeAndReadsAnySpelling() {
        studio.open(Recordings.wav(), notes("a 1.48 4 One"));
        studio.press("ArrowDown");

        studio.choice("Show times as").selectOption("smpte-25");
        assertThat(studio.field("Start")).hasValue("00:00:01:12");
        studio.enter("End", "0m6.2s");
        assertThat(studio.field("End")).hasValue("00:00:06:05");
        studio.enter("End", "soon");
        assertThat(studio.field("End")).hasAttribute("aria-invalid", "true");
        studio.press("Escape");

        studio.showTab("Recording");
        studio.expand("Time base");
        studio.enter("UTC at the start", "2026-05-01 23:59:58");
        studio.choice("Show times as").selectOption("clock");
        studio.showTab("Clip");
        assertThat(studio.field("Start")).hasValue("23:59:59.480");
        studio.enter("End", "00:00:05");
        assertThat(studio.document().clips().get(0).end()).hasToString("clock:20260502T000005.000Z");
    }

    @Test
    void theQuestionMarkListsTheKeys() {
        studio.open(Recordings.wav());
        studio.press("?");
        assertThat(studio.role(AriaRole.DIALOG, "Keyboard shortcuts")).containsText("Split at the playhead");
        studio.press("Escape");
        assertThat(studio.page.locator(".surface")).isFocused();
    }
}
