package dev.anxstudio.containers.pcm;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Pcm;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sample frames that follow one another in a source.
 *
 * @param start where the first begins
 * @param size the bytes of them all
 */
public record PcmRun(ByteSource source, Track track, Pcm.Storage storage, long start, long size, List<Chapter> chapters)
        implements Demuxer {

    /** The track for such samples, or a refusal if their layout cannot be carried. */
    public static Track track(Codec codec, Track.Audio audio, Problems problems) {
        if (!Pcm.canCarry(codec, audio) || audio.sampleRate() <= 0) {
            throw Omissions.refusal(Pcm.describe(audio), false, problems);
        }
        return new Track(codec, audio.sampleRate(), List.of(), audio, "", null);
    }

    @Override
    public List<Track> tracks() {
        return List.of(track);
    }

    @Override
    public Rational duration() {
        return track.seconds(frames());
    }

    private long frames() {
        return size / Pcm.storedFrameSize(track, storage);
    }

    @Override
    public PacketReader packets(Rational seconds) {
        long wanted = seconds.max(Rational.ZERO)
                .min(duration())
                .times(track.timescale())
                .floor();
        int frameSize = Pcm.storedFrameSize(track, storage);
        long frames = frames();
        return new PacketReader() {
            private long time = wanted - wanted % Pcm.PACKET_FRAMES;

            @Override
            public @Nullable Packet next() {
                if (time >= frames) {
                    return null;
                }
                int count = (int) Math.min(Pcm.PACKET_FRAMES, frames - time);
                Payload stored = new Payload(source, start + time * frameSize, count * frameSize);
                Packet packet = new Packet(0, time, time, count, true, Pcm.normalise(stored, storage, track));
                time += count;
                return packet;
            }
        };
    }
}
