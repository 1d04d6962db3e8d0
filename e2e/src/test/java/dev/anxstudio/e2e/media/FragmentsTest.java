package dev.anxstudio.e2e.media;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.anxstudio.containers.FragmentWriters;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.FragmentWriter;
import dev.anxstudio.media.Packet;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The segments for Media Source Extensions hold the source's frames, and Chromium takes them. */
class FragmentsTest {
    private static final String APPEND = """
            async ([type, segments]) => {
              if (!MediaSource.isTypeSupported(type)) return null;
              const source = new MediaSource();
              const element = document.createElement('video');
              const event = (target, name) => new Promise((resolve, reject) => {
                target.addEventListener(name, resolve);
                element.addEventListener('error', () => reject(element.error.message));
              });
              element.src = URL.createObjectURL(source);
              await event(source, 'sourceopen');
              const buffer = source.addSourceBuffer(type);
              for (const segment of segments.filter(segment => segment)) {
                buffer.appendBuffer(Uint8Array.from(atob(segment), c => c.charCodeAt(0)));
                await event(buffer, 'updateend');
              }
              source.endOfStream();
              element.currentTime = 1.5;
              await event(element, 'seeked');
              return buffer.buffered.length === 1 ? buffer.buffered.end(0) - buffer.buffered.start(0) + 1e-9 : -0.5;
            }""";

    private static Page page;

    @BeforeAll
    static void openPage() {
        page = Chromium.browser().newPage();
    }

    @AfterAll
    static void closePage() {
        page.close();
    }

    /** The first segment ends between keyframes. */
    private static List<byte[]> segments(FragmentWriter writer, Demuxer media, int track) {
        List<Packet> packets = Remux.packets(media.packets(), track);
        long offset = Math.max(0, -packets.get(0).decodeTime());
        return List.of(
                writer.initSegment(),
                writer.mediaSegment(packets.subList(0, 7), offset),
                writer.mediaSegment(packets.subList(7, packets.size()), offset));
    }

    private static DecodedMedia decodeFirstTrack(String name) {
        Demuxer media = Remux.open(MediaSample.named(name));
        ByteWriter file = new ByteWriter();
        segments(FragmentWriters.of(media.tracks().get(0)).get(0), media, 0).forEach(file::bytes);
        return DecodedMedia.of(MediaSample.save("segments", file.toBytes()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "h264-aac.mkv", "rotated-90.mov", "vp8-vorbis.webm", "vp9-opus.webm", "av1-flac.mp4", "aac.m4a",
                "variable.mp3", "bare.mp3", "24-bit.flac", "8-bit.wav", "24-bit-surround.wav", "float.wav"
            })
    void chromiumBuffersAndDecodesEachTrack(String name) {
        Demuxer media = Remux.open(MediaSample.named(name));
        for (int track = 0; track < media.tracks().size(); track++) {
            List<Object> buffered = new ArrayList<>();
            for (FragmentWriter writer : FragmentWriters.of(media.tracks().get(track))) {
                List<String> segments = segments(writer, media, track).stream()
                        .map(Base64.getEncoder()::encodeToString)
                        .toList();
                buffered.add(page.evaluate(APPEND, List.of(writer.type(), segments)));
            }
            buffered.removeIf(Objects::isNull);
            assertThat(buffered)
                    .isNotEmpty()
                    .allSatisfy(seconds -> assertThat((Double) seconds).isBetween(1.99, 2.1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rotated-90.mov", "hevc-mp3.mkv", "vp8-vorbis.webm", "vp9-opus.webm"})
    void holdTheSameFrames(String name) {
        assertThat(decodeFirstTrack(name).hashes())
                .isEqualTo(DecodedMedia.once(MediaSample.named(name)).hashes());
    }

    @ParameterizedTest
    @CsvSource({
        "8-bit.wav, 0",
        "16-bit.wav, 0",
        "24-bit-surround.wav, 0",
        "32-bit-rf64.wav, 1.2e-7",
        "float.wav, 1.2e-7",
        "double.wav, 1.2e-7"
    })
    void carryPcmAsFlacToTwentyFourBits(String name, double tolerance) {
        double[] expected = DecodedMedia.once(MediaSample.named(name)).sampleValues();

        double[] actual = decodeFirstTrack(name).sampleValues();

        // AssertJ's own comparison of arrays takes quadratic time.
        assertThat(actual.length).isEqualTo(expected.length);
        assertThat(IntStream.range(0, expected.length)
                        .filter(i -> !(Math.abs(actual[i] - expected[i]) <= tolerance))
                        .findFirst())
                .as("first sample that differs")
                .isEmpty();
    }
}
