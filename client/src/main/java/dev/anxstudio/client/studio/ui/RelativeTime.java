package dev.anxstudio.client.studio.ui;

/** How long ago something happened, in words. */
final class RelativeTime {
    private static final double MINUTE_MS = 60_000;
    private static final int HOUR = 60;
    private static final int DAY = 24 * HOUR;

    private RelativeTime() {}

    /** {@code just now}, {@code 5 min ago} or {@code 3 h ago}; empty after a day, when the date says more. */
    static String of(double thenMs, double nowMs) {
        int minutes = (int) ((nowMs - thenMs) / MINUTE_MS);
        if (minutes < HOUR) {
            return minutes < 1 ? "just now" : minutes + " min ago";
        }
        return minutes < DAY ? minutes / HOUR + " h ago" : "";
    }
}
