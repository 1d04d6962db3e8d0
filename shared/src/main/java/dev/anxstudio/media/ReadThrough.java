package dev.anxstudio.media;

import dev.anxstudio.time.Rational;
import java.util.List;

/** Finds what a container does not state by reading all of its packets. */
public final class ReadThrough {
    private ReadThrough() {}

    /** The time at which the last packet to be presented ends. */
    public static Rational duration(Demuxer media) {
        List<Track> tracks = media.tracks();
        long[] ends = new long[tracks.size()];
        PacketReader reader = media.packets();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            ends[packet.track()] = Math.max(ends[packet.track()], packet.presentationTime() + packet.duration());
        }
        Rational duration = Rational.ZERO;
        for (int i = 0; i < ends.length; i++) {
            duration = duration.max(tracks.get(i).seconds(ends[i]));
        }
        return duration;
    }
}
