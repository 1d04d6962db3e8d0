package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Route;
import dev.anxstudio.e2e.tools.TransientText;
import dev.anxstudio.testing.Ffmpeg;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The waveform, read off the canvas at a zoom where a pixel is a quarter of a millisecond. */
class WaveformDrawingTest extends StudioCase {
    private static final double PIXELS_PER_SECOND = 4000;
    private static final double TOLERANCE = 0.004;

    /** The pixels from the playhead to the first column that is loud, or null if none is. */
    private static final String ONSET = """
            () => {
              const canvas = document.querySelector('.surface canvas');
              const probe = document.createElement('i');
              probe.style.color = 'var(--waveform)';
              document.body.append(probe);
              const red = Number(getComputedStyle(probe).color.match(/\\d+/)[0]);
              const row = canvas.getContext('2d').getImageData(0, 36, canvas.width, 1).data;
              const playhead = document.querySelector('.playhead').getBoundingClientRect().x - canvas.getBoundingClientRect().x;
              const first = Array.from({length: canvas.width}, (_, x) => row[4 * x]).indexOf(red);
              return first < 0 ? null : first - playhead;
            }""";

    /** Defines the whole kilohertz that reach the loudspeakers, and those that are dark in the spectrogram's picture. */
    private static final String LISTEN = """
            () => {
              let analyser, picture;
              const connect = AudioNode.prototype.connect;
              AudioNode.prototype.connect = function (to, output) {
                if (to instanceof AudioDestinationNode) connect.call(this, analyser = to.context.createAnalyser(), output);
                return connect.call(this, to, output);
              };
              const draw = CanvasRenderingContext2D.prototype.drawImage;
              CanvasRenderingContext2D.prototype.drawImage = function (...given) {
                picture = given[0];
                draw.apply(this, given);
              };
              window.heard = () => {
                const levels = new Float32Array(analyser.frequencyBinCount);
                analyser.getFloatFrequencyData(levels);
                return [1, 2, 3, 4].filter(k => levels[Math.round(k * 1000 * analyser.fftSize / analyser.context.sampleRate)] > -45).join();
              };
              window.drawn = () => picture && [1, 2, 3, 4].filter(k =>
                picture.getContext('2d').getImageData(50, picture.height * (1 - k / 5), 1, 1).data[3] > 128).join();
            }""";

    @ParameterizedTest
    @CsvSource({
        "tone.m4a, -ar 44100",
        "tone.mp3, -ar 44100",
        "tone.opus, -ac 2",
        "tone.ogg, -c:a libvorbis",
        "tone.flac, -ar 22050",
        "tone-24.wav, -c:a pcm_s24le -ac 2",
        "tone-float.wav, -c:a pcm_f32le",
        "gap.webm, '-af aselect=not(between(t\\,2\\,5)) -c:a libopus'"
    })
    void aToneIsDrawnWhereItSounds(String name, String options) {
        studio.open(Recordings.make(name, Recordings.TONE + " " + options));

        // The Opus encoder closes up to one of its 20 ms frames of a gap.
        assertThat(onsetNear(7)).isCloseTo(7, within(name.startsWith("gap") ? 0.025 : TOLERANCE));
    }

    /** The tone lies in the second of the pieces that Web Audio is given. */
    @ParameterizedTest
    @CsvSource({"late.m4a, -ar 44100", "late.mp3, -ar 44100", "late.opus, -ac 2", "late.ogg, -c:a libvorbis"})
    void aToneIsDrawnWhereItSoundsWithoutWebCodecs(String name, String options) {
        context.route(
                "**/worker-boot.js",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("text/javascript")
                        .setBody("delete self.AudioDecoder;" + route.fetch().text())));
        studio.open(Recordings.make(name, Recordings.TONE + " -af adelay=5000,apad=whole_dur=22 " + options));

        assertThat(onsetNear(12)).isCloseTo(12, within(TOLERANCE));
    }

    @Test
    void oneChannelIsHeardAloneAndHasItsOwnSpectrogram() {
        studio.page.evaluate(LISTEN);
        studio.open(Recordings.make("two.wav", "-f lavfi -i aevalsrc=0.5*sin(2*PI*1000*t)|0.5*sin(2*PI*4000*t):d=12"));
        studio.page.waitForCondition(() -> studio.records("media") == 2);
        studio.button("Sound options").click();
        studio.pick("Show the spectrogram");

        for (Map.Entry<String, Integer> side : Map.of("Left", 1, "Right", 4).entrySet()) {
            studio.button("Sound options").click();
            studio.page.locator(".menu").getByText(side.getKey() + " alone").click();
            studio.press("l");
            studio.await("() => heard() == " + side.getValue());
            studio.press("k");
            studio.await("() => drawn() == " + side.getValue());
        }
    }

    @Test
    void isStillInStepAfterThreeHoursAndComesFromTheCacheNextTime() throws IOException {
        int rate = 7350;
        Path silence = Recordings.make("silence.aac", "-f lavfi -i anullsrc=cl=mono:r=" + rate + " -t 60");
        Path tone = Recordings.make("tone.aac", Recordings.TONE + " -ar " + rate);
        Path joined = folder.resolve("long.aac");
        try (OutputStream out = Files.newOutputStream(joined)) {
            for (int minute = 0; minute < 180; minute++) {
                Files.copy(silence, out);
            }
            Files.copy(tone, out);
        }
        Path recording = Ffmpeg.make(folder.resolve("long.m4a"), "-i " + joined + " -c copy");
        // The encoder puts one frame of 1024 samples before the tone's file.
        double expected = 7 + (180.0 * decodedSamples(silence) + 1024) / rate;

        TransientText.await(studio.page, ".media-facts", "Drawing the waveform", () -> studio.open(recording));
        // Reading the canvas all the while would take a core from the worker.
        assertThat(studio.page.locator(".media-facts")).not().containsText("Drawing the waveform");
        assertThat(onsetNear(expected)).isCloseTo(expected, within(TOLERANCE));

        studio.page.waitForCondition(() -> studio.records("media") == 2);
        context.route("**/worker-boot.js", route -> route.abort());
        studio.page.reload();
        assertThat(onsetNear(expected)).isCloseTo(expected, within(TOLERANCE));
    }

    private static int decodedSamples(Path file) {
        return Ffmpeg.run("-i", file, "-f", "u8", "-").ok().stdout().length;
    }

    private double onsetNear(double seconds) {
        studio.goTo(String.format(Locale.ROOT, "%.3f", seconds));
        double playhead = studio.position();
        studio.press("i ArrowRight o z ArrowLeft Escape");
        studio.page.evaluate("() => new Promise(requestAnimationFrame)");
        studio.page.waitForCondition(() -> studio.page.evaluate(ONSET) != null);
        return playhead + ((Number) studio.page.evaluate(ONSET)).doubleValue() / PIXELS_PER_SECOND;
    }
}
