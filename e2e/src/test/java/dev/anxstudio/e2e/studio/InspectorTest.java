package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The inspectors of a clip and of the recording. */
class InspectorTest extends StudioCase {
    @Test
    void editsEverythingThatAClipHolds() {
        studio.open(Recordings.wav(), notes("a 1 4 One", "a 5 6 Two"));
        studio.click("a", 2);
        studio.enter("Id", "1st");
        assertThat(studio.page.getByText("An id starts with a letter")).isVisible();
        studio.enter("Id", "first");
        studio.field("Title").fill("The first");
        studio.expand("Captions");
        studio.button("Add caption").click();
        studio.type("Hello you");
        studio.press("Shift+ArrowLeft Shift+ArrowLeft Shift+ArrowLeft");
        studio.button("More about caption 1").click();
        studio.button("Make the selected words a span").click();
        studio.enter("Shown from", "2");
        studio.button("More about caption 1").click();
        studio.expand("Link");
        studio.field("Link address").fill("https://example.org/?a&b");
        studio.field("Link text").fill("More");
        studio.expand("Metadata");
        studio.button("Add metadata").click();
        studio.type("Subject");
        studio.field("Value").fill("tides");
        studio.expand("Language, class and style");
        studio.field("Language").fill("de");
        studio.choice("Direction").selectOption("rtl");
        studio.button("Add style sheet").click();
        studio.type("p { color: red }");

        assertThat(studio.export("CMML"))
                .content()
                .contains("id=\"first\"", "title=\"The first\"", "lang=\"de\"", "dir=\"rtl\"", "p { color: red }")
                .contains(
                        "<p start=\"npt:2\">Hello <span>you</span></p>",
                        "href=\"https://example.org/?a&amp;b\">More</a>")
                .contains("name=\"Subject\" content=\"tides\"");
        studio.click("a", 5.5);
        studio.enter("Id", "first");
        assertThat(studio.page.getByText("Another clip has this id.")).isVisible();
    }

    @Test
    void editsTheHeadAndTheStream() {
        studio.open(Recordings.wav());
        studio.field("Project title").fill("Tides");
        studio.showTab("Recording");
        assertThat(studio.field("Title of the recording")).hasValue("Tides");
        studio.button("Add metadata").click();
        studio.type("DC.Rights");
        studio.field("Value").fill("CC0");
        studio.expand("Time base");
        studio.enter("Basetime", "npt:300");
        studio.expand("Related resources");
        studio.field("Base address").fill("https://example.org/");
        studio.button("Add resource").click();
        studio.type("look.css");
        studio.enter("Ends by", "304");

        Document document = studio.document();
        assertThat(document.head().metas().get(0).content()).isEqualTo("CC0");
        assertThat(document.head().base().href()).isEqualTo("https://example.org/");
        assertThat(document.head().links().get(0).href()).isEqualTo("look.css");
        assertThat(document.stream().imports().get(0).end()).hasToString("npt:304");
        assertThat(studio.field("Playhead")).hasValue("00:05:00.000");
        assertThat(studio.page.locator(".total-time")).hasText("0:04");
    }

    @Test
    void linksToAClipOfThisOrAnotherProjectAndGivesItAnId() {
        studio.open(Recordings.mp4(), notes("a 1 2 High water"));
        String other = studio.page.url();
        studio.role(AriaRole.LINK, "All projects").click();
        studio.open(
                Recordings.wav(),
                write("here.srt", "1\n0:0:1,0 --> 0:0:2,0\nFrom\n\n2\n0:0:6,0 --> 0:0:7,0\nLow water\n"));
        studio.press("ArrowDown");
        studio.expand("Link");

        studio.button("Link to a clip…").click();
        studio.type("low");
        studio.press("Enter");
        studio.role(AriaRole.LINK, "Low water").click();
        assertThat(studio.field("Playhead")).hasValue("00:00:06.000");

        studio.button("Link to a clip…").click();
        studio.choice("Project").selectOption(new SelectOption().setLabel("Notes"));
        studio.page.getByText("High water").dblclick();
        assertThat(studio.field("Link address")).hasValue("talk.anx#high-water");
        studio.awaitSaved();
        studio.page.navigate(other);
        assertThat(studio.field("Project title")).hasValue("Notes");
        assertThat(studio.document().clips()).extracting(Clip::id).containsExactly("high-water");
    }

    @Test
    void aFrameUsedAsTheImageTravelsInTheAnx() throws IOException {
        studio.open(Recordings.mp4(), notes("a 1 6 One"));
        studio.awaitPicture();
        studio.press("ArrowDown");
        studio.goTo("4");
        studio.await("() => document.querySelector('.pictures video').currentTime >= 4");
        studio.awaitPicture();
        studio.expand("Image");
        studio.button("Use this frame").click();
        Path built = studio.build();

        studio.role(AriaRole.LINK, "All projects").click();
        studio.open(built);
        studio.press("ArrowDown");

        String src = studio.page.getByAltText("The clip's image").getAttribute("src");
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(src.split(",")[1])));
        assertThat(image.getWidth()).isEqualTo(160);
        assertThat(image.getRGB(80, 60) & 0xFF).isCloseTo(100, within(3));
    }

    @Test
    void aLinkInADocumentCannotRunAScript() {
        studio.open(
                Recordings.wav(),
                write(
                        "n.cmml",
                        "<cmml><clip start='0'><a href='javascript:window.ran=1'>&lt;img src=x&gt;</a></clip></cmml>"));
        studio.awaitNotice("This link leads to javascript:", studio.role(AriaRole.LINK, "<img src=x>")::click);

        assertThat(studio.page.evaluate("window.ran")).isNull();
    }
}
