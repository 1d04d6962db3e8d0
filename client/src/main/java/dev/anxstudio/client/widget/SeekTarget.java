package dev.anxstudio.client.widget;

import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.TemporalQuery;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where playback is to go and to stop. A request may come before the medium or the annotations that it refers to. */
final class SeekTarget {
    private final Consumer<String> warnings;
    private @Nullable IntervalPlayback intervals;
    private @Nullable TemporalQuery query;
    private boolean queryMayFail;
    private double pendingTime = Double.NaN;
    private double soughtTime = Double.NaN;

    SeekTarget(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Ends the playback of intervals. */
    void seek(double seconds) {
        intervals = null;
        query = null;
        pendingTime = seconds;
    }

    /** If {@code mayFail}, a query that names nothing here is passed over in silence. */
    void locate(TemporalQuery wanted, boolean mayFail) {
        query = wanted;
        queryMayFail = mayFail;
    }

    /** Whether playing has to wait, since it would begin in the wrong place. */
    boolean isPending() {
        return query != null || !Double.isNaN(pendingTime);
    }

    /** A seek that came before the annotations may have been meant for their axis, so it is made again. */
    void basetimeArrived(double basetime) {
        if (soughtTime >= basetime) {
            pendingTime = soughtTime;
        }
    }

    /** Another medium takes over from the one that was sought in. */
    void mediumReplaced() {
        pendingTime = Double.isNaN(pendingTime) ? soughtTime : pendingTime;
    }

    /** That the annotations are missing is said elsewhere, and explains why a clip cannot be found. */
    void annotationsFailed() {
        queryMayFail = true;
    }

    /** Tries to turn the query into times. Unless the annotations are {@code settled}, a failure only puts that off. */
    void resolve(AnnotationIndex annotations, boolean settled) {
        if (query == null) {
            return;
        }
        try {
            intervals = annotations.intervals(query);
            pendingTime = intervals.start();
        } catch (InputException e) {
            if (!settled) {
                return;
            }
            if (!queryMayFail) {
                warnings.accept("The link cannot be followed: " + e.reason() + ".");
            }
        }
        query = null;
    }

    /** Makes the seek that is waiting, if one is. */
    void seekIfPending(Playable playable) {
        if (!Double.isNaN(pendingTime)) {
            soughtTime = pendingTime;
            pendingTime = Double.NaN;
            playable.seek(soughtTime);
        }
    }

    /** Ends the current interval if its time has come. One that reaches the medium's end just ends with it. */
    void tick(Playable playable) {
        if (intervals == null || playable.paused()) {
            return;
        }
        double end = intervals.end();
        if (playable.currentTime() < end || !(end < playable.endTime())) {
            return;
        }
        if (intervals.advance()) {
            playable.seek(intervals.start());
        } else {
            intervals = null;
            playable.pause();
            playable.seek(end);
        }
    }
}
