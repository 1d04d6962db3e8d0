package dev.anxstudio.annodex;

import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Media of any length that no one could decode, but whose every packet can be told from the others: reordered H.264
 * at 25 frames a second, and PCM.
 */
final class MadeUpMedia implements Demuxer {
    static final int FRAME_TICKS = 40;
    static final int SAMPLE_RATE = 1000;

    private static final byte[] AVCC = {1, 66, 0, 30, -1, -31, 0, 2, 0x67, 1, 1, 0, 2, 0x68, 1};
    private static final int SAMPLES_PER_PACKET = 100;

    private final int videoSeconds;
    private final int audioSeconds;
    private final int keyframeDistance;
    private final int frameSize;

    MadeUpMedia(int videoSeconds, int audioSeconds, int keyframeDistance, int frameSize) {
        this.videoSeconds = videoSeconds;
        this.audioSeconds = audioSeconds;
        this.keyframeDistance = keyframeDistance;
        this.frameSize = frameSize;
    }

    static MadeUpMedia lasting(int seconds) {
        return new MadeUpMedia(seconds, seconds, 21, 40);
    }

    /** As Annodex, with a document. */
    byte[] build(Document document, AnnodexVersion version) {
        List<OutputSegment> segments = List.of(new OutputSegment(
                new PartInterval(
                        new Part(Rational.ZERO, new DemuxedContent(this)), new Interval(Rational.ZERO, duration())),
                document.timeline().basetime(),
                false,
                null,
                ""));
        return bytes(LinkLayout.plan(document.timeline(), segments, document, version, new Problems()));
    }

    static byte[] bytes(Plan plan) {
        return plan.read(0, (int) plan.length());
    }

    /** One line for each of a track's packets, which says all there is to know of it. */
    static List<String> describe(PacketReader packets, int track, Predicate<Packet> wanted) {
        List<String> lines = new ArrayList<>();
        for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
            if (packet.track() == track && wanted.test(packet)) {
                lines.add(packet.decodeTime() + " " + packet.presentationTime() + " " + packet.keyframe() + " "
                        + Arrays.hashCode(packet.payload().bytes()));
            }
        }
        return lines;
    }

    @Override
    public List<Track> tracks() {
        return List.of(
                new Track(Codec.H264, 1000, List.of(AVCC), new Track.Video(16, 16, 90, Rational.of(1), null), "", null),
                new Track(Codec.PCM, SAMPLE_RATE, List.of(), new Track.Audio(SAMPLE_RATE, 1, 8, 0), "de", null));
    }

    @Override
    public Rational duration() {
        return Rational.of(Math.max(videoSeconds, audioSeconds));
    }

    @Override
    public PacketReader packets(Rational seconds) {
        int firstFrame = (int) Math.max(0, seconds.times(25).floor()) / keyframeDistance * keyframeDistance;
        return new PacketReader() {
            private int frame = firstFrame;
            private int sample = firstFrame * FRAME_TICKS / SAMPLES_PER_PACKET * SAMPLES_PER_PACKET;

            @Override
            public Packet next() {
                boolean moreSound = sample < audioSeconds * SAMPLE_RATE;
                if (frame < videoSeconds * 25 && (!moreSound || frame * FRAME_TICKS <= sample)) {
                    return picture(frame++);
                }
                sample += SAMPLES_PER_PACKET;
                long start = sample - SAMPLES_PER_PACKET;
                byte[] sound = new ByteWriter()
                        .i64le(start)
                        .zeros(SAMPLES_PER_PACKET - 8)
                        .toBytes();
                return moreSound ? new Packet(1, start, start, SAMPLES_PER_PACKET, true, Payload.of(sound)) : null;
            }
        };
    }

    /** After a keyframe, frames swap places in pairs. */
    private Packet picture(int frame) {
        int place = frame % keyframeDistance;
        boolean unpaired = place % 2 == 1 && (place == keyframeDistance - 1 || frame == videoSeconds * 25 - 1);
        int shown = place == 0 || unpaired ? frame : place % 2 == 1 ? frame + 1 : frame - 1;
        ByteWriter units = new ByteWriter();
        if (frame % 3 == 0) {
            units.i32be(2).u8(9).u8(0xF0);
        }
        String slice = "\1frame " + frame + "x".repeat(frameSize);
        units.i32be(slice.length()).magic(slice);
        return new Packet(
                0,
                (frame - 1L) * FRAME_TICKS,
                (long) shown * FRAME_TICKS,
                FRAME_TICKS,
                place == 0,
                Payload.of(units.toBytes()));
    }

    static OggLink link(Part part) {
        return ((OggContent) part.content()).link();
    }
}
