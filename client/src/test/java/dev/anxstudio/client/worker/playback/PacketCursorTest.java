package dev.anxstudio.client.worker.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Rational;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PacketCursorTest {
    private static final Track VIDEO =
            new Track(Codec.VP8, 10, List.of(), new Track.Video(16, 16, 0, Rational.of(1), null), "", null);
    private static final Track AUDIO = new Track(Codec.OPUS, 10, List.of(), new Track.Audio(10, 1, 0, 0), "", null);

    /** Ten packets a second in each track while it lasts, a keyframe every two seconds, and a faulty connection. */
    private static final class Media implements Demuxer {
        final List<Packet> all = new ArrayList<>();
        Random faults;

        Media(int videoFrom, int videoTo, int audioFrom, int audioTo) {
            for (int tick = 0; tick < Math.max(videoTo, audioTo) * 10; tick++) {
                if (tick >= videoFrom * 10 && tick < videoTo * 10) {
                    all.add(new Packet(0, tick, tick, 1, (tick - videoFrom * 10) % 20 == 0, Payload.of(new byte[1])));
                }
                if (tick >= audioFrom * 10 && tick < audioTo * 10) {
                    all.add(new Packet(1, tick, tick, 1, true, Payload.of(new byte[1])));
                }
            }
        }

        @Override
        public List<Track> tracks() {
            return List.of(VIDEO, AUDIO);
        }

        @Override
        public Rational duration() {
            return Rational.of(all.get(all.size() - 1).decodeTime() + 1, 10);
        }

        @Override
        public PacketReader packets(Rational seconds) {
            Iterator<Packet> rest = all.stream()
                    .filter(packet -> packet.decodeTime() >= seconds.toTicks(10) - 50)
                    .iterator();
            return () -> {
                Packet packet = rest.hasNext() ? rest.next() : null;
                if (faults != null && faults.nextInt(300) == 0) {
                    throw new UncheckedIOException(new IOException());
                }
                return packet;
            };
        }
    }

    /** The start and end, in seconds, of every packet that each queue gives. */
    private static List<List<double[]>> readAll(PacketCursor cursor) {
        List<List<double[]>> lanes = List.of(new ArrayList<>(), new ArrayList<>());
        for (int steps = 0; !cursor.isComplete(); steps++) {
            assertThat(steps).isLessThan(1000);
            try {
                cursor.step();
            } catch (UncheckedIOException e) {
                continue;
            }
            for (int i = 0; i < lanes.size(); i++) {
                for (PacketQueue.Run run : cursor.queues().get(i).drain()) {
                    for (Packet packet : run.packets()) {
                        double start = run.track().seconds(packet.decodeTime()).toDouble();
                        lanes.get(i).add(new double[] {
                            start,
                            start + run.track().seconds(packet.duration()).toDouble()
                        });
                    }
                }
            }
        }
        return lanes;
    }

    @Test
    void startsAtTheLastKeyframeThatItNeeds() {
        List<List<double[]>> lanes = readAll(new PacketCursor(new Media(0, 20, 0, 20), 0, 1, 9.5, 20));

        assertThat(lanes.get(0).get(0)[0]).isEqualTo(8);
        assertThat(lanes.get(1).get(0)[0]).isEqualTo(8.5);
    }

    @Property(seed = "5", tries = 30)
    void neitherLosesNorRepeatsAPacketWhenReadsFail(@ForAll long seed) {
        Media media = new Media(0, 40, 0, 40);
        media.faults = new Random(seed);

        for (List<double[]> lane : readAll(new PacketCursor(media, 0, 1, 0, 40))) {
            assertThat(lane.stream().map(packet -> (int) Math.round(packet[0] * 10)))
                    .isEqualTo(IntStream.range(0, 400).boxed().toList());
        }
    }

    @Property(seed = "6", tries = 100)
    void leavesNoHoleInEitherTrackWhereverTheyStartAndEnd(@ForAll long seed) {
        Random random = new Random(seed);
        int videoFrom = random.nextInt(30);
        int audioFrom = random.nextInt(30);
        Media media =
                new Media(videoFrom, videoFrom + 1 + random.nextInt(40), audioFrom, audioFrom + 1 + random.nextInt(40));
        double end = media.duration().toDouble();
        double from = random.nextInt((int) end);

        List<List<double[]>> lanes = readAll(new PacketCursor(media, 0, 1, from, end));

        for (List<double[]> lane : lanes) {
            double reached = from;
            for (double[] packet : lane) {
                assertThat(packet[0]).isLessThanOrEqualTo(reached + 0.26);
                reached = Math.max(reached, packet[1]);
            }
            assertThat(lane).isNotEmpty();
            assertThat(reached).isGreaterThanOrEqualTo(lane == lanes.get(0) ? end - 10.01 : end - 0.26);
        }
    }

    @Test
    void givesSilenceAsAClockForPicturesAlone() {
        List<double[]> silence = readAll(new PacketCursor(new Media(0, 5, 0, 0), 0, PacketCursor.SILENT, 1, 5))
                .get(1);

        assertThat(silence.get(0)[0]).isEqualTo(1);
        assertThat(silence.get(silence.size() - 1)[1]).isCloseTo(5, within(0.001));
    }
}
