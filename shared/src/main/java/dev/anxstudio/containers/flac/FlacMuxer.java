package dev.anxstudio.containers.flac;

import dev.anxstudio.containers.remux.RemuxTarget;
import dev.anxstudio.containers.remux.TrackSelection;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.codec.Flac;
import dev.anxstudio.media.metadata.DescribedMedia;
import dev.anxstudio.time.Rational;
import java.util.Arrays;
import java.util.List;

/** Writes native FLAC. A frame cannot be split without decoding it, so a cut keeps the whole frames that it touches. */
final class FlacMuxer implements Muxer {
    private static final RemuxTarget TARGET = new RemuxTarget("FLAC", RemuxTarget.Kind.SOUND, List.of(Codec.FLAC));
    private static final int TOTAL_AT = 13;
    private static final int SIGNATURE_SIZE = 16;

    @Override
    public void write(Demuxer media, ByteSink sink, Problems problems) {
        TrackSelection selection = new TrackSelection(media, TARGET, problems);
        FlacFrameHeader first = header(selection.firstPacket());
        long total = 0;
        boolean regular = !first.countsSamples();
        PacketReader reader = selection.packets();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            if (packet.payload().size() > 0) {
                // Only the last of the frames that are numbered by position may be of another size.
                regular &= total % first.samples() == 0 && header(packet).samples() <= first.samples();
                total += header(packet).samples();
            }
        }
        byte[] streamInfo = withTotal(selection.tracks().get(0).config().get(0), total);
        Rational early = selection
                .tracks()
                .get(0)
                .seconds(Math.max(0, -selection.firstPacket().presentationTime()));
        List<Chapter> chapters = DescribedMedia.later(selection.chapters(), early);
        sink.write(new ByteWriter()
                .magic(Flac.MAGIC)
                .bytes(FlacMetadata.write(streamInfo, selection.tags(), chapters, problems))
                .toBytes());

        long number = 0;
        reader = selection.packets();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            if (packet.payload().size() > 0) {
                FlacFrameHeader header = header(packet);
                writeFrame(packet.payload(), header, header.renumbered(number, !regular), sink);
                number += regular ? 1 : header.samples();
            }
        }
    }

    private static FlacFrameHeader header(Packet packet) {
        FlacFrameHeader header = FlacFrameHeader.parse(packet.payload().prefix(FlacFrameHeader.MAX_SIZE));
        if (header == null || packet.payload().size() < header.bytes().length + 2) {
            throw InputException.malformed(Location.NONE, "the FLAC track holds a packet that is no FLAC frame");
        }
        return header;
    }

    /** The MD5 signature of the samples is valid only if they are all there. */
    private static byte[] withTotal(byte[] streamInfo, long total) {
        if (Flac.parse(streamInfo).totalSamples() == total) {
            return streamInfo;
        }
        ByteWriter changed = new ByteWriter().bytes(Arrays.copyOf(streamInfo, TOTAL_AT));
        changed.u8((streamInfo[TOTAL_AT] & 0xF0) | ((int) (total >> 32) & 0x0F)).i32be((int) total);
        return changed.zeros(SIGNATURE_SIZE).toBytes();
    }

    /** Players take times from the frames' numbers, so those of a cut must start again from 0. */
    private static void writeFrame(Payload frame, FlacFrameHeader header, byte[] newHeader, ByteSink sink) {
        if (Arrays.equals(header.bytes(), newHeader)) {
            frame.writeTo(sink);
            return;
        }
        int oldSize = header.bytes().length;
        byte[] rewritten = Arrays.copyOf(newHeader, newHeader.length + frame.size() - oldSize);
        frame.source().read(frame.position() + oldSize, rewritten, newHeader.length, frame.size() - oldSize);
        sink.write(FlacChecksums.seal(rewritten));
    }
}
