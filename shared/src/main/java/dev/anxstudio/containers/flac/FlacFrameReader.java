package dev.anxstudio.containers.flac;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.codec.Flac;
import org.jspecify.annotations.Nullable;

/**
 * Splits a FLAC stream into frames. A frame does not state its size, so it ends where a header with the next number
 * begins, or where its checksum comes out right.
 */
final class FlacFrameReader implements PacketReader {
    private static final int WINDOW_SIZE = 64 << 10;

    /** A header that is this many frames ahead, or fewer, is taken to follow damage rather than to be chance. */
    private static final int MAX_FRAMES_LOST = 64;

    private final ByteSource source;
    private final Flac stream;
    private final FlacFrameHeader first;
    private final Problems problems;
    private final int maxFrameSize;
    private final byte[] window = new byte[WINDOW_SIZE];
    private long windowStart;
    private int windowSize;

    private @Nullable FlacFrameHeader header;
    private long position;
    private long time;

    /** Where the header that {@link #findHeader} returned begins. */
    private long found;

    /** Starts at the first frame at or after {@code from}, in the stream that begins with the header {@code first}. */
    FlacFrameReader(ByteSource source, Flac stream, FlacFrameHeader first, long from, Problems problems) {
        this.source = source;
        this.stream = stream;
        this.first = first;
        this.problems = problems;
        maxFrameSize = maxFrameSize(stream, first);
        header = findHeader(from);
        position = found;
        time = header == null ? 0 : samplesBetween(first, header);
    }

    /** Twice what a block takes uncompressed, which no encoder comes near. */
    static int maxFrameSize(Flac stream, FlacFrameHeader first) {
        return 1024 + Math.max(stream.maxBlockSize(), first.samples()) * stream.channels() * stream.bitsPerSample() / 4;
    }

    @Override
    public @Nullable Packet next() {
        while (header != null) {
            FlacFrameHeader current = header;
            long start = position;
            long startTime = time;
            int size = findEnd(current);
            if (size > 0) {
                time += current.samples();
                return new Packet(0, startTime, startTime, current.samples(), true, new Payload(source, start, size));
            }
            if (header != null) {
                time += samplesBetween(current, header);
                problems.violation(Location.atByte(start), "a FLAC frame is damaged; it is left out");
            } else {
                Omissions.truncated(source, problems);
            }
        }
        if (time < stream.totalSamples()) {
            Omissions.truncated(source, problems);
        }
        return null;
    }

    /** Moves to the next frame and returns the size of this one, or 0 if it is not whole. */
    private int findEnd(FlacFrameHeader current) {
        long start = position;
        RunningSum sum = new RunningSum(start);
        header = findHeader(start + current.bytes().length);
        while (header != null) {
            position = found;
            boolean near = position - start <= maxFrameSize;
            if (near && (header.number() == current.nextNumber() || sum.isZeroAt(position))) {
                return (int) (position - start);
            }
            long ahead = samplesBetween(current, header);
            if (ahead > 0 && (!near || ahead <= (long) MAX_FRAMES_LOST * current.samples())) {
                return 0;
            }
            header = findHeader(position + 1);
        }
        return lastFrameSize(start, current);
    }

    /** The last frame ends with the file, or at a tag. */
    private int lastFrameSize(long start, FlacFrameHeader current) {
        byte[] rest = source.readUpTo(start, maxFrameSize);
        int crc = 0;
        for (int size = 1; size <= rest.length; size++) {
            crc = FlacChecksums.crc16(crc, rest[size - 1]);
            if (crc == 0 && size > current.bytes().length && (start + size == source.length() || isTag(rest, size))) {
                return size;
            }
        }
        return 0;
    }

    private static boolean isTag(byte[] bytes, int at) {
        return ByteReader.matches(bytes, at, "TAG")
                || ByteReader.matches(bytes, at, "APETAGEX")
                || ByteReader.matches(bytes, at, "ID3");
    }

    private long samplesBetween(FlacFrameHeader from, FlacFrameHeader to) {
        return (to.number() - from.number()) * (first.countsSamples() ? 1 : first.samples());
    }

    private @Nullable FlacFrameHeader findHeader(long from) {
        byte sync = first.bytes()[1];
        long at = from;
        while (at < source.length() - 1) {
            if (at < windowStart || at >= windowStart + windowSize - 1) {
                windowStart = at;
                windowSize = (int) Math.min(WINDOW_SIZE, source.length() - at);
                source.read(at, window, 0, windowSize);
            }
            for (int i = (int) (at - windowStart); i < windowSize - 1; i++) {
                if (window[i] == -1 && window[i + 1] == sync) {
                    found = windowStart + i;
                    FlacFrameHeader candidate = FlacFrameHeader.parse(source.readUpTo(found, FlacFrameHeader.MAX_SIZE));
                    if (candidate != null && candidate.matches(first)) {
                        return candidate;
                    }
                }
            }
            at = windowStart + windowSize - 1;
        }
        return null;
    }

    /** The running checksum of a frame from its start. */
    private final class RunningSum {
        private long at;
        private int crc;

        RunningSum(long start) {
            at = start;
        }

        boolean isZeroAt(long end) {
            for (byte next : source.read(at, (int) (end - at))) {
                crc = FlacChecksums.crc16(crc, next);
            }
            at = end;
            return crc == 0;
        }
    }
}
