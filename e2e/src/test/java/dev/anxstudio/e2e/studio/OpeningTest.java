package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Getting files in. */
class OpeningTest extends StudioCase {
    @Test
    void theSampleHasChaptersLinksAndCaptionsInTwoLanguages() throws IOException {
        studio.button("Try the sample").click();
        studio.awaitSaved();
        studio.goTo("1");

        assertThat(studio.page.locator(".stage-captions p")).hasCount(2);
        assertThat(studio.role(AriaRole.LINK, "Tides on Wikipedia")).isVisible();
        assertThat(studio.document().tracks()).containsExactly("chapters", "English", "Deutsch");
        assertThat(Files.size(studio.build())).isLessThan(1_500_000);

        // Enter on a link follows it, and does not make a clip.
        studio.page.evaluate(
                "addEventListener('click', e => { e.preventDefault(); window.followed = e.composedPath()[0].href })");
        studio.role(AriaRole.LINK, "Tides on Wikipedia").press("Enter");
        assertThat(studio.page.evaluate("window.followed")).asString().contains("wikipedia.org");
    }

    @Test
    void annotationsAloneAskForTheirRecordingAndTakeADroppedOne() throws IOException {
        studio.drop(write("talk.vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\nHello\n"));
        assertThat(studio.page.getByText("This project has no recording yet")).isVisible();

        studio.drop(Recordings.wav());

        assertThat(studio.page.locator(".total-time")).hasText("0:10");
        assertThat(studio.build()).hasFileName("talk.anx");
    }

    @Test
    void importsMoreAnnotationsOntoATrackOfTheirOwnAndMoreMediaAfterTheFirst() {
        studio.open(Recordings.wav(), notes("default 1 2 One"));
        Path french = write("french.srt", "1\n00:00:01,000 --> 00:00:03,000\nUn\n");
        studio.awaitNotice(
                "Imported 1 clip from french.srt.",
                () -> studio.page.getByLabel("Import").setInputFiles(french));
        studio.page.getByLabel("Import").setInputFiles(Recordings.make("part #2.flac", Recordings.TONE));
        assertThat(studio.page.locator(".total-time")).hasText("0:20");

        studio.goTo("9.8");
        studio.press("i");
        studio.goTo("10.3");
        studio.press("o Home Shift+Space");
        assertThat(studio.field("Playhead")).hasValue("00:00:10.300");
        studio.await(
                "() => [...document.querySelectorAll('.pictures video')].filter(v => v.played.length).length === 2");
        Json info = Json.parse(Anx.run("info", studio.build(), "--json").ok().text());
        assertThat(info.get("duration").asDouble()).isCloseTo(20, within(0.05));
        assertThat(info.get("clips").items())
                .extracting(clip -> clip.get("track").asString())
                .doesNotHaveDuplicates()
                .hasSize(2);
    }

    @Test
    void aCutAnxOpensWithItsClipsOnItsOwnTimesAndPlays() {
        Path whole = folder.resolve("whole.anx");
        Path cut = folder.resolve("cut.anx");
        Anx.run("build", notes("a 1 2 One", "a 5 6 Two"), Recordings.ogg(), "-o", whole)
                .ok();
        Anx.run("cut", whole, "t=4/8", "-o", cut).ok();

        studio.open(cut);

        assertThat(studio.field("Playhead")).hasValue("00:00:04.000");
        assertThat(studio.clips()).containsExactly("a 5 6 Two");
        studio.awaitPicture();
        studio.press("ArrowDown Shift+Space");
        assertThat(studio.field("Playhead")).hasValue("00:00:06.000");
        assertThat(studio.page.locator(".stage-problem")).isEmpty();
    }

    @Test
    void aPresentationOpensWithItsSoundSlidesAndTexts() {
        Path smil = write("show.smil", """
                <smil><body><par>
                  <audio src="media/talk.wav"/>
                  <seq><img src="slide.png" dur="4s"/><text src="words.txt" dur="3s"/></seq>
                </par></body></smil>""");
        Path slide = Ffmpeg.make(folder.resolve("slide.png"), "-f lavfi -i color=red:s=32x32 -frames:v 1");

        studio.open(smil, Recordings.wav(), slide, write("words.txt", "The end"));

        assertThat(studio.page.locator(".slide")).isVisible();
        Document document = studio.document();
        assertThat(document.clips().get(0).image().src()).startsWith("data:image/png;base64,");
        assertThat(document.clips()).extracting(Clip::text).contains("The end");
        assertThat(studio.build()).isNotEmptyFile();
    }

    @Test
    void saysWhyAFileCannotBeOpenedAndMakesNoProject() {
        studio.page.getByLabel("Open media").setInputFiles(Recordings.make("old.avi", Recordings.FRAMES));
        assertThat(studio.toasts()).containsText("old.avi");
        assertThat(studio.toasts()).containsText("ffmpeg");
        studio.page.getByLabel("Open media").setInputFiles(write("empty.mp4", ""));
        assertThat(studio.toasts()).containsText("empty.mp4");

        assertThat(studio.page.getByText("Nothing here yet")).isVisible();
    }
}
