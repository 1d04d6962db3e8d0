package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.media.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * A track's edits, reduced to the one stretch of its media that they show. All is in ticks of the media.
 *
 * @param delay how long the presentation runs before the track starts
 * @param mediaStart the media time that is shown first
 * @param length how much is shown; 0 for all that there is
 * @param precision how far the length may be off, since it is stated in the movie's coarser ticks
 */
record EditList(long delay, long mediaStart, long length, long precision) {
    static final EditList NONE = new EditList(0, 0, 0, 0);
    static final int NORMAL_RATE = 0x10000;

    private static final int EMPTY = -1;

    /** Null if the edits do not show one stretch at its own speed. */
    static @Nullable EditList read(Box elst, int movieScale, int mediaScale) {
        boolean wide = elst.isWide();
        ByteReader reader = elst.read().skip(4);
        long precision = (mediaScale + (long) movieScale - 1) / movieScale;
        long delay = 0;
        long start = EMPTY;
        long length = 0;
        boolean simple = true;
        for (long left = reader.u32be(); left > 0; left--) {
            long duration = Ticks.rescale(wide ? reader.i64be() : reader.u32be(), movieScale, mediaScale);
            long mediaTime = wide ? reader.i64be() : reader.i32be();
            int rate = reader.i32be();
            if (duration < 0 || duration > Ticks.MAX - delay - length || mediaTime > Ticks.MAX) {
                throw elst.malformed("holds an impossible time");
            }
            if (mediaTime < 0) {
                delay += start == EMPTY ? duration : 0;
                simple &= start == EMPTY || left == 1 || duration == 0;
            } else if (start == EMPTY || duration > 0) {
                start = start == EMPTY ? mediaTime : start;
                simple &= rate == NORMAL_RATE && Math.abs(start + length - mediaTime) <= precision;
                length += duration;
            }
        }
        return simple ? new EditList(delay, Math.max(0, start), length, precision) : null;
    }

    /** What to add to a media time to get a time of the presentation. */
    long shift() {
        return delay - mediaStart;
    }

    /** Whether the edits end before media that ends at this time does. */
    boolean trims(long mediaEnd) {
        return length > 0 && mediaStart + length + precision <= mediaEnd;
    }
}
