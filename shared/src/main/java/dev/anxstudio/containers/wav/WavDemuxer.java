package dev.anxstudio.containers.wav;

import dev.anxstudio.containers.pcm.PcmRun;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Map;

/** Reads WAVE files, also those of a recorder that never went back to fill in the sizes. */
final class WavDemuxer implements Demuxer {
    private static final int FILE_HEADER_SIZE = 12;
    private static final int CHUNK_HEADER_SIZE = 8;

    /** Writers to a pipe state a size just short of what 31 or 32 bits can say. */
    private static final int PLACEHOLDER_BITS = 0x7FFF0000;

    private final ByteSource source;
    private final Problems problems;
    private final PcmRun samples;

    /** Reads the chunks up to the format and the data. */
    WavDemuxer(ByteSource source, Problems problems) {
        this.source = source;
        this.problems = problems;
        boolean bigEndian = ByteReader.matches(source.readUpTo(0, 4), 0, "RIFX");
        ByteReader format = null;
        long start = -1;
        long size = 0;
        long wideSize = 0;
        long position = FILE_HEADER_SIZE;
        while ((format == null || start < 0) && position <= source.length() - CHUNK_HEADER_SIZE) {
            byte[] bytes = source.readUpTo(position, CHUNK_HEADER_SIZE + FormatChunk.MAX_SIZE);
            ByteReader chunk = new ByteReader(bytes, "a WAV chunk", Location.atByte(position));
            String id = chunk.text(4);
            long chunkSize = bigEndian ? chunk.u32be() : chunk.u32le();
            position += CHUNK_HEADER_SIZE;
            if (id.equals("ds64")) {
                wideSize = chunk.skip(Long.BYTES).i64le();
            } else if (id.equals("fmt ")) {
                format = chunk;
            } else if (id.equals("data")) {
                start = position;
                size = dataSize(wideSize > 0 ? wideSize : chunkSize, source.length() - start, problems);
                chunkSize = size;
            }
            position += chunkSize + (chunkSize & 1);
        }
        PcmRun run = format == null ? null : FormatChunk.read(format, bigEndian, source, start, size, problems);
        if (run == null || run.duration().signum() == 0) {
            String missing = format == null ? "format chunk" : "samples";
            throw InputException.malformed(Location.atByte(source.length()), "the WAV file has no " + missing);
        }
        samples = run;
    }

    private long dataSize(long stated, long available, Problems problems) {
        boolean placeholder = stated >> 32 == 0 && (stated & PLACEHOLDER_BITS) == PLACEHOLDER_BITS;
        boolean wrapped = available - stated >= 1L << 32;
        if (stated > available && !placeholder) {
            Omissions.truncated(source, problems);
        }
        return stated == 0 || wrapped || placeholder ? available : Math.min(stated, available);
    }

    @Override
    public List<Track> tracks() {
        return samples.tracks();
    }

    @Override
    public Rational duration() {
        return samples.duration();
    }

    @Override
    public Map<String, String> tags() {
        return WavTags.read(source, problems);
    }

    @Override
    public List<Chapter> chapters() {
        return WavMarkers.read(source, tracks().get(0).timescale(), problems);
    }

    @Override
    public PacketReader packets(Rational seconds) {
        return samples.packets(seconds);
    }
}
