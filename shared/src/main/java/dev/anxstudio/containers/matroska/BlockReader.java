package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Omissions;
import org.jspecify.annotations.Nullable;

/**
 * Reads blocks in the order of the file. It steps into clusters rather than over them, so it needs no sizes for them,
 * and after damage it goes on at the next cluster.
 */
final class BlockReader {
    private static final String CLUSTER_MAGIC = "\037C\266u";
    private static final int SCAN_SIZE = 256;

    private final SegmentLayout segment;
    private final ByteSource source;
    private final Problems problems;
    private long position;
    private long clusterStart;
    private long clusterEnd = EbmlElement.OPEN;
    private long clusterTime;

    /** Starts at a cluster. */
    BlockReader(SegmentLayout segment, long position, Problems problems) {
        this.segment = segment;
        this.source = segment.source();
        this.position = position;
        this.clusterStart = position;
        this.problems = problems;
    }

    /** Where the cluster of the block last read begins. */
    long clusterStart() {
        return clusterStart;
    }

    /** Passes over the rest of that cluster, if its size is known. */
    void leaveCluster() {
        if (clusterEnd <= source.length()) {
            position = Math.max(position, clusterEnd);
        }
    }

    @Nullable
    Block next() {
        while (position < source.length()) {
            EbmlElement element = EbmlElement.at(source, position);
            try {
                Block block = element == null ? null : take(element);
                if (block != null) {
                    return block;
                }
                if (element == null) {
                    recover("this is no element");
                }
            } catch (InputException e) {
                if (e.kind() != InputException.Kind.MALFORMED) {
                    throw e;
                }
                recover(e.reason());
            }
        }
        if (segment.isTruncated()) {
            Omissions.truncated(source, problems);
        }
        return null;
    }

    /** Moves past the element or into it, and returns it if it is a block. */
    private @Nullable Block take(EbmlElement element) {
        if (element.id() == EbmlId.CLUSTER) {
            clusterStart = element.start();
            clusterEnd = element.end();
            position = element.body();
            return null;
        }
        if (element.id() == EbmlId.EBML) {
            problems.leftOut(element.location(), "a second recording follows in the same file; it is left out");
            position = source.length();
            return null;
        }
        if (element.end() > source.length() || (element.start() < clusterEnd && element.end() > clusterEnd)) {
            throw InputException.malformed(element.location(), "an element is larger than what holds it");
        }
        Block block = null;
        switch (element.id()) {
            case EbmlId.SIMPLE_BLOCK, EbmlId.BLOCK_GROUP -> block = Block.read(element, clusterTime);
            case EbmlId.TIMESTAMP -> clusterTime = timestamp(element);
            case EbmlId.VOID, EbmlId.CRC_32, EbmlId.POSITION, EbmlId.PREV_SIZE, EbmlId.SILENT_TRACKS -> {}
            case EbmlId.CUES,
                    EbmlId.TAGS,
                    EbmlId.CHAPTERS,
                    EbmlId.ATTACHMENTS,
                    EbmlId.SEEK_HEAD,
                    EbmlId.INFO,
                    EbmlId.TRACKS -> {}
            default -> throw InputException.malformed(element.location(), "an element is of an unknown kind");
        }
        position = element.end();
        return block;
    }

    private long timestamp(EbmlElement element) {
        long time = element.unsigned();
        if (time > Long.MAX_VALUE / 4 / segment.timestampScale()) {
            throw InputException.malformed(element.location(), "a cluster has an impossible time");
        }
        return time;
    }

    private void recover(String reason) {
        long damage = position;
        position = findCluster(position + 1);
        if (position < source.length()) {
            problems.violation(Location.atByte(damage), reason + "; reading goes on at the next cluster");
        } else {
            Omissions.truncated(source, problems);
        }
    }

    private long findCluster(long from) {
        for (long start = from; start < source.length(); start += SCAN_SIZE - CLUSTER_MAGIC.length()) {
            byte[] bytes = source.readUpTo(start, SCAN_SIZE);
            for (int i = 0; i < bytes.length; i++) {
                if (bytes[i] == 0x1F && ByteReader.matches(bytes, i, CLUSTER_MAGIC)) {
                    return start + i;
                }
            }
        }
        return source.length();
    }
}
