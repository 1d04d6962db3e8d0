package dev.anxstudio.client.studio.model;

import dev.anxstudio.client.worker.studio.shots.ShotDetector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The places in one file where a shot may begin, in order and on its own axis, each with the strength of its evidence. */
public final class ShotBoundaries {
    public static final ShotBoundaries NONE = new ShotBoundaries(new double[0]);

    /** The strength that the lowest sensitivity asks for. The middle one asks for 1. */
    private static final double STRICTEST = 3;

    private final double[] pairs;

    private ShotBoundaries(double[] pairs) {
        this.pairs = pairs;
    }

    /** With later ones added, given as the time and the strength of each. */
    public ShotBoundaries plus(double[] later) {
        double[] all = Arrays.copyOf(pairs, pairs.length + later.length);
        System.arraycopy(later, 0, all, pairs.length, later.length);
        return new ShotBoundaries(all);
    }

    public double[] pairs() {
        return pairs.clone();
    }

    /** The times of those that count at a sensitivity from 0 to 1. */
    public double[] cuts(double sensitivity) {
        double least = 1 + Math.abs(2 * sensitivity - 1) * ((sensitivity < 0.5 ? STRICTEST : ShotDetector.WEAKEST) - 1);
        double[] times = new double[pairs.length / 2];
        int count = 0;
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i + 1] >= least) {
                times[count++] = pairs[i];
            }
        }
        return Arrays.copyOf(times, count);
    }

    /**
     * The shots that an import uses, on the document's axis, up to a time on the file's. Each starts on the first whole
     * millisecond of its first frame, since clips are stored to the millisecond.
     */
    public List<TimeRange> shots(double sensitivity, ImportPlacement placement, double until) {
        List<TimeRange> shots = new ArrayList<>();
        double start = placement.span().start();
        double end = placement.span().clamp(until + placement.offset());
        for (double cut : cuts(sensitivity)) {
            double time = Seconds.ceilMillis(cut + placement.offset());
            if (time > Seconds.ceilMillis(start) && time < end - Seconds.TOLERANCE) {
                shots.add(new TimeRange(start, time));
                start = time;
            }
        }
        if (end > start) {
            shots.add(new TimeRange(start, end));
        }
        return shots;
    }
}
