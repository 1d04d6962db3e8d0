package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteSink;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cluster that is being filled. It holds its blocks' headers; their payloads stay where they are until written. */
final class ClusterBuffer {
    static final int KEYFRAME_FLAG = 0x80;

    private static final int BLOCK_HEADER_SIZE = 4;

    private final long time;
    private final byte[] timestamp;
    private final List<Entry> entries = new ArrayList<>();
    private long contentSize;

    private record Entry(byte[] before, Payload payload, byte[] after) {}

    ClusterBuffer(long time) {
        this.time = time;
        timestamp = new EbmlWriter().unsigned(EbmlId.TIMESTAMP, time).toBytes();
        contentSize = timestamp.length;
    }

    long time() {
        return time;
    }

    /** Whether a block at this time can say so, in its 16 bits. */
    boolean reaches(long blockTime) {
        return Math.abs(blockTime - time) <= Short.MAX_VALUE;
    }

    /** Adds a simple block, or a block group if there are {@code extras} to go in one. */
    void add(int trackNumber, long blockTime, Packet packet, @Nullable EbmlWriter extras) {
        Payload payload = packet.payload();
        int blockSize = BLOCK_HEADER_SIZE + payload.size();
        EbmlWriter before = new EbmlWriter();
        byte[] after = new byte[0];
        if (extras == null) {
            before.header(EbmlId.SIMPLE_BLOCK, blockSize);
        } else {
            // In a group, any reference marks a frame as no keyframe; 0 leaves open which frames it needs.
            after = (packet.keyframe() ? extras : extras.unsigned(EbmlId.REFERENCE_BLOCK, 0)).toBytes();
            byte[] blockHeader =
                    new EbmlWriter().header(EbmlId.BLOCK, blockSize).toBytes();
            before.header(EbmlId.BLOCK_GROUP, (long) blockHeader.length + blockSize + after.length);
            before.raw(blockHeader);
        }
        int offset = (int) (blockTime - time);
        int flags = extras == null && packet.keyframe() ? KEYFRAME_FLAG : 0;
        before.raw(new byte[] {(byte) (0x80 | trackNumber), (byte) (offset >> 8), (byte) offset, (byte) flags});
        entries.add(new Entry(before.toBytes(), payload, after));
        contentSize += (long) before.size() + payload.size() + after.length;
    }

    long contentSize() {
        return contentSize;
    }

    long size() {
        return header().length + contentSize;
    }

    void writeTo(ByteSink sink) {
        sink.write(header());
        sink.write(timestamp);
        for (Entry entry : entries) {
            sink.write(entry.before);
            entry.payload.writeTo(sink);
            if (entry.after.length > 0) {
                sink.write(entry.after);
            }
        }
    }

    private byte[] header() {
        return new EbmlWriter().header(EbmlId.CLUSTER, contentSize).toBytes();
    }
}
