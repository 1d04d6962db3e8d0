package dev.anxstudio.containers.wav;

import dev.anxstudio.containers.remux.RemuxTarget;
import dev.anxstudio.containers.remux.TrackSelection;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Pcm;
import java.util.List;

/** Writes WAVE, trimmed to the sample; as RF64 if it comes to 4 GB or more. */
final class WavMuxer implements Muxer {
    private static final RemuxTarget TARGET =
            new RemuxTarget("WAV", RemuxTarget.Kind.SOUND, List.of(Codec.PCM, Codec.PCM_FLOAT));
    private static final long MAX_NARROW = 0xFFFF_FFFEL;
    private static final int SIZES_CHUNK_SIZE = 28;

    @Override
    public void write(Demuxer media, ByteSink sink, Problems problems) {
        TrackSelection selection = new TrackSelection(media, TARGET, problems);
        selection.firstPacket();
        long dataSize = 0;
        PacketReader reader = selection.packets();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            dataSize += packet.payload().size();
        }
        Track track = selection.tracks().get(0);
        ByteWriter metadata = new ByteWriter().bytes(WavTags.write(selection.tags()));
        metadata.bytes(WavMarkers.write(selection.chapters(), track.timescale(), problems));
        sink.write(header(track, metadata.toBytes(), dataSize));
        reader = selection.packets();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            packet.payload().writeTo(sink);
        }
        sink.write(new byte[(int) (dataSize & 1)]);
    }

    private static byte[] header(Track track, byte[] metadata, long dataSize) {
        byte[] format = FormatChunk.write(track);
        ByteWriter chunks = new ByteWriter()
                .magic("fmt ")
                .i32le(format.length)
                .bytes(format)
                .bytes(metadata)
                .magic("data");
        // The form type, the chunks up to the data's size, that size, and the data padded to an even length.
        long riffSize = 4 + chunks.size() + 4 + dataSize + (dataSize & 1);
        ByteWriter header = new ByteWriter();
        if (riffSize <= MAX_NARROW) {
            header.magic("RIFF").i32le((int) riffSize).magic("WAVE");
            return header.bytes(chunks.toBytes()).i32le((int) dataSize).toBytes();
        }
        header.magic("RF64").i32le(-1).magic("WAVEds64").i32le(SIZES_CHUNK_SIZE);
        header.i64le(riffSize + 8 + SIZES_CHUNK_SIZE).i64le(dataSize);
        header.i64le(dataSize / Pcm.frameSize(track)).i32le(0);
        return header.bytes(chunks.toBytes()).i32le(-1).toBytes();
    }
}
