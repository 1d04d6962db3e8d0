package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import dev.anxstudio.testing.Subprocess;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A subtitler's job, by keyboard alone once the files are open. */
class SubtitlingTest extends StudioCase {
    /** The speech is at 1, 5 and 9 s: each time here is half of that, less a half. */
    private static final String WHISPER = """
            {"language":"en","segments":[
            {"start":0,"end":2,"text":" We sailed at dawn, and the harbour was still asleep."},
            {"start":2,"end":2.2,"text":" Look."},
            {"start":4,"end":4.45,"text":" There is the lighthouse at last."}]}""";

    @Test
    void fromADriftingTranscriptToCheckedSubtitlesAndAFilmWithChapters() {
        studio.open(Recordings.mp4(), write("talk.json", WHISPER));

        studio.press("d");
        studio.type("1");
        tabTo(studio.field("Second clip should start at"));
        studio.type("9");
        studio.awaitNotice("Retimed 3 clips.", () -> studio.press("Enter"));
        studio.awaitNotice("Made 3 captions", () -> choose("u", "Make captions"));
        assertThat(studio.page.locator(".caption-count")).hasText("1 to check");
        assertThat(studio.page.locator("[data-faulty]")).hasText("35.6 cps");
        studio.press("Alt+PageDown");
        assertThat(studio.page.locator("textarea:focus")).hasValue("There is the lighthouse at last.");
        studio.press("Control+a");
        studio.type("The lighthouse!");
        studio.awaitNotice("All captions are within the limits.", () -> studio.press("Alt+PageDown"));

        studio.press("Escape k t");
        studio.type("Parts");
        studio.press("Enter Home n");
        studio.type("Departure");
        studio.press("Escape");
        Path srt = studio.download(() -> {
            choose("Control+e", "SubRip");
            tabTo(studio.page.locator("dialog .primary"));
            studio.press("Enter");
        });
        choose("Control+e", "Save as audio or video");
        assertThat(studio.choice("Format")).hasValue("mp4");
        tabTo(studio.choice("Chapters from"));
        studio.type("Parts");
        tabTo(studio.button("Save"));
        Path film = studio.download(() -> studio.press("Enter"));

        assertThat(srt).content().isEqualToIgnoringWhitespace("""
                1 00:00:01,000 --> 00:00:04,920 We sailed at dawn, and the harbour was still asleep.
                2 00:00:05,000 --> 00:00:05,833 Look.
                3 00:00:09,000 --> 00:00:09,900 The lighthouse!""");
        assertThat(srt).content().containsPattern("dawn,\\R");
        assertThat(probe(film, "-show_entries", "chapter=start_time:chapter_tags=title"))
                .startsWith("0.000000,Departure");
        assertThat(probe(film, "-select_streams", "s", "-show_entries", "packet=pts_time"))
                .contains("1.000000", "5.000000", "9.000000");

        studio.press("ArrowRight >");
        String playhead = studio.field("Playhead").inputValue();
        studio.awaitSaved();
        studio.page.reload();
        assertThat(studio.field("Playhead")).hasValue(playhead);
        assertThat(studio.choice("Speed")).hasValue("1.25");
        assertThat(studio.role(AriaRole.TAB, "List")).hasAttribute("aria-selected", "true");
    }

    @Test
    void importedStylesShowAsInTheWidgetAndACaptionGoesToTheTopInItalics() {
        studio.open(Recordings.mp4(), write("talk.de.srt", "1\n00:00:05,000 --> 00:00:06,000\nGuten Tag\n"));
        studio.awaitNotice(
                "Imported 1 clip",
                () -> studio.page.locator("header input[type=file]").setInputFiles(write("talk.en.vtt", """
                WEBVTT

                STYLE
                ::cue { background: navy } ::cue(.loud) { color: red }

                00:00.000 --> 00:04.000
                Good <c.loud>day</c>
                """)));
        assertStyled(studio.page.locator(".stage-captions"));
        studio.button("Preview").click();
        studio.page
                .locator("anx-player")
                .getByLabel("Track", new Locator.GetByLabelOptions().setExact(true))
                .selectOption(new SelectOption().setIndex(1));
        assertStyled(studio.page.locator("anx-player #captions"));
        studio.press("Escape");

        studio.click("default", 5.5);
        studio.press("Shift+U Control+i");
        Path srt = studio.download(() -> {
            choose("Control+e", "SubRip");
            studio.page.locator("dialog .primary").click();
        });
        assertThat(srt)
                .hasFileName("talk.de.srt")
                .content()
                .contains("{\\an8}<i>Guten Tag</i>")
                .doesNotContain("day");
    }

    private static void assertStyled(Locator captions) {
        assertThat(captions.locator("p")).hasCSS("background-color", "rgb(0, 0, 128)");
        assertThat(captions.locator("span")).hasCSS("color", "rgb(255, 0, 0)");
    }

    private static String probe(Path file, String... options) {
        String[] start = {"ffprobe", "-v", "error", "-of", "csv=p=0", "-i", file.toString()};
        return Subprocess.of(Stream.of(start, options).flatMap(Arrays::stream).toArray())
                .run()
                .ok()
                .text();
    }

    private void choose(String menuKey, String item) {
        studio.press(menuKey);
        reach(
                studio.page
                        .getByRole(AriaRole.MENUITEM, new Page.GetByRoleOptions().setName(item))
                        .first(),
                "ArrowDown");
        studio.press("Enter");
    }

    private void tabTo(Locator control) {
        reach(control, "Tab");
    }

    private void reach(Locator control, String key) {
        for (int i = 0; i < 50 && !(boolean) control.evaluate("it => it.matches(':focus')"); i++) {
            studio.press(key);
        }
        assertThat(control).isFocused();
    }
}
