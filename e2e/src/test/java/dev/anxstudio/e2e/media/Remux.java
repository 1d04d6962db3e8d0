package dev.anxstudio.e2e.media;

import dev.anxstudio.containers.Containers;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Our own reading and writing of media, in this process. */
final class Remux {
    private Remux() {}

    static Demuxer open(Path file, Problems problems) {
        return Containers.open(ByteSource.of(Specimen.bytes(file)), problems);
    }

    static Demuxer open(Path file) {
        return open(file, new Problems());
    }

    static Path write(Demuxer media, String extension) {
        ByteWriter output = new ByteWriter();
        Containers.muxerFor(extension).write(media, output, new Problems());
        return Specimen.save("output." + extension, output.toBytes());
    }

    static List<Packet> packets(PacketReader reader, int track) {
        List<Packet> packets = new ArrayList<>();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            if (packet.track() == track) {
                packets.add(packet);
            }
        }
        return packets;
    }
}
