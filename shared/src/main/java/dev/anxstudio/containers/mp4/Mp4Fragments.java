package dev.anxstudio.containers.mp4;

import static dev.anxstudio.containers.mp4.BoxWriter.box;
import static dev.anxstudio.containers.mp4.BoxWriter.full;
import static dev.anxstudio.containers.mp4.BoxWriter.ints;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.FragmentWriter;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.CodecParameter;
import dev.anxstudio.media.codec.Opus;
import java.util.Arrays;
import java.util.List;

/** Fragmented MP4, for H.264, HEVC, VP9, AV1, AAC, MP3, Opus and FLAC. */
public final class Mp4Fragments implements FragmentWriter {
    private static final int TRACK_ID = 1;
    private static final int INDEPENDENT = 0x2000000;
    private static final int RUN_FIELDS = FragmentSamples.DATA_OFFSET
            | FragmentSamples.DURATIONS
            | FragmentSamples.SIZES
            | FragmentSamples.FLAGS
            | FragmentSamples.COMPOSITION_OFFSETS;

    private final Track track;

    /** Opus loses its pre-skip: the packets' times already say what is not heard, and a browser would skip it again. */
    public Mp4Fragments(Track track) {
        this.track = track.codec() == Codec.OPUS ? Opus.withPreSkip(track, 0) : track;
    }

    @Override
    public String type() {
        return (track.codec().isVideo() ? "video" : "audio") + "/mp4; codecs=\"" + CodecParameter.of(track) + "\"";
    }

    @Override
    public byte[] initSegment() {
        ByteWriter tables = new ByteWriter();
        tables.bytes(full("stts", 0, 0, ints(0))).bytes(full("stsc", 0, 0, ints(0)));
        tables.bytes(full("stsz", 0, 0, ints(0, 0))).bytes(full("stco", 0, 0, ints(0)));
        byte[] moov = box(
                "moov",
                MovieBoxes.movieHeader(track.timescale(), 0, 1),
                box(
                        "trak",
                        MovieBoxes.trackHeader(track, TRACK_ID, true, 0),
                        MovieBoxes.media(track, 0, tables.toBytes())),
                box("mvex", full("trex", 0, 0, ints(TRACK_ID, 1, 0, 0, 0))));
        return new ByteWriter()
                .bytes(BoxWriter.fileType("iso5", "iso5iso6mp41"))
                .bytes(moov)
                .toBytes();
    }

    @Override
    public byte[] mediaSegment(List<Packet> packets, long offset) {
        ByteWriter entries = new ByteWriter();
        int dataSize = 0;
        for (int i = 0; i < packets.size(); i++) {
            Packet packet = packets.get(i);
            // A run has only one time, so a break in the sound must lengthen the packet before it.
            long duration =
                    i + 1 < packets.size() ? packets.get(i + 1).decodeTime() - packet.decodeTime() : packet.duration();
            entries.i32be((int) duration).i32be(packet.payload().size());
            entries.i32be(
                    packet.keyframe() ? INDEPENDENT : FragmentSamples.DEPENDS_ON_OTHERS | FragmentSamples.NOT_SYNC);
            entries.i32be((int) (packet.presentationTime() - packet.decodeTime()));
            dataSize += packet.payload().size();
        }
        long start = packets.get(0).decodeTime() + offset;
        int dataOffset = fragment(start, packets.size(), entries, 0).length + BoxWriter.HEADER_SIZE;
        ByteWriter header = new ByteWriter().bytes(fragment(start, packets.size(), entries, dataOffset));
        header.i32be(BoxWriter.HEADER_SIZE + dataSize).magic("mdat");

        byte[] segment = Arrays.copyOf(header.toBytes(), dataOffset + dataSize);
        int at = dataOffset;
        for (Packet packet : packets) {
            Payload payload = packet.payload();
            payload.source().read(payload.position(), segment, at, payload.size());
            at += payload.size();
        }
        return segment;
    }

    private static byte[] fragment(long start, int count, ByteWriter entries, int dataOffset) {
        return box(
                "moof",
                full("mfhd", 0, 0, ints(1)),
                box(
                        "traf",
                        full("tfhd", 0, FragmentSamples.BASE_IS_MOOF, ints(TRACK_ID)),
                        full("tfdt", 1, 0, new ByteWriter().i64be(start).toBytes()),
                        full("trun", 0, RUN_FIELDS, ints(count, dataOffset), entries.toBytes())));
    }
}
