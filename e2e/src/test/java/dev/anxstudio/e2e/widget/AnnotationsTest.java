package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationsTest {
    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    @Test
    void placesACueAndNamesItsSpeaker() {
        ColouredMedia.write("placed.vtt", """
                WEBVTT

                00:00.000 --> 00:05.000 line:0 align:left
                <v Ana>High

                00:00.000 --> 00:05.000 line:50% position:75%
                Halfway

                00:00.000 --> 00:05.000
                Low
                """);
        embed.open(ColouredMedia.mp4() + "#t=1", "annotations='@/placed.vtt' panel='transcript' track='*'");
        assertThat(embed.part("speaker").first()).hasText("Ana");

        assertCaptionAt("High", 0.1, 0.08);
        assertCaptionAt("Halfway", 0.73, 0.5);
        assertCaptionAt("Low", 0.5, 0.92);
    }

    /** Takes its centre, in fractions of the picture's size. */
    private void assertCaptionAt(String text, double x, double y) {
        BoundingBox stage = embed.part("stage").boundingBox();
        BoundingBox box =
                embed.part("captions").locator("p:has-text('" + text + "')").boundingBox();
        assertThat((box.x + box.width / 2 - stage.x) / stage.width).isCloseTo(x, within(0.06));
        assertThat((box.y + box.height / 2 - stage.y) / stage.height).isCloseTo(y, within(0.06));
    }

    @Test
    void placesCaptionsInRegionsAndInColumns() {
        ColouredMedia.write("regions.vtt", """
                WEBVTT

                REGION
                id:ana width:40% lines:1 regionanchor:100%,100% viewportanchor:100%,50%

                00:00.000 --> 00:05.000 region:ana
                Beside

                00:00.000 --> 00:05.000 vertical:rl line:0
                Downwards
                """);
        embed.open(ColouredMedia.mp4(), "annotations=@/regions.vtt");

        assertThat(embed.part("captions").locator("p:has-text('Downwards')")).hasCSS("writing-mode", "vertical-rl");
        assertCaptionAt("Beside", 0.77, 0.44);
        assertCaptionAt("Downwards", 0.95, 0.5);
    }

    @Test
    void showsTheActiveClipAndFollowsItInTheContents() {
        embed.open(ColouredMedia.fish());

        assertThat(embed.part("title")).hasText("Types of fish");
        assertThat(embed.part("row").locator("b")).hasText(new String[] {"Introduction", "Dolphins", "Goldfish"});
        assertThat(embed.part("mark")).hasCount(2);
        assertThat(embed.role(AriaRole.LINK, "Read more about fish")).isVisible();

        embed.part("row").nth(1).click();

        embed.seesSecond(2);
        assertThat(embed.part("clip")).containsText("Joe caught sight of a dolphin.");
        assertThat(embed.role(AriaRole.IMG, "A dolphin")).hasJSProperty("naturalWidth", 64);
        assertThat(embed.part("row").nth(1)).hasAttribute("aria-current", "true");
        embed.seek(3.7);
        assertThat(embed.page.getByText("No clip at this time")).isVisible();
    }

    @Test
    void showsCaptionsWithTheirMarkupLanguageAndDirection() {
        embed.open(ColouredMedia.fish());
        Locator line = embed.part("captions").locator("p");

        assertThat(line.locator("span.place")).hasText("café");
        embed.seek(1.5);
        assertThat(line).hasAttribute("lang", "ar");
        assertThat(line).hasCSS("direction", "rtl");
        assertThat(line.locator("br")).hasCount(1);
        embed.seek(2.5);
        assertThat(line).hasText("There it jumps!");
        embed.button("Captions").click();
        assertThat(line).isHidden();
    }

    @Test
    void searchesTheTranscriptWhateverTheCaseAndAccents() {
        embed.open(ColouredMedia.fish() + "#t=5", "panel=transcript");
        assertThat(embed.part("row")).hasCount(3);

        embed.part("search").fill("CAFE welcome");

        assertThat(embed.part("row").locator("mark")).hasText(new String[] {"Welcome", "café"});
        assertThat(embed.part("panel")).containsText("1 match");
        embed.part("row").click();
        embed.seesSecond(0);
    }

    @Test
    void offersTracksWithTheDefaultFirst() {
        embed.open(ColouredMedia.fish());
        Locator tracks = embed.role(AriaRole.COMBOBOX, "Track");
        assertThat(tracks.locator("option")).hasText(new String[] {"default", "notes", "All tracks"});

        tracks.selectOption("notes");

        assertThat(embed.part("row").locator("b")).hasText(new String[] {"The camera shakes here."});
        assertThat(embed.js("p.track")).isEqualTo("notes");
    }

    @Test
    void showsSpeakersAndTranslationsAndOneLanguageOverThePicture() throws IOException {
        String notes = ColouredMedia.write(
                "speakers.cmml", Files.readString(Path.of("../shared/src/test/resources/outline/two-speakers.cmml")));
        embed.open(ColouredMedia.mp4(), "track=* panel=transcript annotations=@/" + notes);
        Locator tracks = embed.role(AriaRole.COMBOBOX, "Track");

        assertThat(tracks.locator("option")).hasText(new String[] {"Spanish", "English", "Fisher", "Visitor"});
        assertThat(embed.part("speaker")).hasText(new String[] {"Fisher", "Visitor", "Fisher", ""});
        assertThat(embed.part("captions").locator("p")).hasText(new String[] {"Llegan barcos"});
        embed.button("Words").click();
        assertThat(embed.part("word")).hasText(new String[] {"Llegan arrive.3PL", "barcos boat.PL"});
        embed.assertAccessible();

        embed.js("void (p.track = 'ft@B')");
        assertThat(tracks.locator("option:checked")).hasText("English");
        assertThat(embed.part("captions").locator("p")).hasText(new String[] {"Boats are coming in"});
        assertThat(embed.js("p.activeClips.some(clip => clip.track == 'ge@A')")).isEqualTo(true);
        embed.part("search").fill("many");
        assertThat(embed.part("translation")).hasText(new String[] {"How many <b>are</b> there?"});
        assertThat(embed.part("translation")).hasAttribute("lang", "en");
    }

    @Test
    void keepsTheActiveLineOfALongTranscriptInViewWithoutScrollingThePage() {
        String cues = IntStream.range(0, 3000)
                .mapToObj(i -> "00:0%d.%03d --> 00:0%1$d.%03d\nLine %d\n\n"
                        .formatted(i / 500, i % 500 * 2, i % 500 * 2 + 1, i))
                .collect(Collectors.joining());
        embed.open(ColouredMedia.mp4(), "annotations=@/" + ColouredMedia.write("long.vtt", "WEBVTT\n\n" + cues));
        embed.until("p.clips.length == 3000");

        embed.seek(5);

        assertThat(embed.part("list").locator("[aria-current] b")).hasText("Line 2500");
        assertThat(embed.part("list").locator("[aria-current]")).isInViewport();
        assertThat(embed.number("scrollY")).isZero();
    }

    @Test
    void placesOrdinaryMediaAtTheBasetimeOfItsAnnotations() {
        ColouredMedia.write("based.cmml", """
                <cmml><stream basetime="300"><import src="fish.mp4"/></stream><head><title>Based</title></head>
                <clip id="late" start="303"><desc>Three seconds in</desc></clip></cmml>""");
        embed.open(ColouredMedia.mp4() + "#t=304.5", "annotations=@/based.cmml");

        embed.until("p.currentTime == 304.5 && p.duration == 306");
        embed.seesSecond(4);

        embed.js("void (p.annotations = p.annotations)");
        embed.until("p.clips.length == 1 && p.currentTime == 304.5");

        embed.open("based.cmml#late");
        embed.seesSecond(3);
    }

    @ParameterizedTest
    @CsvSource({"absent.cmml, absent.cmml was not found", "noise.cmml, noise.cmml"})
    void playsAlthoughTheAnnotationsAreBroken(String notes, String message) {
        ColouredMedia.write("noise.cmml", new byte[] {1, 2, 3, 0, 5, 6, 7});
        embed.open(ColouredMedia.mp4() + "#intro", "autoplay muted annotations=@/" + notes);

        assertThat(embed.part("notice")).containsText("The annotations are not shown. " + message);
        embed.until("p.currentTime > 0.2");
    }

    @Test
    void aFragmentMayNameACaption() {
        ColouredMedia.write("named.cmml", """
                <cmml><head><title>Named</title></head>
                <clip start="1"><caption><p id="line" start="3">Here</p></caption></clip></cmml>""");
        embed.open(ColouredMedia.mp4() + "#line", "annotations=@/named.cmml");
        embed.seesSecond(3);
    }

    @Test
    void appliesTheDocumentsStylesToItsOwnContentAlone() {
        ColouredMedia.write("styles/linked.css", "desc, h1, button, #title { color: rgb(0, 128, 0) }");
        ColouredMedia.write("styled.cmml", """
                <cmml><head><title>Styled</title><base href="styles/"/><link rel="stylesheet" href="linked.css"/>
                <style type="text/css">.loud desc { font-weight: 900 } p { color: rgb(255, 255, 0) }</style></head>
                <clip class="loud" start="0"><style type="text/css">desc { font-style: italic }</style>
                  <desc>One</desc><caption><p><span style="fontWeight: bold">Said</span></p></caption></clip>
                <clip start="2"><desc>Two</desc></clip></cmml>""");
        embed.open(ColouredMedia.mp4(), "annotations=@/styled.cmml");
        Locator description = embed.part("clip").locator("desc");

        assertThat(description).hasCSS("color", "rgb(0, 128, 0)");
        assertThat(description).hasCSS("font-weight", "900");
        assertThat(description).hasCSS("font-style", "italic");
        assertThat(embed.part("captions").locator("p")).hasCSS("color", "rgb(255, 255, 0)");
        assertThat(embed.part("captions").locator("span")).hasCSS("font-weight", "700");
        for (Locator other : List.of(
                embed.page.locator("h1"), embed.part("title"), embed.part("row").first())) {
            assertThat(other).not().hasCSS("color", "rgb(0, 128, 0)");
        }
        embed.seek(2.5);
        assertThat(description).hasCSS("font-style", "normal");
    }

    @Test
    void letsNothingInTheAnnotationsRunFetchOrLeaveItsBox() {
        ColouredMedia.write("hostile.cmml", """
                <cmml><head><title>&lt;img src=x onerror="ran=1"&gt;</title><style type="text/css">
                  @import "HOST/leak-import";
                  :host, clip { position: fixed !important; inset: 0 !important; z-index: 99999; background: red }
                  desc { background-image: url(HOST/leak-url) }
                  a { background-image: \\75 \\72 \\6c (HOST/leak-escaped); cursor: image-set("HOST/leak-set" 1x), auto }
                  strong { --x: URL("HOST/leak-variable"); background-image: var(--x) }
                </style></head>
                <clip start="0" title="&lt;script&gt;ran=1&lt;/script&gt;">
                  <a href=" JaVa&#9;Script:ran=1">Click</a><img src="javascript:ran=1" alt="Picture"/>
                  <desc>&lt;b&gt;bold&lt;/b&gt;</desc>
                  <caption><p style="background: url(HOST/leak-inline)">&lt;i&gt;said&lt;/i&gt;</p></caption>
                </clip></cmml>""".replace("HOST/", embed.host.url("")));
        embed.open(ColouredMedia.mp4(), "annotations=@/hostile.cmml");

        assertThat(embed.part("clip").locator("desc")).hasText("<b>bold</b>");
        assertThat(embed.part("title")).hasText("<img src=x onerror=\"ran=1\">");
        assertThat(embed.part("clip").locator("a:not([href]), img:not([src])")).hasCount(2);
        assertThat(embed.part("clip").locator("clip")).hasCSS("position", "fixed");
        assertThat(embed.js("document.elementFromPoint(20, 30).localName")).isEqualTo("h1");
        embed.button("Play").click();
        embed.until("p.currentTime > 0.2");
        assertThat(embed.js("window.ran")).isNull();
        assertThat(embed.host.requests()).noneMatch(path -> path.contains("leak"));
    }
}
