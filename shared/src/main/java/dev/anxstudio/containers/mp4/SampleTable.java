package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.media.codec.Pcm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of an {@code stbl} box. Readers walk them side by side, so memory does not grow with their length. */
final class SampleTable {
    /** More than a week of video at 120 frames a second. PCM, whose every frame is a sample, is not held to it. */
    private static final int MAX_SAMPLES = 100_000_000;

    private final TableEntries durations;
    private final TableEntries chunkRuns;
    private final TableEntries chunkOffsets;
    private final @Nullable TableEntries compositionOffsets;
    private final @Nullable TableEntries keyframes;
    private final @Nullable TableEntries sizes;
    private final int constantSize;
    private final boolean groupsFrames;
    private final long count;

    /** Checks that the tables are there; {@code pcmFrameSize} is 0 for any other codec. */
    SampleTable(Box stbl, int pcmFrameSize) {
        durations = TableEntries.of(stbl.require("stts"), 4, 8);
        chunkRuns = TableEntries.of(stbl.require("stsc"), 4, 12);
        Box co64 = stbl.find("co64");
        chunkOffsets = co64 != null ? TableEntries.of(co64, 4, 8) : TableEntries.of(stbl.require("stco"), 4, 4);
        Box ctts = stbl.find("ctts");
        compositionOffsets = ctts == null ? null : TableEntries.of(ctts, 4, 8);
        Box stss = stbl.find("stss");
        keyframes = stss == null ? null : TableEntries.of(stss, 4, 4);

        Box stz2 = stbl.find("stz2");
        Box sizeBox = stz2 != null ? stz2 : stbl.require("stsz");
        ByteReader header = sizeBox.read(12).skip(4);
        int stated = header.i32be();
        count = header.u32be();
        if (stz2 != null && stated != 8 && stated != 16) {
            throw InputException.unsupported(stz2.location(), "sample sizes of " + stated + " bits are not supported");
        }
        boolean constant = stz2 == null && stated != 0;
        // QuickTime gives PCM frames the size 1, whatever their real size.
        groupsFrames = constant && stated > 0 && stated <= pcmFrameSize;
        if (count > MAX_SAMPLES && !groupsFrames) {
            throw InputException.overLimit(
                    sizeBox.location(), "a track claims " + count + " samples; the limit is " + MAX_SAMPLES);
        }
        constantSize = groupsFrames ? pcmFrameSize : stated;
        sizes = constant ? null : TableEntries.of(sizeBox, 8, stz2 != null ? stated / 8 : 4);
    }

    /** Those of a track's sample entries that its chunks name; the first if they name none. */
    static List<Box> entriesInUse(Box stbl, List<Box> entries) {
        boolean[] named = new boolean[entries.size()];
        List<Box> used = new ArrayList<>();
        for (TableEntries.Cursor runs =
                        TableEntries.of(stbl.require("stsc"), 4, 12).cursor(0);
                runs.hasNext(); ) {
            runs.nextInt();
            runs.nextInt();
            int index = runs.nextInt() - 1;
            if (index >= 0 && index < named.length && !named[index]) {
                named[index] = true;
                used.add(entries.get(index));
            }
        }
        return used.isEmpty() ? entries.subList(0, 1) : used;
    }

    long count() {
        return count;
    }

    /** The decode time at which the last sample ends. */
    long duration() {
        return new Runs(durations, 0).sum(count);
    }

    /** The samples' duration, if all but the last have the same; otherwise 0. */
    int constantDuration() {
        Runs runs = new Runs(durations, 0);
        runs.sum(1);
        return runs.left >= count - 2 ? runs.value : 0;
    }

    /** The lowest composition offset, or 0 if none is negative. */
    int lowestOffset() {
        int lowest = 0;
        if (compositionOffsets != null) {
            TableEntries.Cursor cursor = compositionOffsets.cursor(0);
            for (int i = 0; i < compositionOffsets.count(); i++) {
                cursor.nextInt();
                lowest = Math.min(lowest, cursor.nextInt());
            }
        }
        return lowest;
    }

    /** The index of the last sample that is decoded at or before this time, or 0. */
    long sampleAt(long decodeTime) {
        Runs runs = new Runs(durations, 0);
        long index = 0;
        long rest = decodeTime;
        while (rest > 0 && runs.advance()) {
            if (rest < runs.left * runs.value) {
                index += rest / runs.value;
                break;
            }
            index += runs.left;
            rest -= runs.left * runs.value;
        }
        return Math.max(0, Math.min(index, count - 1));
    }

