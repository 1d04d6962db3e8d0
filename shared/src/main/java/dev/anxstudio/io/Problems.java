package dev.anxstudio.io;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what lenient readers and lossy writers have to report. It keeps the first problems and counts the rest. */
public final class Problems {
    private static final int MAX_KEPT = 200;

    private final String file;
    private final Tally tally;

    public Problems() {
        this("", new Tally());
    }

    private Problems(String file, Tally tally) {
        this.file = file;
        this.tally = tally;
    }

    /** A view that adds to this collection, and names {@code name} as the file. */
    public Problems inFile(String name) {
        return new Problems(name, tally);
    }

    /** The file that this view is about; empty if none was named. */
    public String file() {
        return file;
    }

    /** Reports something that is allowed but surprising, or that could not be carried over. */
    public void warn(Location location, String message) {
        add(new Problem(file, location, message, false));
    }

    /** Reports a break of the format's rules. The message also says what was done about it. */
    public void violation(Location location, String message) {
        tally.violated = true;
        add(new Problem(file, location, message, true));
    }

    /**
     * Reports something that the input holds and that is not read. It is a warning, which a check counts as failure.
     * The styling of text that is kept, and comments that have no time, take a plain {@link #warn}.
     */
    public void leftOut(Location location, String message) {
        tally.leftOut = true;
        warn(location, message);
    }

    public boolean hasLeftOut() {
        return tally.leftOut;
    }

    public boolean hasViolations() {
        return tally.violated;
    }

    /** The problems in the order found, each once. If some were not kept, a last entry says how many. */
    public List<Problem> list() {
        List<Problem> all = new ArrayList<>(tally.kept);
        if (tally.dropped > 0) {
            all.add(new Problem(file, Location.NONE, tally.dropped + " more problems are not shown", false));
        }
        return all;
    }

    private void add(Problem problem) {
        if (tally.kept.size() < MAX_KEPT) {
            tally.kept.add(problem);
        } else if (!tally.kept.contains(problem)) {
            tally.dropped++;
        }
    }

    private static final class Tally {
        final Set<Problem> kept = new LinkedHashSet<>();
        int dropped;
        boolean violated;
        boolean leftOut;
    }
}
