package dev.anxstudio.client.studio.model;

import java.util.List;

/** Gives media that play at once different rows, or places on the stage. Those that follow one another share one. */
public final class OverlapRows {
    /** As in a build, this much overlap still counts as following on. */
    private static final double SLACK_SECONDS = 0.1;

    private OverlapRows() {}

    public static boolean overlap(TimeRange one, TimeRange other) {
        return Math.min(one.end(), other.end()) - Math.max(one.start(), other.start()) > SLACK_SECONDS;
    }

    /** For each range, the first row in which it overlaps none of those before it. */
    public static int[] of(List<TimeRange> spans) {
        int[] rows = new int[spans.size()];
        for (int i = 0; i < rows.length; i++) {
            boolean[] taken = new boolean[i + 1];
            for (int earlier = 0; earlier < i; earlier++) {
                taken[rows[earlier]] |= overlap(spans.get(i), spans.get(earlier));
            }
            while (taken[rows[i]]) {
                rows[i]++;
            }
        }
        return rows;
    }
}
