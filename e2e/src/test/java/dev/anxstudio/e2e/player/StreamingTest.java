package dev.anxstudio.e2e.player;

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
    final Embedding embed = new Embedding();

    /** Five minutes and 29 MB, with a clip every ten seconds. */
    private static String longRecording() {
        if (!Files.exists(Recordings.FOLDER.resolve("long.anx"))) {
            String clips = IntStream.range(0, 30)
                    .mapToObj(i -> "<clip id='c%d' start='%d'><desc>Part %d</desc></clip>".formatted(i, i * 10, i))
                    .collect(Collectors.joining());
            Path six = Recordings.FOLDER.resolve(Recordings.media("six.mkv", Recordings.H264 + " -c:a pcm_s16le"));
            String media = Recordings.make("long.mkv", "-stream_loop 49 -i " + six + " -c copy");
            Recordings.anx("long.anx", "<cmml><head><title>Long</title></head>" + clips + "</cmml>", media);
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
        assertThat(embed.host.bytesSent() - scripts).isLessThan(Recordings.bytes("long.anx").length / 5);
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
        embed.open(Recordings.fish());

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
        embed.open(Recordings.cut("late-cut.anx", Recordings.anx("late.anx", notes, Recordings.mp4()), "t=303.2/305"));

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
        embed.open(Recordings.cut("two.anx", Recordings.fish(), "t=0.5/1,4.4/4.9"));
        embed.js("void (window.times = [], p.addEventListener('timeupdate', () => times.push(p.currentTime)))");

        embed.js("p.play()");
        embed.until("p.ended");

        embed.seesSecond(4);
        assertThat(embed.js("times.filter(t => t > 1.05 && t < 4.39)")).isEqualTo(List.of());
    }

    @Test
    void playsAChainThroughAChangeOfCodecs() {
        ByteArrayOutputStream chain = new ByteArrayOutputStream();
        chain.writeBytes(Recordings.bytes(Recordings.media("tone.opus", "-c:a libopus")));
        chain.writeBytes(Recordings.bytes(Recordings.theora()));
        embed.open(Recordings.write("chain.ogg", chain.toByteArray()));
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
        String media = Recordings.make(
                name,
                Recordings.pictures(pictures) + " " + Recordings.sound(sound) + " " + Recordings.H264
                        + " -c:a libmp3lame");
        embed.open(Recordings.anx(name + ".anx", Recordings.NOTES, media));

        embed.seek(1.7);
        embed.js("p.play()");
        embed.until("p.currentTime > 2.4");
        embed.seek(20);
        embed.until("p.currentTime > 20.2");
    }

    @Test
    void offersAChoiceOfAudioTracks() {
        String media = Recordings.make(
                "dubbed.mkv",
                "-f lavfi -i sine=4000:d=6 " + Recordings.sound(6)
                        + " -map 0 -map 1 -c:a libopus -metadata:s:0 language=eng -metadata:s:1 language=deu");
        embed.open(Recordings.anx("dubbed.anx", Recordings.NOTES, media));
        embed.seek(2.2);

        embed.role(AriaRole.COMBOBOX, "Audio track").selectOption("Audio 2 (de)");

        assertThat(embed.number("p.currentTime")).isCloseTo(2.2, within(0.001));
        embed.hearsTheRightSecond();
    }

    @Test
    void playsABlobWhoseUrlSaysNothingOfItsKind() {
        embed.show("<anx-player></anx-player>", "");

        // A blob has no address of its own, so a clip's picture would be sought on the page's host, which the policy
        // bars.
        String anx =
                Recordings.anx("no-pictures.anx", Recordings.NOTES.replaceAll("<img [^>]*>", ""), Recordings.mp4());

        for (String name : List.of(anx, Recordings.mp4())) {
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
        Recordings.write("truncated.anx", Arrays.copyOf(Recordings.bytes(Recordings.fish()), 60));
        Recordings.write("words.anx", "These are only words.");
        embed.embed(name, "");

        assertThat(embed.part("error")).containsText(message);
        assertThat(embed.js("p.error.message")).asString().contains(message);
    }

    @Test
    void saysSoIfTheWorkersScriptIsMissing() {
        embed.host.without("player/anx-worker.js");
        // The browser is given the file to try by itself, and cannot play PCM in Ogg.
        embed.embed(Recordings.anx("pcm.anx", Recordings.NOTES, Recordings.media("tone.wav", "-c:a pcm_s16le")), "");

        assertThat(embed.part("error")).containsText("could not run " + embed.host.url("player/anx-worker.js"));
    }

    @Test
    void triesAgainWhenAskedAfterAFailure() {
        embed.embed("later.anx#t=2.5", "");
        assertThat(embed.part("error")).containsText("not found");
        Recordings.write("later.anx", Recordings.bytes(Recordings.fish()));

        embed.button("Try again").click();

        embed.seesSecond(2);
    }

    @Test
    void namesCorsWhenTheHostDoesNotAllowIt() {
        embed.host.withoutCors();
        embed.embed(Recordings.fish(), "");

        embed.until("p.error != null || p.readyState >= 2");
        assertThat(embed.page.locator("anx-player #player")).containsText("CORS");
    }
}
