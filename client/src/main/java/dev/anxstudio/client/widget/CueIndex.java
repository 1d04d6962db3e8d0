package dev.anxstudio.client.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Cues in order of start, and which of them are active. Asking again costs nothing until the answer changes. */
final class CueIndex {
    static final CueIndex NONE = new CueIndex(List.of());

    /** A media element keeps microseconds, so a seek to a cue's start can land just short of it. */
    static final double TOLERANCE_SECONDS = 1e-4;

    /** "Previous" means the start of this cue only once it has played this long, as on a CD player. */
    private static final double RESTART_SECONDS = 2;

    private final List<TimelineCue> all;
    private List<TimelineCue> active = List.of();
    private double validFrom = Double.NaN;
    private double validUntil = Double.NaN;

    CueIndex(List<TimelineCue> all) {
        this.all = all;
    }

    List<TimelineCue> all() {
        return all;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    CueIndex where(Predicate<TimelineCue> wanted) {
        List<TimelineCue> kept = new ArrayList<>();
        for (TimelineCue cue : all) {
            if (wanted.test(cue)) {
                kept.add(cue);
            }
        }
        return new CueIndex(kept);
    }

    List<TimelineCue> activeAt(double seconds) {
        double time = seconds + TOLERANCE_SECONDS;
        if (time >= validFrom && time < validUntil) {
            return active;
        }
        active = new ArrayList<>();
        validFrom = Double.NEGATIVE_INFINITY;
        validUntil = Double.POSITIVE_INFINITY;
        for (TimelineCue cue : all) {
            if (cue.start() > time) {
                validUntil = Math.min(validUntil, cue.start());
                break;
            }
            if (cue.end() > time) {
                active.add(cue);
                validUntil = Math.min(validUntil, cue.end());
            }
            validFrom = Math.max(validFrom, cue.end() > time ? cue.start() : cue.end());
        }
        return active;
    }

    /** Where one of these cues is in the list. */
    int positionOf(TimelineCue cue) {
        int low = 0;
        int high = all.size() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (all.get(middle).index() < cue.index()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Where a cue of an earlier version of the list is now, or else the last one that starts no later. */
    int positionNear(TimelineCue former) {
        int position = 0;
        for (int i = 0; i < all.size() && all.get(i).start() <= former.start(); i++) {
            position = i;
            if (all.get(i).start() == former.start() && all.get(i).track().equals(former.track())) {
                break;
            }
        }
        return position;
    }

    @Nullable
    TimelineCue after(double seconds) {
        for (TimelineCue cue : all) {
            if (cue.start() > seconds + TOLERANCE_SECONDS) {
                return cue;
            }
        }
        return null;
    }

    @Nullable
    TimelineCue before(double seconds) {
        TimelineCue found = null;
        for (TimelineCue cue : all) {
            found = cue.start() < seconds - RESTART_SECONDS ? cue : found;
        }
        return found;
    }

    /** Whether two lists hold the very same cues. */
    static boolean same(List<TimelineCue> first, List<TimelineCue> second) {
        boolean same = first.size() == second.size();
        for (int i = 0; same && i < first.size(); i++) {
            same = first.get(i).index() == second.get(i).index();
        }
        return same;
    }
}
