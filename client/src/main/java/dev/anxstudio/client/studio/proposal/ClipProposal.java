package dev.anxstudio.client.studio.proposal;

import dev.anxstudio.client.studio.model.ImportPlacement;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.edit.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The clips that are proposed for one track, which may not exist yet.
 *
 * @param spans on the document's axis, in order
 */
public record ClipProposal(String track, List<TimeRange> spans) {
    /** Less than this beside an existing clip is the edge of something that has been marked already. */
    private static final double SHORTEST_REST_SECONDS = 0.5;

    /** Ranges that overlap, as those of two files can, become one. What the track's clips cover is left out. */
    static ClipProposal of(String track, List<TimeRange> found, LaneLayout layout) {
        Lane lane = layout.lane(track);
        List<TimeRange> spans = new ArrayList<>();
        for (TimeRange range : joined(found)) {
            double start = range.start();
            List<PlacedClip> there = lane == null ? new ArrayList<>() : lane.within(range);
            there.removeIf(clip -> clip.end() <= range.start() || clip.start() >= range.end());
            for (PlacedClip clip : there) {
                if (clip.start() - start >= SHORTEST_REST_SECONDS) {
                    spans.add(new TimeRange(start, clip.start()));
                }
                start = Math.max(start, clip.end());
            }
            if (there.isEmpty() || range.end() - start >= SHORTEST_REST_SECONDS) {
                spans.add(new TimeRange(start, range.end()));
            }
        }
        return new ClipProposal(track, spans);
    }

    /**
     * Puts what was found in a file on the document's axis, as far as its import uses it.
     *
     * @param fileStart where the file begins on its own axis; the ranges count from there
     * @param shortest the least that is kept of one
     */
    public static List<TimeRange> placed(
            List<TimeRange> found, ImportPlacement placement, double fileStart, double shortest) {
        double origin = placement.offset() + fileStart;
        List<TimeRange> placed = new ArrayList<>();
        for (TimeRange range : found) {
            TimeRange used = new TimeRange(
                    placement.span().clamp(origin + range.start()),
                    placement.span().clamp(origin + range.end()));
            if (used.length() >= shortest) {
                placed.add(used);
            }
        }
        return placed;
    }

    /** The name, with a number if a track that cannot take clips of its own, or is hidden, has it. */
    public static String usableName(String name, LaneLayout layout) {
        String usable = name;
        for (int n = 2;
                layout.lane(usable) != null && !layout.independentNames().contains(usable);
                n++) {
            usable = name + " (" + n + ")";
        }
        return usable;
    }

    /** Returns the keys of the new clips. A new track is of the same kind as {@code model}. */
    List<String> addTo(Edit edit, LaneLayout layout, ClipTrack model) {
        if (!spans.isEmpty() && layout.lane(track) == null) {
            edit.tracks().put(ClipTrack.named(track).withKind(model.kind()));
        }
        List<Clip> clips = new ArrayList<>();
        spans.forEach(span -> clips.add(layout.blank(track, span)));
        return edit.addClips(clips);
    }

    private static List<TimeRange> joined(List<TimeRange> found) {
        List<TimeRange> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparingDouble(TimeRange::start));
        List<TimeRange> joined = new ArrayList<>();
        for (TimeRange next : sorted) {
            int last = joined.size() - 1;
            joined.add(
                    last >= 0 && next.start() < joined.get(last).end()
                            ? joined.remove(last).union(next)
                            : next);
        }
        return joined;
    }
}
