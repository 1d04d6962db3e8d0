package dev.anxstudio.client.studio.live;

import dev.anxstudio.edit.sync.PeerPosition;
import java.util.Objects;

/**
 * A peer's last reported position, from which their playhead is extrapolated until the next report.
 *
 * @param atMs when it was reported, by the page's clock
 */
record PeerPlayhead(PeerPosition place, double atMs) {
    /** A playing playhead is reported again when others' estimate would be this many seconds off. */
    private static final double MAX_ERROR = 0.3;

    /** It is also repeated this often, because someone who joins is told only the last report. */
    private static final double REPEAT_MS = 2000;

    double playheadAt(double nowMs) {
        return place.playhead() + (place.playing() ? (nowMs - atMs) / 1000 : 0);
    }

    /** Whether those who know only this report need to be told of {@code actual}. */
    boolean isOutdatedBy(PeerPosition actual, double nowMs) {
        if (!place.playing() || !actual.playing()) {
            return !place.equals(actual);
        }
        return !place.selection().equals(actual.selection())
                || !Objects.equals(place.caret(), actual.caret())
                || Math.abs(playheadAt(nowMs) - actual.playhead()) > MAX_ERROR
                || nowMs - atMs >= REPEAT_MS;
    }
}
