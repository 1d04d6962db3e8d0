package dev.anxstudio.client.studio.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Snaps a dragged time to the nearest clip edge or landmark, and failing those, to the nearest frame. */
public final class Snapping {
    /** Changes nothing. */
    public static final Snapping OFF = new Snapping(new double[0], new double[0], 0);

    private static final double REACH_PIXELS = 7;

    private final double[] edges;
    private final double[] frames;
    private final double reach;

    private Snapping(double[] edges, double[] frames, double reach) {
        this.edges = edges;
        this.frames = frames;
        this.reach = reach;
    }

    /**
     * Collects what there is to snap to in view.
     *
     * @param moving the keys of the clips being dragged, whose own edges are left out
     * @param landmarks the playhead, the marks and the cuts
     */
    public static Snapping in(
            Viewport view, List<Lane> lanes, Set<String> moving, List<Double> landmarks, double[] frames) {
        List<Double> found = new ArrayList<>(landmarks);
        for (Lane lane : lanes) {
            for (PlacedClip clip : lane.within(view.visible())) {
                if (!moving.contains(clip.key())) {
                    found.add(clip.start());
                    found.add(clip.end());
                }
            }
        }
        double[] edges = new double[found.size()];
        Arrays.setAll(edges, found::get);
        return new Snapping(edges, frames, REACH_PIXELS / view.pixelsPerSecond());
    }

    public double snap(double time) {
        return time + pull(time, time);
    }

    /** How much further to move a range so that the nearer of its ends snaps; 0 if neither is in reach. */
    public double pull(double start, double end) {
        double toEdge = nearest(edges, start, end);
        double best = Math.abs(toEdge) <= reach ? toEdge : nearest(frames, start, end);
        return Math.abs(best) <= reach ? best : 0;
    }

    private static double nearest(double[] targets, double start, double end) {
        double best = Double.POSITIVE_INFINITY;
        for (double target : targets) {
            double distance = Math.abs(target - start) <= Math.abs(target - end) ? target - start : target - end;
            best = Math.abs(distance) < Math.abs(best) ? distance : best;
        }
        return best;
    }
}
