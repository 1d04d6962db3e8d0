package dev.anxstudio.client.player;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Cues in order of start, and which of them are active. Asking again costs nothing until the answer changes. */
final class Cues {
    static final Cues NONE = new Cues(List.of());

    /** A media element keeps microseconds, so a seek to a cue's start can land just short of it. */
    private static final double TOLERANCE_SECONDS = 1e-4;

    /** "Previous" means the start of this cue only once it has played this long, as on a CD player. */
    private static final double RESTART_SECONDS = 2;

    private final List<Cue> all;
    private List<Cue> active = List.of();
    private double validFrom = Double.NaN;
    private double validUntil = Double.NaN;

    Cues(List<Cue> all) {
        this.all = all;
    }

    List<Cue> all() {
        return all;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    Cues where(Predicate<Cue> wanted) {
        List<Cue> kept = new ArrayList<>();
        for (Cue cue : all) {
            if (wanted.test(cue)) {
                kept.add(cue);
            }
        }
        return new Cues(kept);
    }

    List<Cue> activeAt(double seconds) {
        double time = seconds + TOLERANCE_SECONDS;
        if (time >= validFrom && time < validUntil) {
            return active;
        }
        active = new ArrayList<>();
        validFrom = Double.NEGATIVE_INFINITY;
        validUntil = Double.POSITIVE_INFINITY;
        for (Cue cue : all) {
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
    int positionOf(Cue cue) {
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

    @Nullable
    Cue after(double seconds) {
        for (Cue cue : all) {
            if (cue.start() > seconds + TOLERANCE_SECONDS) {
                return cue;
            }
        }
        return null;
    }

    @Nullable
    Cue before(double seconds) {
        Cue found = null;
        for (Cue cue : all) {
            found = cue.start() < seconds - RESTART_SECONDS ? cue : found;
        }
        return found;
    }

    /** Whether two lists hold the very same cues. */
    static boolean same(List<Cue> first, List<Cue> second) {
        boolean same = first.size() == second.size();
        for (int i = 0; same && i < first.size(); i++) {
            same = first.get(i).index() == second.get(i).index();
        }
        return same;
    }
}