    /** The index of the last keyframe at or before this sample, or 0. */
    long keyframeAt(long index) {
        if (keyframes == null) {
            return index;
        }
        long found = 0;
        for (TableEntries.Cursor cursor = keyframes.cursor(0); cursor.hasNext(); ) {
            long keyframe = cursor.nextUnsigned() - 1;
            if (keyframe > index) {
                break;
            }
            found = Math.max(found, keyframe);
        }
        return found;
    }

    Sample.Reader read(long firstIndex) {
        return new TableReader(firstIndex);
    }

    /** A table of counts and values. Past its end, the last value goes on. */
    private static final class Runs {
        private final TableEntries.Cursor cursor;
        private final int lowest;
        long left;
        int value;

        Runs(TableEntries table, int lowest) {
            this.cursor = table.cursor(0);
            this.lowest = lowest;
        }

        boolean advance() {
            if (!cursor.hasNext()) {
                return false;
            }
            left = cursor.nextUnsigned();
            value = Math.max(lowest, cursor.nextInt());
            return true;
        }

        /** Passes over {@code samples} values and adds them up. */
        long sum(long samples) {
            long sum = 0;
            long wanted = samples;
            while (wanted > left) {
                sum += left * value;
                wanted -= left;
                if (!advance()) {
                    left = wanted;
                }
            }
            left -= wanted;
            return sum + wanted * value;
        }
    }

    private final class TableReader implements Sample.Reader {
        private final Runs durationRuns = new Runs(durations, 0);
        private final TableEntries.Cursor chunkRunCursor = chunkRuns.cursor(0);
        private final TableEntries.Cursor chunkCursor = chunkOffsets.cursor(0);
        private final @Nullable Runs offsetRuns;
        private final TableEntries.@Nullable Cursor keyframeCursor;
        private TableEntries.@Nullable Cursor sizeCursor;
        private long index;
        private long decodeTime;
        private long position;
        private long nextKeyframe = -1;
        private int chunk;
        private int nextRunChunk;
        private int samplesPerChunk;
        private int leftInChunk;

        TableReader(long first) {
            offsetRuns = compositionOffsets == null ? null : new Runs(compositionOffsets, Integer.MIN_VALUE);
            keyframeCursor = keyframes == null ? null : keyframes.cursor(0);
            nextRunChunk = chunkRunCursor.hasNext() ? chunkRunCursor.nextInt() : Integer.MAX_VALUE;
            while (index + leftInChunk <= first) {
                index += leftInChunk;
                if (!enterChunk()) {
                    index = count;
                    return;
                }
            }
            int within = (int) (first - index);
            if (sizes == null) {
                position += (long) within * constantSize;
            } else {
                sizeCursor = sizes.cursor((int) index);
                for (int i = 0; i < within; i++) {
                    position += nextSize();
                }
            }
            leftInChunk -= within;
            index = first;
            decodeTime = durationRuns.sum(first);
            if (offsetRuns != null) {
                offsetRuns.sum(first);
            }
        }

        @Override
        public @Nullable Sample next() {
            if (index >= count || (leftInChunk == 0 && !enterChunk())) {
                return null;
            }
            int taken = groupsFrames ? (int) Math.min(Math.min(leftInChunk, Pcm.PACKET_FRAMES), count - index) : 1;
            int size = nextSize() * taken;
            long duration = durationRuns.sum(taken);
            int offset = offsetRuns == null ? 0 : (int) offsetRuns.sum(1);
            Sample sample = new Sample(position, size, decodeTime, duration, offset, isKeyframe());
            position += size;
            decodeTime += duration;
            index += taken;
            leftInChunk -= taken;
            return sample;
        }

        private int nextSize() {
            return sizes == null || sizeCursor == null ? constantSize : sizeCursor.next(sizes.entrySize());
        }

        private boolean isKeyframe() {
            if (keyframeCursor == null) {
                return true;
            }
            while (nextKeyframe < index && keyframeCursor.hasNext()) {
                nextKeyframe = keyframeCursor.nextUnsigned() - 1;
            }
            return nextKeyframe == index || (index == 0 && nextKeyframe < 0);
        }

        /** Moves to the next chunk that has samples, if there is one. */
        private boolean enterChunk() {
            while (chunkCursor.hasNext()) {
                chunk++;
                while (chunk >= nextRunChunk) {
                    samplesPerChunk = chunkRunCursor.nextInt();
                    chunkRunCursor.nextInt();
                    nextRunChunk = chunkRunCursor.hasNext() ? chunkRunCursor.nextInt() : Integer.MAX_VALUE;
                }
                position = chunkCursor.nextUnsigned();
                if (chunkOffsets.entrySize() == Long.BYTES) {
                    position = position << 32 | chunkCursor.nextUnsigned();
                }
                if (samplesPerChunk > 0) {
                    leftInChunk = samplesPerChunk;
                    return true;
                }
            }
            return false;
        }
    }
}
