package dev.anxstudio.e2e.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.anxstudio.e2e.tools.DrivenBrowser;
import dev.anxstudio.e2e.tools.StaticHost;
import java.awt.Color;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The widget in Firefox and WebKitGTK. */
@ParameterizedClass
@EnumSource(DrivenBrowser.Engine.class)
class OtherBrowsersWidgetTest {
    private static StaticHost host;
    private static DrivenBrowser browser;

    @Parameter
    DrivenBrowser.Engine engine;

    @BeforeParameterizedClassInvocation
    static void start(DrivenBrowser.Engine engine) throws IOException {
        ColouredMedia.image("red");
        host = StaticHost.serving(StaticHost.SITE, ColouredMedia.FOLDER);
        browser = engine.start();
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        host.close();
        browser.close();
    }

    @AfterEach
    void threwNothing() {
        assertThat(browser.js("faults").getAsJsonArray()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "fish.mp4, " + ColouredMedia.H264 + " -c:a aac",
        "vp9.webm, -c:v libvpx-vp9 -deadline realtime -cpu-used 8 -g 20 -pix_fmt yuv420p -c:a libopus",
        "fish.ogv, -c:v libtheora -g 20 -pix_fmt yuv420p -c:a libvorbis",
        "silent.ogv, -c:v libtheora -g 20 -vf noise=alls=20:allf=t -pix_fmt yuv444p",
        "short-sound.mp4, " + ColouredMedia.H264 + " -c:a aac -af atrim=end=1",
        "tone.mp3, -c:a libmp3lame",
        "tone.flac, -c:a flac",
        "tone.wav, -c:a pcm_s16le"
    })
    void startsSeeksShowsClipsAndPlaysToTheEnd(String name, String codecs) {
        // docs/browsers.md lists what is unreliable in WebKitGTK.
        boolean webKit = engine == DrivenBrowser.Engine.WEBKIT;
        assumeFalse(webKit && name.endsWith(".webm"));
        open(ColouredMedia.anx(name + ".anx", ColouredMedia.NOTES, ColouredMedia.media(name, codecs)), "");
        assertThat(browser.js("p.duration").getAsDouble()).isCloseTo(6, within(0.1));

        browser.js("p.currentTime = 3.2");
        browser.until("!p.seeking && $('[part~=content-p]')?.innerText.includes('There it jumps!')");
        browser.until("$('[part~=content-desc]')?.innerText.includes('Joe caught sight of a dolphin.')");
        if (codecs.contains(webKit ? "libtheora" : "-c:v")) {
            browser.await(
                    "the colour of second 3", () -> ColouredMedia.isNear(picture(), ColouredMedia.COLOURS.get(3)));
        }

        browser.js("p.currentTime = 5.6");
        browser.until("!p.seeking");
        browser.click("#play");
        browser.until("p.ended && !p.error && !$('#notice')?.innerText");
    }

    @Test
    void choosesCaptionsInTheSettingsMenu() {
        ColouredMedia.write("de.vtt", "WEBVTT\n\n00:00.000 --> 00:05.000\nGuten Tag\n");
        ColouredMedia.write("en.vtt", "WEBVTT\n\n00:00.000 --> 00:05.000\nGood day\n");
        open(ColouredMedia.mp4(), "<track src=en.vtt srclang=en><track src=de.vtt srclang=de>");
        browser.until("$('[part~=content-p]')?.innerText.includes('Good day')");

        browser.click("#settings");
        browser.until("$('#menu select:focus')");
        browser.type(DrivenBrowser.DOWN);

        browser.until("$('[part~=content-p]')?.innerText.includes('Guten Tag')");
        browser.type(DrivenBrowser.ESCAPE);
        browser.until("!$('#menu') && $('#settings:focus')");
        browser.js("localStorage.clear()");
    }

    private static void open(String src, String children) {
        String page = ColouredMedia.write(src + ".html", """
                <!doctype html><html lang="en"><meta charset="utf-8"><script src="player/anx-player.js"></script>
                <anx-player style="width: 600px" src="%s">%s</anx-player>""".formatted(src, children));
        browser.open(host.url(page));
        browser.until("p.readyState >= 2");
    }

    private static Color picture() {
        int[] point = browser.point("#stage", 0.35, 0.3);
        return ColouredMedia.colourAt(browser.screenshot(), point[0], point[1]);
    }
}
