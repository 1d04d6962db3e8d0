package dev.anxstudio.containers.remux;

import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the packets of several readers in order of decode time. */
public final class MergedPackets implements PacketReader {
    private final List<PacketReader> readers;
    private final List<Track> tracks;
    private final @Nullable Packet[] heads;
    private final double[] seconds;

    /** Every reader numbers its packets by {@code tracks}. */
    public MergedPackets(List<PacketReader> readers, List<Track> tracks) {
        this.readers = readers;
        this.tracks = tracks;
        heads = new Packet[readers.size()];
        seconds = new double[readers.size()];
        for (int i = 0; i < heads.length; i++) {
            advance(i);
        }
    }

    @Override
    public @Nullable Packet next() {
        int earliest = 0;
        for (int i = 1; i < heads.length; i++) {
            if (seconds[i] < seconds[earliest]) {
                earliest = i;
            }
        }
        Packet packet = heads[earliest];
        advance(earliest);
        return packet;
    }

    private void advance(int reader) {
        Packet packet = readers.get(reader).next();
        heads[reader] = packet;
        seconds[reader] = packet == null
                ? Double.POSITIVE_INFINITY
                : (double) packet.decodeTime() / tracks.get(packet.track()).timescale();
    }
}
