package dev.anxstudio.containers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.stream.StreamInput;
import dev.anxstudio.media.stream.StreamedMedia;
import dev.anxstudio.ogg.mux.LinkSegmenter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures are what Chromium's MediaRecorder made of its fake camera and microphone. */
class StreamedContainersTest {
    @ParameterizedTest
    @ValueSource(strings = {"chromium-vp8.webm", "chromium-h264.webm", "chromium-fragments.mp4"})
    void segmentsHoldWhatTheFileDoes(String name) throws IOException {
        byte[] file = fixture(name);
        ByteWriter ogg = new ByteWriter();
        List<LinkSegmenter.Piece> pieces = new ArrayList<>();
        LinkSegmenter.run(open(input(file)), 0, 0, pieces::add, new Problems());
        pieces.forEach(piece -> ogg.write(piece.bytes().toBytes()));

        Problems problems = new Problems();
        Recording stored = Recording.open(ByteSource.of(ogg.toBytes()), problems);
        stored.check();
        assertThat(problems.list()).isEmpty();
        assertThat(pieces).hasSizeGreaterThan(3);
        var original = Containers.open(ByteSource.of(file), new Problems());
        var media = stored.parts().get(0).media();
        for (boolean video : new boolean[] {true, false}) {
            assertThat(contents(media.tracks(), media.packets(), video))
                    .hasSizeGreaterThan(10)
                    .isEqualTo(contents(original.tracks(), original.packets(), video));
        }
        assertThat(stored.duration().toDouble() - original.duration().toDouble())
                .isBetween(-0.1, 0.1);
    }

    @Property(tries = 30, seed = "1")
    void aStreamThatBreaksOffKeepsItsWholeFrames(@ForAll @IntRange(min = 10_000, max = 32_000) int length)
            throws IOException {
        byte[] file = fixture("chromium-vp8.webm");
        StreamInput input = input(Arrays.copyOf(file, length));
        StreamedMedia part = open(input);
        var original = Containers.open(ByteSource.of(Arrays.copyOf(file, length)), new Problems());

        assertThat(contents(part.tracks(), part.packets(), true))
                .isNotEmpty()
                .isEqualTo(contents(original.tracks(), original.packets(), true));
        assertThat(StreamedContainers.next(input, new Problems())).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"chromium-vp8.webm", "chromium-fragments.mp4"})
    void anotherRecordingMayFollowInTheSameStream(String name) throws IOException {
        StreamInput input =
                input(new ByteWriter().bytes(fixture(name)).bytes(fixture(name)).toBytes());
        StreamedMedia first = open(input);
        List<Integer> frames = contents(first.tracks(), first.packets(), true);
        StreamedMedia second = open(input);

        assertThat(contents(second.tracks(), second.packets(), true))
                .isNotEmpty()
                .isEqualTo(frames);
    }

    private static List<Integer> contents(List<Track> tracks, PacketReader packets, boolean video) {
        List<Integer> digests = new ArrayList<>();
        for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
            if (tracks.get(packet.track()).codec().isVideo() == video) {
                digests.add(Arrays.hashCode(packet.payload().bytes()));
            }
        }
        return digests;
    }

    private static StreamedMedia open(StreamInput input) {
        return StreamedContainers.next(input, new Problems());
    }

    private static StreamInput input(byte[] bytes) {
        return new StreamInput(new ByteArrayInputStream(bytes));
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = StreamedContainersTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
