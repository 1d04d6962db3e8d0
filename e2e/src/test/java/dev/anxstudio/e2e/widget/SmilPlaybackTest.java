package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import dev.anxstudio.testing.Anx;
import java.awt.Color;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SmilPlaybackTest {
    /** Slides at 0, 2 and 4 s. The narration pauses from 3 to 4 s, and its pitch is that of the show's own time. */
    private static final String SHOW = """
            <smil>
              <head>
                <meta name="title" content="Three slides"/>
                <layout>
                  <root-layout width="400" height="300" background-color="white"/>
                  <region id="slides" width="400" height="240" fit="fill"/>
                  <region id="words" top="240" width="400" height="60" background-color="black"/>
                </layout>
              </head>
              <body>
                <par>
                  <seq>
                    <audio src="tone.mp3" clip-end="npt=3s"/>
                    <audio src="tone.mp3" begin="1s" clip-begin="npt=4s" clip-end="npt=6s"/>
                  </seq>
                  <seq>
                    <img id="one" title="First" alt="Red" src="red.png" region="slides" dur="2s">
                      <anchor href="#three" title="Skip ahead" coords="50%,0,100%,50%" begin="1s"/>
                    </img>
                    <img id="two" title="Second" alt="Yellow" src="yellow.png" region="slides" dur="2s"/>
                    <img id="three" title="Third" alt="Blue" src="blue.png" region="slides" dur="2s"/>
                  </seq>
                  <switch>
                    <text system-captions="on" system-language="de" src="data:,Guten%20Tag" region="words" dur="3s"/>
                    <text system-captions="on" system-language="en" src="words.txt" region="words" dur="3s"/>
                  </switch>
                </par>
              </body>
            </smil>""";

    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    private static String show() {
        List.of("red", "yellow", "blue").forEach(ColouredMedia::image);
        ColouredMedia.media("tone.mp3", "-c:a libmp3lame");
        ColouredMedia.write("words.txt", "Good <b>day</b>");
        return ColouredMedia.write("show.smil", SHOW);
    }

    private static String smil(String name, String regions, String body) {
        String layout =
                "<layout><root-layout width='400' height='300' background-color='white'/>" + regions + "</layout>";
        return ColouredMedia.write(name, "<smil><head>" + layout + "</head><body>" + body + "</body></smil>");
    }

    private Locator words() {
        return embed.page.locator(".frame[data-region=words]:not([hidden])");
    }

    @Test
    void playsANarratedSlideShowAndFollowsAnAnchor() {
        embed.open(show());
        Locator anchor = embed.role(AriaRole.LINK, "Skip ahead");

        assertThat(embed.number("p.duration")).isEqualTo(6);
        assertThat(embed.part("row").locator("b")).hasText(new String[] {"First", "Second", "Third"});
        embed.sees(Color.RED, 0.3, 0.3);
        embed.sees(Color.BLACK, 0.2, 0.98);
        assertThat(words()).hasText("Good <b>day</b>");
        assertThat(anchor).isHidden();

        embed.seek(2.6);
        embed.sees(Color.YELLOW, 0.3, 0.3);
        embed.js("p.play()");
        embed.until("p.currentTime > 4.3");
        embed.js("p.pause()");
        assertThat(words()).hasCount(0);

        embed.seek(1.5);
        BoundingBox slide = embed.role(AriaRole.IMG, "Red").boundingBox();
        assertThat(anchor.boundingBox().x).isCloseTo(slide.x + slide.width / 2, within(1.0));
        assertThat(anchor.boundingBox().height).isCloseTo(slide.height / 2, within(1.0));
        embed.assertAccessible();
        embed.js("p.addEventListener('seeking', () => (p.pause(), window.landed = p.currentTime), {once: true})");
        anchor.click();
        embed.until("window.landed >= 4 && window.landed < 4.5");
        embed.sees(Color.BLUE, 0.3, 0.3);
        embed.js("p.play()");
        embed.until("p.ended");
    }

    @Test
    void choosesCaptionsByLanguageAndByTheViewersWish() {
        embed.open(show() + "#two", "system-language=de-AT");

        embed.sees(Color.YELLOW, 0.3, 0.3);
        assertThat(words()).hasText("Guten Tag");
        embed.button("Captions").click();
        embed.until("p.readyState >= 2 && p.currentTime == 2");
        assertThat(words()).hasCount(0);
    }

    @Test
    void theAnxBuiltFromTheShowHasTheSameSlidesAtTheSameTimes() {
        Anx.run("build", ColouredMedia.FOLDER.resolve(show()), "-o", ColouredMedia.FOLDER.resolve("show.anx"))
                .ok();
        embed.open("show.anx");
        Locator slide = embed.part("clip").locator("img");

        assertThat(embed.number("p.duration")).isCloseTo(6, within(0.1));
        Map.of(0.1, "red", 1.9, "red", 2.1, "yellow", 3.5, "yellow", 4.1, "blue")
                .forEach((time, colour) -> {
                    embed.seek(time);
                    assertThat(slide).hasAttribute("src", embed.host.url(colour + ".png"));
                    assertThat(slide).hasJSProperty("naturalWidth", 64);
                });
        embed.seek(2.8);
        embed.js("p.play()");
        embed.until("p.currentTime > 4.2");
        assertThat(embed.host.requests()).doesNotContain("/player/anx-smil.js");
    }

    @Test
    void fitsAndStacksMediaInRegionsAndShowsAltForWhatItLacks() {
        String blue = "data:image/png;base64,"
                + Base64.getEncoder().encodeToString(ColouredMedia.bytes(ColouredMedia.image("blue")));
        ColouredMedia.image("red");
        embed.open(smil("fit.smil", """
                <region id="front" left="20" top="20" width="40" height="40" z-index="2" fit="slice"/>
                <region id="meet" width="200" height="75" z-index="1" fit="meet" background-color="#00ff00"/>
                <region id="hidden" top="100" width="200" height="100" background-color="yellow"/>
                <region id="other" left="200" width="200" height="100"/>""", """
                <par dur="1s"><img src="%s" region="front"/><img src="red.png" region="meet"/>
                <img src="red.png" region="hidden"/><ref src="film.rm" alt="A film of fish" region="other"/></par>""".formatted(blue)));
        embed.js("void (p.style.width = '402px')");
        embed.seek(0.5);

        embed.sees(Color.BLUE, 50 / 400.0, 50 / 300.0);
        embed.sees(Color.RED, 90 / 400.0, 70 / 300.0);
        embed.sees(Color.GREEN, 110 / 400.0, 70 / 300.0);
        embed.sees(Color.RED, 55 / 400.0, 140 / 300.0);
        embed.sees(Color.YELLOW, 75 / 400.0, 140 / 300.0);
        assertThat(embed.page.getByText("A film of fish")).isVisible();
        assertThat(embed.part("notice")).containsText("film.rm");
    }

    @Test
    void keepsParallelVideosInStep() {
        String regions = "<region id='a' width='200' fit='fill'/><region id='b' left='200' fit='fill'/>";
        embed.open(smil(
                "pair.smil",
                regions,
                "<par><video region='a' src='%s'/><video region='b' begin='1s' src='%s'/></par>"
                        .formatted(ColouredMedia.mp4(), ColouredMedia.fish())));

        embed.seek(0.5);
        embed.js("p.play()");
        embed.until("p.currentTime > 1.5");
        embed.js("p.pause()");
        embed.seek(4.5);

        assertThat(embed.number("p.duration")).isCloseTo(7, within(0.1));
        embed.sees(ColouredMedia.COLOURS.get(4), 0.25, 0.3);
        embed.sees(ColouredMedia.COLOURS.get(3), 0.75, 0.3);
    }

    @Test
    void followsLinksAsTheirShowAttributeSays() {
        ColouredMedia.write("about.html", "<title>About</title>");
        String regions =
                "<region id='a' height='70'/><region id='b' top='70' height='70'/><region id='c' top='140' height='70'/><region id='d' top='210'/>";
        embed.open(smil("links.smil", regions, """
                <par dur="600s">
                  <a href="about.html" show="new" title="New"><text src="data:,New" region="a"/></a>
                  <a href="about.html" show="pause" title="Pause it"><text src="data:,Pause" region="b"/></a>
                  <a href="%s#three" title="Replace"><text src="data:,Replace" region="c"/></a>
                  <a href="javascript:ran=1" title="Script"><text src="data:,Script" region="d"/></a>
                </par>""".formatted(show())));
        embed.js("p.play()");
        assertThat(embed.role(AriaRole.LINK, "Script")).hasCount(0);

        for (String name : List.of("New", "Pause it")) {
            Page opened = embed.page.context().waitForPage(embed.role(AriaRole.LINK, name)::click);
            opened.close();
            assertThat(embed.js("p.paused")).isEqualTo(name.equals("Pause it"));
        }
        embed.role(AriaRole.LINK, "Replace").click();
        assertThat(embed.part("title")).hasText("Three slides");
        embed.until("p.currentTime >= 4");
        embed.button("Back").click();
        assertThat(embed.role(AriaRole.LINK, "Replace")).isVisible();
    }

    @Test
    void saysWhereAPresentationIsBroken() {
        embed.embed(smil("broken.smil", "", "<par><img src='red.png' begin='id(nobody)(end)'/></par>"), "");

        assertThat(embed.part("error")).containsText("broken.smil:1:");
        assertThat(embed.part("error")).containsText("nobody");
    }
}
