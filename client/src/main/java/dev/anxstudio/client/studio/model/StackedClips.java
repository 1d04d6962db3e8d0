package dev.anxstudio.client.studio.model;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.collections.ListDifference;
import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Project;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Where one track's clips lie: in order of start, with those that overlap stacked in rows. Immutable. */
public final class StackedClips {
    /** The length drawn for a last clip that has no end and starts after the recording's. */
    private static final double OPEN_SECONDS = 1;

    /** A project's own order differs where it has clock times, which it lists after all others. */
    public static final Comparator<PlacedClip> ORDER = (one, other) -> one.start() == other.start()
            ? Project.BY_START.compare(one.clip(), other.clip())
            : Double.compare(one.start(), other.start());

    final Axis axis;
    final ChunkedList<PlacedClip> clips;

    /** For each clip, the latest end among it and those before it. It rises, so it can be bisected. */
    private final double[] reach;

    /** These repeat what the clips hold, for a drawing of 100,000 that cannot afford to visit each. */
    private final double[] starts;

    private final boolean[] overlapping;

    final int rows;
    final int overlaps;

    /**
     * All that places a clip, besides the clips.
     *
     * @param coded whether the track has a vocabulary, so that a point is drawn as it is counted: with no length
     */
    record Axis(Timeline timeline, double recordingEnd, boolean coded) {

        /** The clip as if nothing overlapped or followed it. */
        PlacedClip alone(Clip clip) {
            double start = timeline.seconds(clip.start()).toDouble();
            Timestamp ownEnd = clip.end();
            double end = ownEnd == null ? start : timeline.seconds(ownEnd).toDouble();
            return new PlacedClip(clip, start, Math.max(start, end), 0, false);
        }

        List<PlacedClip> alone(List<Clip> clips) {
            List<PlacedClip> placed = new ArrayList<>(clips.size());
            clips.forEach(clip -> placed.add(alone(clip)));
            return placed;
        }

        boolean isOpen(Clip clip) {
            return clip.end() == null && !(coded && ClipCollector.isMarkedAsPoint(clip));
        }
    }

    private StackedClips(StackedClips places, ChunkedList<PlacedClip> clips) {
        this.clips = clips;
        axis = places.axis;
        reach = places.reach;
        starts = places.starts;
        overlapping = places.overlapping;
        rows = places.rows;
        overlaps = places.overlaps;
    }

    /** Stacks clips that are in order. One that is already where it belongs stays the same object. */
    private StackedClips(Axis axis, List<PlacedClip> sorted) {
        this.axis = axis;
        int count = sorted.size();
        starts = new double[count];
        reach = new double[count];
        overlapping = new boolean[count];
        Arrays.setAll(starts, i -> sorted.get(i).start());
        List<PlacedClip> placed = new ArrayList<>(count);
        double[] rowEnds = new double[Lane.MAX_ROWS];
        Arrays.fill(rowEnds, Double.NEGATIVE_INFINITY);
        int lowest = 0;
        int covered = 0;
        for (int i = 0; i < count; i++) {
            PlacedClip clip = sorted.get(i);
            double start = starts[i];
            double end = axis.isOpen(clip.clip()) ? openEnd(start) : clip.end();
            int row = 0;
            while (row < Lane.MAX_ROWS - 1 && rowEnds[row] > start) {
                row++;
            }
            rowEnds[row] = Math.max(rowEnds[row], end);
            lowest = Math.max(lowest, row);
            boolean underEarlier = i > 0 && reach[i - 1] > start;
            covered += underEarlier ? 1 : 0;
            reach[i] = i == 0 ? end : Math.max(reach[i - 1], end);
            overlapping[i] = underEarlier || (i + 1 < count && end > starts[i + 1]);
            boolean same = end == clip.end() && row == clip.row() && overlapping[i] == clip.overlapping();
            placed.add(same ? clip : new PlacedClip(clip.clip(), start, end, row, overlapping[i]));
        }
        clips = ChunkedList.of(placed);
        rows = lowest + 1;
        overlaps = covered;
    }

    static StackedClips of(Axis axis, List<Clip> clips) {
        return new StackedClips(axis, ChunkedList.sorted(axis.alone(clips), ORDER));
    }

    /** After an edit of this track's clips. One that moves none of them, as typing does, visits no others. */
    StackedClips after(ListDifference<Clip> edit) {
        List<PlacedClip> removed = axis.alone(edit.removed());
        if (!keepsPlaces(edit)) {
            return new StackedClips(axis, clips.updated(removed, axis.alone(edit.added()), ORDER));
        }
        List<PlacedClip> added = new ArrayList<>();
        for (int i = 0; i < removed.size(); i++) {
            PlacedClip old = clips.get(Collections.binarySearch(clips, removed.get(i), ORDER));
            added.add(new PlacedClip(edit.added().get(i), old.start(), old.end(), old.row(), old.overlapping()));
        }
        return new StackedClips(this, clips.updated(removed, added, ORDER));
    }

    /** The index of the first clip that ends at or after a time. */
    public int firstReaching(double time) {
        return firstIndex(i -> reach[i] >= time);
    }

    /** The index of the first clip that starts after a time. */
    public int firstAfter(double time) {
        return firstIndex(i -> starts[i] > time);
    }

    public double start(int index) {
        return starts[index];
    }

    /** The latest end up to this clip, which is its own unless it is {@link #isOverlapping}. */
    public double reach(int index) {
        return reach[index];
    }

    public boolean isOverlapping(int index) {
        return overlapping[index];
    }

    private boolean keepsPlaces(ListDifference<Clip> edit) {
        return edit.onlyReplaces((old, now) -> old.key().equals(now.key())
                && old.start().equals(now.start())
                && Objects.equals(old.end(), now.end())
                && axis.isOpen(old) == axis.isOpen(now));
    }

    /** A clip that starts at the same moment does not end an open one, but overlaps it. */
    private double openEnd(double start) {
        int next = firstAfter(start);
        if (next < starts.length) {
            return starts[next];
        }
        return axis.recordingEnd() > start ? axis.recordingEnd() : start + OPEN_SECONDS;
    }

    /** Bisects for the first index from which on a condition holds. */
    private int firstIndex(IntPredicate holds) {
        int low = 0;
        int high = starts.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
