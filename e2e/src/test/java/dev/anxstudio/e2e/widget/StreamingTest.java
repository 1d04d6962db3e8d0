package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.e2e.tools.StaticHost;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamingTest {
    private static final String BUFFERED =
            "(b => b.end(b.length - 1) - b.start(0))(p.shadowRoot.querySelector('video').buffered)";

    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    /** Five minutes and 29 MB, with a clip every ten seconds. */
    private static String longRecording() {
        if (!Files.exists(ColouredMedia.FOLDER.resolve("long.anx"))) {
            String clips = IntStream.range(0, 30)
                    .mapToObj(i -> "<clip id='c%d' start='%d'><desc>Part %d</desc></clip>".formatted(i, i * 10, i))
                    .collect(Collectors.joining());
            Path six = ColouredMedia.FOLDER.resolve(
                    ColouredMedia.media("six.mkv", ColouredMedia.H264 + " -c:a pcm_s16le"));
            String media = ColouredMedia.make("long.mkv", "-stream_loop 49 -i " + six + " -c copy");
            ColouredMedia.anx("long.anx", "<cmml><head><title>Long</title></head>" + clips + "</cmml>", media);
        }
        return "long.anx";
    }

    @Test
    void fillsTheContentsAndSeeksFarWithoutFetchingTheMedia() {
        embed.open(longRecording());
        embed.until("p.clips.length == 30");
        embed.seek(243.5);

        embed.seesSecond(243);
        long scripts = StaticHost.SITE.resolve("player/anx-worker.js").toFile().length()
                + StaticHost.SITE.resolve("player/anx-notes.js").toFile().length();
        assertThat(embed.host.bytesSent() - scripts).isLessThan(ColouredMedia.bytes("long.anx").length / 5);
    }

    @Test
    void keepsABoundedBuffer() {
        embed.open(longRecording(), "muted");

        embed.js("(p.playbackRate = 16, p.play())");
        embed.until("p.currentTime > 70");
        embed.js("p.pause()");

        embed.until(BUFFERED + " < 80");
    }

    @Test
    void playsOnAfterADroppedConnection() {
        embed.open(longRecording(), "muted");
        embed.until("p.clips.length == 30");

        embed.host.cutOff(true);
        embed.js("void (p.currentTime = 200.5, p.play())");
        assertThat(embed.part("notice")).containsText("The connection was lost");
        embed.host.cutOff(false);

        embed.until("p.currentTime > 201 && !p.paused");
        assertThat(embed.part("notice")).not().containsText("connection");
    }

    @Test
    void playsFromAHostWithoutRangesAndDownloadsOnce() {
        embed.host.withoutRanges();
        embed.open(ColouredMedia.fish());

        embed.seek(4.5);
        embed.seesSecond(4);
        embed.until("p.clips.length == 4");
        assertThat(embed.host.requests()).containsOnlyOnce("/fish.anx");
    }

    @Test
    void showsTheTimesOfTheOriginalInACutWithABasetime() {
        String notes = """
                <cmml><stream basetime="300"/><head><title>Late</title></head>
                <clip id="a" start="300"><desc>First</desc></clip><clip id="b" start="304"><desc>Second</desc></clip>
                </cmml>""";
        embed.open(ColouredMedia.cut(
                "late-cut.anx", ColouredMedia.anx("late.anx", notes, ColouredMedia.mp4()), "t=303.2/305"));

        assertThat(embed.number("p.currentTime")).isCloseTo(303.2, within(0.001));
        assertThat(embed.number("p.startTime")).isCloseTo(303.2, within(0.001));
        assertThat(embed.number("p.duration")).isCloseTo(305, within(0.001));
        assertThat(embed.part("time")).hasText("5:03");
        embed.seesSecond(3);
        embed.until("p.activeClips[0]?.id == 'a'");
        embed.js("p.play()");
        embed.until("p.ended");
        embed.seesSecond(4);
    }

    @Test
    void jumpsTheGapInACutOfSeveralIntervals() {
        embed.open(ColouredMedia.cut("two.anx", ColouredMedia.fish(), "t=0.5/1,4.4/4.9"));
        embed.js("void (window.times = [], p.addEventListener('timeupdate', () => times.push(p.currentTime)))");

        embed.js("p.play()");
        embed.until("p.ended");

        embed.seesSecond(4);
        assertThat(embed.js("times.filter(t => t > 1.05 && t < 4.39)")).isEqualTo(List.of());
    }

    @Test
    void playsAChainThroughAChangeOfCodecs() {
        ByteArrayOutputStream chain = new ByteArrayOutputStream();
        chain.writeBytes(ColouredMedia.bytes(ColouredMedia.media("tone.opus", "-c:a libopus")));
        chain.writeBytes(ColouredMedia.bytes(ColouredMedia.theora()));
        embed.open(ColouredMedia.write("chain.ogg", chain.toByteArray()));
        embed.listen("pause ended");

        assertThat(embed.number("p.duration")).isCloseTo(12, within(0.1));
        embed.seek(5.6);
        embed.js("p.play()");
        embed.until("p.currentTime > 6.3 && p.videoWidth == 160");
        embed.seek(11.5);
        embed.until("p.ended");

        embed.seesSecond(5);
        assertThat(embed.js("heard")).isEqualTo(List.of("pause", "ended"));
    }

    @ParameterizedTest
    @CsvSource({"short-sound.mkv, 60, 2", "short-picture.mkv, 2, 60"})
    void playsWhereOneTrackHasEnded(String name, int pictures, int sound) {
        String media = ColouredMedia.make(
                name,
                ColouredMedia.pictures(pictures) + " " + ColouredMedia.sound(sound) + " " + ColouredMedia.H264
                        + " -c:a libmp3lame");
        embed.open(ColouredMedia.anx(name + ".anx", ColouredMedia.NOTES, media));

        embed.seek(1.7);
        embed.js("p.play()");
        embed.until("p.currentTime > 2.4");
        embed.seek(20);
        embed.until("p.currentTime > 20.2");
    }

    @Test
    void offersAChoiceOfAudioTracks() {
        String media = ColouredMedia.make(
                "dubbed.mkv",
                "-f lavfi -i sine=4000:d=6 " + ColouredMedia.sound(6)
                        + " -map 0 -map 1 -c:a libopus -metadata:s:0 language=eng -metadata:s:1 language=deu");
        embed.open(ColouredMedia.anx("dubbed.anx", ColouredMedia.NOTES, media));
        embed.seek(2.2);

        embed.button("Settings").click();
        embed.role(AriaRole.COMBOBOX, "Sound").selectOption("Audio 2 (German)");

        assertThat(embed.number("p.currentTime")).isCloseTo(2.2, within(0.001));
        embed.hearsTheRightSecond();
    }

    @Test
    void playsABlobWhoseUrlSaysNothingOfItsKind() {
        embed.show("<anx-player></anx-player>", "");

        // A blob has no address of its own, so a clip's picture would be sought on the page's host, which the policy
        // bars.
        String anx = ColouredMedia.anx(
                "no-pictures.anx", ColouredMedia.NOTES.replaceAll("<img [^>]*>", ""), ColouredMedia.mp4());

        for (String name : List.of(anx, ColouredMedia.mp4())) {
            embed.js("void (p.src = URL.createObjectURL(await (await fetch('" + embed.host.url(name) + "')).blob()))");
            embed.until("p.readyState >= 2");
            embed.seek(2.5);
            embed.seesSecond(2);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "missing.anx, missing.anx was not found (HTTP 404).",
        "missing.mp4, missing.mp4 was not found (HTTP 404).",
        "truncated.anx, truncated.anx: byte",
        "words.anx, words.anx: "
    })
    void saysWhyAFileDoesNotPlay(String name, String message) {
        ColouredMedia.write("truncated.anx", Arrays.copyOf(ColouredMedia.bytes(ColouredMedia.fish()), 60));
        ColouredMedia.write("words.anx", "These are only words.");
        embed.embed(name, "");

        assertThat(embed.part("error")).containsText(message);
        assertThat(embed.js("p.error.message")).asString().contains(message);
    }

    @Test
    void saysSoIfTheWorkersScriptIsMissing() {
        embed.host.without("player/anx-worker.js").without("player/anx-containers.js");
        // The browser is given the file to try by itself, and cannot play PCM in Ogg.
        embed.embed(
                ColouredMedia.anx("pcm.anx", ColouredMedia.NOTES, ColouredMedia.media("tone.wav", "-c:a pcm_s16le")),
                "");

        assertThat(embed.part("error")).containsText("could not run " + embed.host.url("player/anx-containers.js"));
    }

    @Test
    void triesAgainWhenAskedAfterAFailure() {
        embed.embed("later.anx#t=2.5", "");
        assertThat(embed.part("error")).containsText("not found");
        ColouredMedia.write("later.anx", ColouredMedia.bytes(ColouredMedia.fish()));

        embed.button("Try again").click();

        embed.seesSecond(2);
    }

    @Test
    void namesCorsWhenTheHostDoesNotAllowIt() {
        embed.host.withoutCors();
        embed.embed(ColouredMedia.fish(), "");

        embed.until("p.error != null || p.readyState >= 2");
        assertThat(embed.page.locator("anx-player #player")).containsText("CORS");
    }
}
