package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Ticks;
import org.jspecify.annotations.Nullable;

/** All samples of one track: those of its tables, then those of any fragments, as far as the file holds them. */
final class TrackSamples {
    /** Frames are never reordered by more than this many places. */
    private static final int MAX_REORDERING = 32;

    private final Box moov;
    private final int trackId;
    private final int pcmFrameSize;
    private final SampleTable table;
    private final boolean fragmented;
    private final Problems problems;

    /**
     * What must be known of all samples before the first is given out.
     *
     * @param end when the last to be presented ends; {@link Long#MIN_VALUE} if there are none
     * @param lowestOffset the lowest composition offset, or 0 if none is negative
     */
    record Extent(long end, int lowestOffset) {}

    TrackSamples(Box moov, Box trak, int pcmFrameSize, Problems problems) {
        this.moov = moov;
        this.trackId = id(trak);
        this.pcmFrameSize = pcmFrameSize;
        this.table = new SampleTable(trak.require("mdia", "minf", "stbl"), pcmFrameSize);
        this.fragmented = moov.find("mvex") != null;
        this.problems = problems;
    }

    static int id(Box trak) {
        return trak.require("tkhd").readAfterDates().i32be();
    }

    boolean isStill() {
        return !fragmented && table.count() <= 1;
    }

    /** The samples' duration, if it is known to be constant; otherwise 0. */
    int constantDuration() {
        return fragmented ? 0 : table.constantDuration();
    }

    Extent measure() {
        Extent tail = measure(fragmented ? 0 : Math.max(0, table.count() - MAX_REORDERING));
        // Only a truncated file lacks its last samples.
        return tail.end == Long.MIN_VALUE && !fragmented ? measure(0) : tail;
    }

    private Extent measure(long firstIndex) {
        long end = Long.MIN_VALUE;
        int lowestOffset = table.lowestOffset();
        Sample.Reader reader = read(firstIndex);
        for (Sample sample = reader.next(); sample != null; sample = reader.next()) {
            end = Math.max(end, sample.presentationTime() + sample.duration());
            lowestOffset = Math.min(lowestOffset, sample.compositionOffset());
        }
        return new Extent(end, lowestOffset);
    }

    Sample.Reader readAll() {
        return read(0);
    }

    /** Reads a fragment that has come after the rest, whose samples end at {@code decodeTime}. */
    Sample.Reader readFragment(ByteSource source, long start, long decodeTime) {
        Sample.Reader reader = new FragmentSamples(moov, source, start, trackId, pcmFrameSize, decodeTime);
        return new Sample.Reader() {
            private long total;

            @Override
            public @Nullable Sample next() {
                Sample sample = reader.next();
                if (sample != null) {
                    check(sample);
                    total += sample.size();
                    if (sample.position() < start
                            || sample.position() > source.length() - sample.size()
                            || total > source.length() - start) {
                        throw InputException.malformed(
                                Location.atByte(start), "a fragment describes media that it does not hold");
                    }
                }
                return sample;
            }
        };
    }

    /** Reads from the last keyframe that is presented at or before this time, or else from the first sample. */
    Sample.Reader readFrom(long time, int lowestOffset) {
        if (fragmented) {
            return scanTo(time, lowestOffset);
        }
        long index = table.keyframeAt(table.sampleAt(time - lowestOffset));
        for (int tries = 0; index > 0 && tries < MAX_REORDERING; tries++) {
            Sample keyframe = table.read(index).next();
            if (keyframe != null && keyframe.presentationTime() <= time) {
                return read(index);
            }
            index = table.keyframeAt(index - 1);
        }
        return read(0);
    }

    /** Fragments have no table to look in, so one pass finds the keyframe and a second stops before it. */
    private Sample.Reader scanTo(long time, int lowestOffset) {
        long keyframe = 0;
        Sample.Reader reader = read(0);
        Sample sample = reader.next();
        for (long index = 0; sample != null && sample.decodeTime() + lowestOffset <= time; index++) {
            if (sample.keyframe() && sample.presentationTime() <= time) {
                keyframe = index;
            }
            sample = reader.next();
        }
        reader = read(0);
        for (long index = 0; index < keyframe; index++) {
            reader.next();
        }
        return reader;
    }

    private Sample.Reader read(long firstIndex) {
        return new Sample.Reader() {
            private final long length = moov.source().length();
            private Sample.Reader current = table.read(firstIndex);
            private boolean fragmentsFollow = fragmented;
            private long total;

            @Override
            public @Nullable Sample next() {
                Sample sample = current.next();
                if (sample == null && fragmentsFollow) {
                    fragmentsFollow = false;
                    current = new FragmentSamples(moov, trackId, pcmFrameSize, table.duration());
                    sample = current.next();
                }
                if (sample == null) {
                    return null;
                }
                check(sample);
                if (sample.position() > length - sample.size()) {
                    Omissions.truncated(moov.source(), problems);
                    current = () -> null;
                    fragmentsFollow = false;
                    return null;
                }
                // Samples that share bytes would let a small file expand without limit.
                total += sample.size();
                if (total > length) {
                    throw moov.malformed("describes more media than the file holds");
                }
                return sample;
            }
        };
    }

    private void check(Sample sample) {
        if (sample.size() < 0 || sample.size() > Packet.MAX_SIZE) {
            throw InputException.overLimit(moov.location(), "a sample is larger than 64 MB");
        }
        if (sample.position() < 0 || sample.decodeTime() < 0 || sample.decodeTime() > Ticks.MAX) {
            throw moov.malformed("gives a sample an impossible place or time");
        }
    }
}
