package dev.anxstudio.e2e.media;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.containers.Containers;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Stream;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.time.Interval;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Our own reading and writing of media, in this process. */
final class Remux {
    private Remux() {}

    static Demuxer open(Path file, Problems problems) {
        return Containers.open(ByteSource.of(MediaSample.bytes(file)), problems);
    }

    static Demuxer open(Path file) {
        return open(file, new Problems());
    }

    static Path write(Demuxer media, String extension) {
        ByteWriter output = new ByteWriter();
        Containers.muxerFor(extension).write(media, output, new Problems());
        return MediaSample.save("output." + extension, output.toBytes());
    }

    /** An .anx file with this media and no clips. */
    static Path build(Path media) {
        Document notes = Document.EMPTY.withStream(Stream.NONE.withImports(List.of(Import.of("media"))));
        ByteSource source = ByteSource.of(MediaSample.bytes(media));
        Plan plan = Annodex.build(notes, src -> source, AnnodexVersion.V3, new Problems());
        return MediaSample.save("built.anx", plan.read(0, (int) plan.length()));
    }

    static Path export(Path file, Interval interval, String extension, Problems problems) {
        ByteWriter output = new ByteWriter();
        Recording.open(ByteSource.of(MediaSample.bytes(file)), problems)
                .export(Recording.muxerFor(extension), interval, output, problems);
        return MediaSample.save("exported." + extension, output.toBytes());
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
