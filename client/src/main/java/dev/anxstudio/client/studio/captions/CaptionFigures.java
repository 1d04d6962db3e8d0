package dev.anxstudio.client.studio.captions;

import dev.anxstudio.client.studio.model.PlacedClip;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The measures of one caption, in whole milliseconds as subtitle files hold them.
 *
 * @param gapMillis until the next caption of its track: negative if they overlap, {@link #NO_NEXT} for the last
 */
record CaptionFigures(int millis, int gapMillis, TextSize size) {
    static final int NO_NEXT = Integer.MAX_VALUE;

    /** Of one among a track's clips, which are in order of start. */
    static CaptionFigures of(List<PlacedClip> clips, int index, TextSize size) {
        PlacedClip clip = clips.get(index);
        int gap = index + 1 < clips.size()
                ? between(clip.end(), clips.get(index + 1).start())
                : NO_NEXT;
        return new CaptionFigures(between(clip.start(), clip.end()), gap, size);
    }

    static int between(double from, double to) {
        return (int) (wholeMillis(to) - wholeMillis(from));
    }

    static double wholeMillis(double seconds) {
        return Math.floor(seconds * 1000 + 0.5);
    }

    /** With its end later, or for a negative number earlier. */
    CaptionFigures extended(int byMillis) {
        return new CaptionFigures(millis + byMillis, gapMillis == NO_NEXT ? NO_NEXT : gapMillis - byMillis, size);
    }

    boolean has(CaptionFault fault, CaptionLimits limits) {
        return switch (fault) {
            case BRIEF -> millis < limits.shortestMillis();
            case LINGERING -> millis > limits.longestMillis();
            case CLOSE -> gapMillis < limits.gapMillis();
            case FAST -> millis < limits.readingMillis(size.characters());
            case WIDE -> size.longestLine() > limits.lineLength();
            case TALL -> size.lines() > limits.lines();
        };
    }

    Set<CaptionFault> faults(CaptionLimits limits) {
        Set<CaptionFault> faults = EnumSet.noneOf(CaptionFault.class);
        for (CaptionFault fault : CaptionFault.values()) {
            if (has(fault, limits)) {
                faults.add(fault);
            }
        }
        return faults;
    }

    /** Whether its times are at fault. */
    boolean isMistimed(CaptionLimits limits) {
        return has(CaptionFault.BRIEF, limits)
                || has(CaptionFault.LINGERING, limits)
                || has(CaptionFault.CLOSE, limits)
                || has(CaptionFault.FAST, limits);
    }

    boolean isFaulty(CaptionLimits limits) {
        return isMistimed(limits) || !size.fits(limits);
    }
}
