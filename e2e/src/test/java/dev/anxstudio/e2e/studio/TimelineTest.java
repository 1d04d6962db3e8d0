package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.MouseButton;
import dev.anxstudio.document.Clip;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Editing with the mouse. */
class TimelineTest extends StudioCase {
    @Test
    void dragsToCreateMoveAndTrim() {
        studio.open(Recordings.wav(), notes("a 8 9 Last", "b 9 10 Other"));

        studio.drag("a", 3, 1);
        assertThat(studio.clips()).startsWith("a 1 3");
        studio.drag("a", 2, 4);
        studio.drag("a", 4.98, 5.98);
        studio.drag("a", 3.02, 2.52);
        assertThat(studio.clips()).startsWith("a 2.5 6");
        studio.drag(studio.x(4), studio.y("a"), studio.x(4) + 2, studio.y("b"));
        assertThat(studio.clips()).containsExactly("b 2.5 6", "a 8 9 Last", "b 9 10 Other");
    }

    @Test
    void snapsExactlyToAnEdgeUnlessAltIsHeld() {
        studio.open(Recordings.wav(), notes("a 1 smpte-30-drop:00:00:03:01 One", "b 8 9 Other"));

        studio.drag("b", 3.07, 5);
        studio.page.keyboard().down("Alt");
        studio.drag("a", 4.96, 7);
        studio.page.keyboard().up("Alt");

        List<Clip> clips = studio.document().clips();
        assertThat(clips.get(1).start()).isEqualTo(clips.get(0).end());
        assertThat(clips.get(2).start().value().toDouble()).isBetween(4.95, 4.97);
    }

    @Test
    void segmentsByEarAndDragsASharedBoundary() {
        studio.open(Recordings.wav());
        for (String time : List.of("1", "3", "5")) {
            studio.goTo(time);
            studio.press("b");
        }
        assertThat(studio.status()).containsText("Segment open");
        studio.press("Escape");

        studio.drag("default", 2.98, 3.98);
        assertThat(studio.clips()).containsExactly("default 1 4", "default 4 5");
        studio.page.keyboard().down("Alt");
        studio.drag("default", 3.98, 1.98);
        studio.page.keyboard().up("Alt");
        assertThat(studio.clips()).containsExactly("default 1 2", "default 4 5");
    }

    @Test
    void escapeDropsADrag() {
        studio.open(Recordings.wav(), notes("a 1 3 One"));
        studio.page.mouse().move(studio.x(2), studio.y("a"));
        studio.page.mouse().down();
        assertThat(studio.status()).containsText("00:00:01.000");
        studio.page.mouse().move(studio.x(6), studio.y("a"));
        assertThat(studio.status()).not().containsText("00:00:01.000");
        studio.press("Escape");
        studio.page.mouse().up();

        assertThat(studio.clips()).containsExactly("a 1 3 One");
    }

    @Test
    void escapeTakesBackWhatADragHasMarkedOrSelected() {
        studio.open(Recordings.wav(), notes("a 1 3 One", "a 4 5 Two"));
        dragAndEscape(studio.waveformY(), "Marked");
        studio.page.keyboard().down("Shift");
        dragAndEscape(studio.y("a"), "2 clips selected");
    }

    private void dragAndEscape(double y, String statusMeanwhile) {
        studio.page.mouse().move(studio.x(0.5), y);
        studio.page.mouse().down();
        studio.page.mouse().move(studio.x(6), y);
        assertThat(studio.status()).containsText(statusMeanwhile);
        studio.press("Escape");
        studio.page.mouse().up();
        assertThat(studio.status()).isEmpty();
    }

