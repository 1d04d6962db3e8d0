package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One block: a frame, or several laced together. Its times are in the segment's timestamp units.
 *
 * @param duration 0 unless it is stated
 * @param discardPadding the nanoseconds at its end that are not to be played
 * @param additions what its codec keeps beside the frame
 */
record Block(
        long trackNumber,
        long time,
        boolean keyframe,
        List<Payload> frames,
        long duration,
        long discardPadding,
        @Nullable EbmlElement additions) {
    private static final int LACING_BITS = 0x06;
    private static final int XIPH_LACING = 0x02;
    private static final int FIXED_LACING = 0x04;
    private static final int MAX_HEADER_SIZE = 11;

    /** Reads a {@code SimpleBlock} or a {@code BlockGroup}. */
    static Block read(EbmlElement element, long clusterTime) {
        if (element.id() == EbmlId.SIMPLE_BLOCK) {
            return readSimple(element, clusterTime);
        }
        Block block = null;
        boolean keyframe = true;
        long duration = 0;
        long padding = 0;
        EbmlElement additions = null;
        for (EbmlElement child : element.children()) {
            switch (child.id()) {
                case EbmlId.BLOCK -> block = readSimple(child, clusterTime);
                case EbmlId.REFERENCE_BLOCK -> keyframe = false;
                case EbmlId.BLOCK_DURATION -> duration = Math.min(child.unsigned(), Integer.MAX_VALUE);
                case EbmlId.DISCARD_PADDING -> padding = Math.max(0, child.signed());
                case EbmlId.BLOCK_ADDITIONS -> additions = child;
                default -> {}
            }
        }
        if (block == null) {
            throw InputException.malformed(element.location(), "a block group has no block");
        }
        return new Block(block.trackNumber, block.time, keyframe, block.frames, duration, padding, additions);
    }

    private static Block readSimple(EbmlElement element, long clusterTime) {
        if (element.end() - element.body() > Packet.MAX_SIZE) {
            throw InputException.overLimit(element.location(), "a block is larger than 64 MB");
        }
        int size = (int) (element.end() - element.body());
        Payload content = new Payload(element.source(), element.body(), size);
        ByteReader header = new ByteReader(content.prefix(MAX_HEADER_SIZE), "a block", element.location());
        long trackNumber = variable(header);
        long time = clusterTime + (short) header.u16be();
        int flags = header.u8();
        Payload rest = new Payload(element.source(), element.body() + header.position(), size - header.position());
        List<Payload> frames = (flags & LACING_BITS) == 0 ? List.of(rest) : unlace(rest, flags & LACING_BITS, element);
        return new Block(trackNumber, time, (flags & ClusterBuffer.KEYFRAME_FLAG) != 0, frames, 0, 0, null);
    }

    private static List<Payload> unlace(Payload laced, int lacing, EbmlElement element) {
        // The sizes of 256 frames take at most eight bytes each, or in Xiph's form one byte for each 255.
        ByteReader header =
                new ByteReader(laced.prefix(2048 + laced.size() / 255), "a laced block", element.location());
        long[] sizes = new long[header.u8() + 1];
        for (int i = 0; i < sizes.length - 1; i++) {
            if (lacing == XIPH_LACING) {
                sizes[i] = XiphLacing.readSize(header);
            } else if (lacing == FIXED_LACING) {
                sizes[i] = (laced.size() - 1L) / sizes.length;
            } else {
                int before = header.position();
                long value = variable(header);
                long bias = (1L << (7 * (header.position() - before) - 1)) - 1;
                sizes[i] = i == 0 ? value : sizes[i - 1] + value - bias;
            }
        }
        List<Payload> frames = new ArrayList<>();
        int at = header.position();
        for (int i = 0; i < sizes.length; i++) {
            long size = i < sizes.length - 1 ? sizes[i] : laced.size() - at;
            if (size < 0 || size > laced.size() - at) {
                throw header.malformed("is smaller than its frames");
            }
            frames.add(new Payload(laced.source(), laced.position() + at, (int) size));
            at += (int) size;
        }
        return frames;
    }

    private static long variable(ByteReader reader) {
        int first = reader.u8();
        int length = EbmlElement.lengthOf(first);
        if (length > 8) {
            throw reader.malformed("has a malformed header");
        }
        long value = first & (0xFF >> length);
        for (int i = 1; i < length; i++) {
            value = value << 8 | reader.u8();
        }
        return value;
    }
}
