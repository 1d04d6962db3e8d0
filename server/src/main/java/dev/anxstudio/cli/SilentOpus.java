package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A silent Opus recording. A recording lasts as long as its media, so slides without sound need some. */
final class SilentOpus implements Demuxer {
    private static final int RATE = 48_000;
    private static final int FRAME_SAMPLES = 960;
    private static final Rational LONGEST = Rational.of(24 * 3600);

    /** One CELT frame of 20 ms with its silence flag set (RFC 6716). */
    private static final Payload FRAME = Payload.of(new byte[] {(byte) 0xF8, (byte) 0xFF, (byte) 0xFE});

    private final long samples;

    private SilentOpus(long samples) {
        this.samples = samples;
    }

    /** An Ogg file of so many seconds. */
    static ByteSource ogg(Rational seconds) {
        if (seconds.isAfter(LONGEST)) {
            throw InputException.overLimit(
                    Location.NONE, "a presentation can go on for at most 24 hours after its sound");
        }
        ByteWriter file = new ByteWriter();
        Objects.requireNonNull(Recording.muxerFor("opus"))
                .write(new SilentOpus(seconds.toTicks(RATE)), file, new Problems());
        return ByteSource.of(file.toBytes());
    }

    @Override
    public List<Track> tracks() {
        // Version 1, one channel, no pre-skip, no gain, mapping family 0.
        byte[] head = new ByteWriter()
                .magic("OpusHead")
                .u8(1)
                .u8(1)
                .u16le(0)
                .i32le(RATE)
                .u16le(0)
                .u8(0)
                .toBytes();
        return List.of(new Track(Codec.OPUS, RATE, List.of(head), new Track.Audio(RATE, 1, 0, 0), "", null));
    }

    @Override
    public Rational duration() {
        return Rational.of(samples, RATE);
    }

    @Override
    public PacketReader packets(Rational seconds) {
        return new PacketReader() {
            private long position;

            @Override
            public @Nullable Packet next() {
                long time = position;
                position += FRAME_SAMPLES;
                return time >= samples
                        ? null
                        : new Packet(0, time, time, Math.min(FRAME_SAMPLES, samples - time), true, FRAME);
            }
        };
    }
}