    @Test
    void selectsSeveralToShiftMergeAndDelete() {
        studio.open(Recordings.wav(), notes("a 1 2 One", "a 3 4 Two", "a 7 8 Three", "b 1 2 Below"));

        studio.page.keyboard().down("Shift");
        studio.drag(studio.x(0.5), studio.y("a"), studio.x(5), studio.y("b"));
        assertThat(studio.status()).hasText("3 clips selected");
        studio.click("b", 1.5);
        studio.page.keyboard().up("Shift");
        studio.button("Shift").click();
        studio.enter("Shift by", "-2");
        assertThat(studio.page.getByText("The first clip would start before the recording."))
                .isVisible();
        studio.enter("Shift by", "1,5");
        assertThat(studio.clips()).containsExactly("b 1 2 Below", "a 2.5 3.5 One", "a 4.5 5.5 Two", "a 7 8 Three");

        studio.button("Merge").click();
        studio.click("a", 3);
        studio.button("Split").click();
        studio.page.mouse().click(studio.x(7.5), studio.y("a"), new Mouse.ClickOptions().setButton(MouseButton.RIGHT));
        studio.pick("Delete");
        assertThat(studio.clips()).containsExactly("b 1 2 Below", "a 2.5 3 One", "a 3 5.5 Two");
    }

    @Test
    void addsRenamesReordersHidesAndDeletesTracks() {
        studio.open(Recordings.wav(), notes("a 1 2 One"));

        studio.button("Add track").click();
        studio.enter("Track name", "speaker <b>");
        studio.drag("speaker <b>", 4, 5);
        studio.button("a").dblclick();
        studio.enter("Track name", "words");
        studio.button("Options for speaker <b>").click();
        studio.pick("Move up");
        studio.button("Hide words").click();
        studio.awaitSaved();
        studio.page.reload();

        assertThat(studio.page.locator(".track-name")).hasText(new String[] {"speaker <b>", "words"});
        // The selection outlasts the reload.
        studio.press("Escape");
        studio.click("words", 1.5);
        assertThat(studio.page.getByText("No clip selected")).isVisible();
        assertThat(studio.clips()).containsExactly("words 1 2 One", "speaker <b> 4 5");
        studio.button("Show words").click();
        studio.button("Options for words").click();
        studio.pick("Delete track");
        assertThat(studio.clips()).containsExactly("speaker <b> 4 5");
    }

    @Test
    void stacksOverlapsAndFixesThemInOneClick() {
        studio.open(Recordings.wav(), notes("a 1 4 One", "a 3 8 Two", "a 5 6 Inside"));

        studio.page.mouse().click(studio.x(3.5), studio.y("a") + 31);
        assertThat(studio.field("Description")).hasValue("Two");
        studio.button("Fix 2 overlaps").click();

        assertThat(studio.clips()).containsExactly("a 1 3 One", "a 3 8 Two", "a-2 5 6 Inside");
        assertThat(studio.page.getByText("overlap")).isHidden();
    }

    @Test
    void zoomsAboutThePointerDownToSingleFramesAndScrolls() {
        studio.open(Recordings.mp4());
        double x = studio.x(4);
        studio.page.mouse().move(x, studio.waveformY());
        studio.page.keyboard().down("Control");
        // To 4,000 pixels a second: each 240 of the wheel doubles the zoom.
        studio.page.mouse().wheel(0, -240 * Math.log(4000 / (studio.x(1) - studio.x(0))) / Math.log(2));
        studio.page.keyboard().up("Control");
        assertThat(studio.page.getByLabel("Scroll the timeline")).isEnabled();

        studio.page.mouse().click(x + 160, studio.waveformY());
        assertThat(studio.position()).isCloseTo(4.04, within(0.01));
        studio.page.mouse().wheel(4000, 0);
        studio.await("() => document.querySelector('.scrollbar').value > 0.45");
        studio.page.mouse().click(x, studio.waveformY());
        assertThat(studio.position()).isCloseTo(5, within(0.01));
    }

    @Test
    void aStretchMarkedOnTheWaveformBecomesAClip() {
        studio.open(Recordings.wav());
        studio.drag(studio.x(7), studio.waveformY(), studio.x(7.5), studio.waveformY());
        studio.page.mouse().dblclick(studio.x(7.2), studio.y("default"));
        studio.type("Beep");

        assertThat(studio.clips()).containsExactly("default 7 7.5 Beep");
    }
}
