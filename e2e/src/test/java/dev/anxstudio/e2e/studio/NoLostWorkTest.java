package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Ordinary slips and accidents, after which nothing may be lost or changed unasked. */
class NoLostWorkTest extends StudioCase {
    private static final String CUES = """
            1
            00:00:01,000 --> 00:00:02,000
            No.

            2
            00:00:02,000 --> 00:00:03,000
            No.
            """;

    /** What Safari sends when Enter confirms Japanese or Chinese. */
    private static final String CONFIRM = """
            field => field.dispatchEvent(
              new KeyboardEvent('keydown', {key: 'Enter', keyCode: 229, bubbles: true, cancelable: true}))""";

    private String srt() throws IOException {
        return Files.readString(studio.export("SubRip")).replace("\r", "");
    }

    @Test
    void typingOnAfterEnterIsTextAndAnInputMethodKeepsItsEnter() throws IOException {
        studio.open(Recordings.wav(), write("cues.srt", CUES));
        studio.press("ArrowDown Enter");
        studio.page.locator(":focus").evaluate(CONFIRM);
        assertThat(studio.page.locator("textarea:focus")).hasValue("No.");
        studio.press("Enter");
        studio.type("more.");
        assertThat(srt()).startsWith(CUES.replaceFirst("No.", "No.\nmore."));

        studio.press("Escape Control+z m");
        assertThat(srt()).containsPattern("01,000 --> 00:00:03,000\nNo\\.\\sNo\\.");
    }

    @Test
    void aRowEditsTheCaptionAndANewCueShowsOnThePicture() throws IOException {
        studio.open(Recordings.mp4(), write("cues.srt", CUES));
        studio.press("ArrowDown");
        studio.expand("Note");
        studio.field("A note on this cue, not shown on the picture").fill("A note");
        studio.showTab("List");
        studio.page.locator(".list-row textarea").first().fill("Yes.");
        studio.goTo("5");
        studio.press("n");
        studio.type("A new cue");

        assertThat(studio.page.locator(".player-pane").getByText("A new cue")).isVisible();
        assertThat(srt()).startsWith(CUES.replaceFirst("No.", "Yes.")).contains("A new cue");
    }

    @Test
    void textWhoseClipVanishesIsKeptAndTypingGoesOn() {
        studio.open(Recordings.wav(), notes("a 1 2 One", "a 3 4 Two", "a 5 6 Three"));
        StudioTab other = newTab(studio.page.url());
        other.awaitSaved();
        studio.press("ArrowDown Enter");
        other.press("ArrowDown Delete");
        assertThat(studio.field("Your text")).isFocused();
        studio.type(" is mine.");
        studio.button("Put it back as a clip").click();

        studio.showTab("List");
        studio.field("Text at 00:00:05.000 on a").click();
        other.goTo("2.5");
        other.press("ArrowDown m");
        assertThat(studio.field("Your text")).isFocused();
        studio.type(" men");
        assertThat(studio.field("Your text")).hasValue("Three men");
        assertThat(studio.clips()).hasSize(2).startsWith("a 1 2 One is mine.");
    }

    @Test
    void aTranslationThatIsDeletedWhileItIsTypedIsKept() {
        studio.open(Recordings.wav(), notes("a 1 2 Eins"));
        StudioTab other = newTab(studio.page.url());
        other.awaitSaved();
        studio.press("ArrowDown Shift+T");
        studio.type("One");
        studio.awaitSaved();
        other.showTab("List");
        assertThat(other.page.locator("[data-piece^=One]")).isAttached();
        other.goTo("0.5");
        other.press("PageDown ArrowDown Delete");
        assertThat(studio.field("Your text")).isFocused();
        studio.type(" more");
        studio.button("Put it back as a clip").click();

        assertThat(studio.clips()).hasSize(2).anyMatch(clip -> clip.endsWith(" 1 2 One more"));
    }

    @Test
    void newClipsStartAtThePlayheadAndRedoOutlastsAReload() {
        studio.open(Recordings.wav());
        studio.goTo("1");
        studio.press("n");
        studio.goTo("2.5");
        studio.press("n");
        studio.goTo("4");
        studio.press("i o Enter");
        studio.type("A point");
        assertThat(studio.clips()).containsExactly("default 1 2.5", "default 2.5 7.5", "default 4 4 A point");

        studio.press("Escape Control+z Control+z");
        studio.awaitSaved();
        studio.page.reload();
        studio.awaitSaved();
        studio.press("Control+y Control+y");
        assertThat(studio.clips()).containsExactly("default 1 2.5", "default 2.5 7.5", "default 4 4 A point");
    }

    @Test
    void aLastEnterLeavesNoEmptyClipAndSourceAsksBeforeItDeletesOne() {
        studio.open(Recordings.wav(), notes("a 1 2 One"));
        studio.showTab("List");
        studio.field("Text at 00:00:01.000 on a").press("Enter");
        assertThat(studio.field("Text at 00:00:02.000 on a")).isFocused();
        assertThat(studio.clips()).containsExactly("a 1 2 One");

        studio.showTab("Source");
        Locator source = studio.field("CMML source");
        source.fill(source.inputValue().replace("<clip", "<!-- <clip"));
        studio.button("Apply anyway").click();
        assertThat(studio.role(AriaRole.DIALOG, "Delete 1 clip?")).isVisible();
        studio.button("Cancel").click();
        assertThat(studio.clips()).containsExactly("a 1 2 One");
    }
}
