package dev.anxstudio.ogg.mux;

import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.mapping.Mappings;
import dev.anxstudio.time.Rational;
import java.util.List;

/**
 * Sound with no more before time 0 than its decoder needs. A demuxer may start seconds earlier than it must, and an
 * Ogg file without Skeleton cannot hide that.
 */
final class TrimmedSound implements Demuxer {
    private final Demuxer sound;
    /** For each track, the tick by which a packet that is not needed has ended. */
    private final long[] starts;

    private TrimmedSound(Demuxer sound) {
        this.sound = sound;
        this.starts = new long[sound.tracks().size()];
        for (int i = 0; i < starts.length; i++) {
            Mapping mapping = Mappings.read(Mappings.headersFor(sound.tracks().get(i), 0), null, null);
            starts[i] = -mapping.timing().prerollUnits() - mapping.allowance(0);
        }
    }

    /** Media with a picture stays as it is, so that the frames from the keyframe on keep their sound. */
    static Demuxer of(Demuxer media) {
        for (Track track : media.tracks()) {
            if (track.codec().isVideo()) {
                return media;
            }
        }
        return new TrimmedSound(media);
    }

    @Override
    public List<Track> tracks() {
        return sound.tracks();
    }

    @Override
    public Rational duration() {
        return sound.duration();
    }

    @Override
    public PacketReader packets(Rational seconds) {
        PacketReader packets = sound.packets(seconds);
        return () -> {
            Packet packet = packets.next();
            while (packet != null && packet.presentationTime() + packet.duration() <= starts[packet.track()]) {
                packet = packets.next();
            }
            return packet;
        };
    }
}
