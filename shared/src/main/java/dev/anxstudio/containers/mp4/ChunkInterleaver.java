package dev.anxstudio.containers.mp4;

import dev.anxstudio.containers.remux.TrackSelection;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Gathers packets into chunks: half a second of one track, then the same half second of the next. */
final class ChunkInterleaver {
    private static final int CHUNKS_PER_SECOND = 2;
    private static final int MAX_PACKETS = 1024;

    private ChunkInterleaver() {}

    /** Hands over the chunks in the order of the file. Each is one or more packets of one track. */
    static void forEach(TrackSelection selection, Consumer<List<Packet>> consumer) {
        List<Track> tracks = selection.tracks();
        List<List<Packet>> open = new ArrayList<>();
        for (int i = 0; i < tracks.size(); i++) {
            open.add(new ArrayList<>());
        }
        PacketReader reader = selection.packets();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            List<Packet> chunk = open.get(packet.track());
            long span = chunk.isEmpty() ? 0 : packet.decodeTime() - chunk.get(0).decodeTime();
            if (span > tracks.get(packet.track()).timescale() / CHUNKS_PER_SECOND || chunk.size() == MAX_PACKETS) {
                flush(open, consumer);
            }
            chunk.add(packet);
        }
        flush(open, consumer);
    }

    private static void flush(List<List<Packet>> open, Consumer<List<Packet>> consumer) {
        for (List<Packet> chunk : open) {
            if (!chunk.isEmpty()) {
                consumer.accept(chunk);
                chunk.clear();
            }
        }
    }
}
