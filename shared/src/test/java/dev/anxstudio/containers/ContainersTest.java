package dev.anxstudio.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest {
    /** Endless bytes, each of which tells where it is. */
    private static final ByteSource PATTERN = new ByteSource() {
        @Override
        public long length() {
            return Long.MAX_VALUE;
        }

        @Override
        public void read(long position, byte[] into, int offset, int count) {
            for (int i = 0; i < count; i++) {
                into[offset + i] = (byte) Long.hashCode((position + i) * 0x9E3779B97F4A7C15L);
            }
        }
    };

    enum Timed {
        MP4,
        MKV
    }

    @Property(seed = "3")
    void keepsTheTimesOfReorderedFramesAtAnyRate(@ForAll long seed, @ForAll Timed container) {
        Synthetic source = recording(new Random(seed));

        Demuxer copy = Containers.open(source.write(container.name().toLowerCase(Locale.ROOT)), new Problems());

        assertThat(copy.tracks().get(1).language()).isEqualTo("de");
        List<Packet> packets = Synthetic.packets(copy.packets());
        for (int track = 0; track < 2; track++) {
            assertThat(describe(packets, track)).isEqualTo(describe(source.all(), track));
        }
        List<Packet> video = ofTrack(packets, 0);
        for (int i = 1; i < video.size(); i++) {
            Packet before = video.get(i - 1);
            assertThat(before.duration()).isPositive();
            assertThat(video.get(i).decodeTime())
                    .isEqualTo(before.decodeTime() + before.duration())
                    .isLessThanOrEqualTo(video.get(i).presentationTime());
        }
    }

    @Property(seed = "4")
    void seeksToAKeyframeAndThePrerollBeforeTheTime(
            @ForAll long seed, @ForAll Timed container, @ForAll @IntRange(min = 1000, max = 9000) int milliseconds) {
        Synthetic source = recording(new Random(seed));
        Demuxer copy = Containers.open(source.write(container.name().toLowerCase(Locale.ROOT)), new Problems());

        List<Packet> packets = Synthetic.packets(copy.packets(Rational.of(milliseconds, 1000)));

        Packet picture = ofTrack(packets, 0).get(0);
        assertThat(picture.keyframe()).isTrue();
        assertThat(picture.presentationTime()).isBetween(milliseconds - 8000L, (long) milliseconds);
        assertThat(describe(source.all(), 0)).endsWith(describe(packets, 0).toArray(String[]::new));
        assertThat(ofTrack(packets, 1).get(0).presentationTime()).isLessThan(milliseconds * 48L - 2048);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp4", "mkv", "wav"})
    void writesAndReadsMoreThanFourGigabytes(String extension) {
        int size = 48_000_000;
        Track pcm = new Track(Codec.PCM, 48_000, List.of(), new Track.Audio(48_000, 2, 16, 0), "", null);
        Track track = extension.equals("wav") ? pcm : Synthetic.VIDEO;
        List<Packet> packets = new ArrayList<>();
        for (long i = 0; i < 100; i++) {
            long time = i * 250 * track.timescale();
            packets.add(
                    new Packet(0, time, time, 250L * track.timescale(), true, new Payload(PATTERN, i * size, size)));
        }

        Demuxer copy = Containers.open(new Synthetic(List.of(track), packets).write(extension), new Problems());

        assertThat(copy.duration()).isEqualTo(Rational.of(25_000));
        Packet late = copy.packets(Rational.of(24_750)).next();
        long position = late.presentationTime() * size / (250L * track.timescale());
        assertThat(position).isGreaterThan(1L << 32);
        assertThat(late.payload().prefix(16)).isEqualTo(PATTERN.read(position, 16));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
    void takesNoTextForMedia(String encoding) throws Exception {
        for (String text : List.of("", "0\t1\tfree speech\n", "The free text", "G".repeat(2000), "ÿû".repeat(9000))) {
            assertThat(Containers.recognises(ByteSource.of(text.getBytes(encoding))))
                    .isFalse();
        }
    }

    @Test
    void refusesCodecsThatDoNotFitBeforeWritingAnything() {
        ByteWriter output = new ByteWriter();

        assertThatThrownBy(() -> Containers.muxerFor("webm").write(recording(new Random(1)), output, new Problems()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("WebM cannot hold H.264")
                .hasMessageContaining(".mp4");
        assertThat(output.size()).isZero();
    }

    @Test
    void leavesThePictureOutOfASoundFileWithAWarning() {
        Problems problems = new Problems();
        ByteWriter output = new ByteWriter();

        Containers.muxerFor("m4a").write(recording(new Random(1)), output, problems);

        assertThat(problems.list()).singleElement().asString().contains("no place for the H.264 track");
        assertThat(Synthetic.open(output.toBytes(), problems).tracks())
                .extracting(Track::codec)
                .containsExactly(Codec.AAC);
    }

    /** Over ten seconds of frames of any duration, reordered ever more deeply, and of sound with a delay. */
    private static Synthetic recording(Random random) {
        List<Long> shown = new ArrayList<>();
        for (long time = 0; shown.size() < 300; time += 30 + random.nextInt(random.nextBoolean() ? 1 : 40)) {
            shown.add(time);
        }
        List<Packet> packets = new ArrayList<>();
        for (int first = 0; first < shown.size(); first += 6) {
            List<Long> group = new ArrayList<>(shown.subList(first, first + 6));
            Collections.shuffle(group.subList(1, Math.min(6, 2 + first / 50)), random);
            for (int i = 0; i < group.size(); i++) {
                int index = first + i;
                long decodeTime = index < 5 ? 30L * (index - 5) : shown.get(index - 5);
                long duration = index < 5 ? 30 : shown.get(index - 4) - decodeTime;
                packets.add(new Packet(0, decodeTime, group.get(i), duration, index % 36 == 0, payload(random)));
            }
        }
        long time = -random.nextInt(3000);
        for (int i = 0; i < 500; i++) {
            packets.add(new Packet(1, time, time, 1024, true, payload(random)));
            time += 1024;
        }
        List<Track> tracks = List.of(Synthetic.VIDEO, Synthetic.AUDIO);
        packets.sort(Comparator.comparing(packet -> tracks.get(packet.track()).seconds(packet.decodeTime())));
        return new Synthetic(tracks, packets);
    }

    private static Payload payload(Random random) {
        return new Payload(PATTERN, random.nextInt(1 << 20), 1 + random.nextInt(20));
    }

    private static List<Packet> ofTrack(List<Packet> packets, int track) {
        return packets.stream().filter(packet -> packet.track() == track).toList();
    }

    private static List<String> describe(List<Packet> packets, int track) {
        return ofTrack(packets, track).stream()
                .map(packet -> packet.presentationTime()
                        + (packet.keyframe() ? " key " : " ")
                        + HexFormat.of().formatHex(packet.payload().bytes()))
                .toList();
    }
}
