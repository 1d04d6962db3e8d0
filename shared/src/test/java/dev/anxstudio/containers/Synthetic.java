package dev.anxstudio.containers;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.ReadThrough;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Aac;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;

/** A recording made of packets that a test gives, and the short way through a container and back. */
public record Synthetic(List<Track> tracks, List<Packet> all) implements Demuxer {
    public static final Track VIDEO = new Track(
            Codec.H264,
            1000,
            List.of(HexFormat.of().parseHex("0164001effe10004" + "6764001e" + "010002" + "68ce")),
            new Track.Video(160, 120, 0, Rational.of(1), null),
            "",
            null);
    public static final Track AUDIO =
            new Track(Codec.AAC, 48_000, List.of(Aac.config(2, 3, 2)), new Track.Audio(48_000, 2, 0, 0), "de", null);

    public static Demuxer open(byte[] file, Problems problems) {
        return Containers.open(ByteSource.of(file), problems);
    }

    public static List<Packet> packets(PacketReader reader) {
        List<Packet> packets = new ArrayList<>();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            packets.add(packet);
        }
        return packets;
    }

    /** The file, with its payloads left where they are. */
    public Plan write(String extension) {
        Plan.Builder output = new Plan.Builder();
        Containers.muxerFor(extension).write(this, output, new Problems());
        return output.build();
    }

    @Override
    public Rational duration() {
        return ReadThrough.duration(this);
    }

    @Override
    public PacketReader packets(Rational seconds) {
        Iterator<Packet> iterator = all.iterator();
        return () -> iterator.hasNext() ? iterator.next() : null;
    }
}
