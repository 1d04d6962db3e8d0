package dev.anxstudio.client.studio.speech;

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
record SpeechProposal(String track, List<TimeRange> spans) {
    /** Less than this beside an existing clip is the edge of an utterance that has been marked already. */
    private static final double SHORTEST_REST_SECONDS = 0.5;

    /** Utterances that overlap, as those of two files can, become one. What the track's clips cover is left out. */
    static SpeechProposal of(String track, List<TimeRange> utterances, LaneLayout layout) {
        Lane lane = layout.lane(track);
        List<TimeRange> spans = new ArrayList<>();
        for (TimeRange utterance : joined(utterances)) {
            double start = utterance.start();
            List<PlacedClip> there = lane == null ? List.of() : lane.within(utterance);
            for (PlacedClip clip : there) {
                if (clip.start() - start >= SHORTEST_REST_SECONDS) {
                    spans.add(new TimeRange(start, clip.start()));
                }
                start = Math.max(start, clip.end());
            }
            if (there.isEmpty() || utterance.end() - start >= SHORTEST_REST_SECONDS) {
                spans.add(new TimeRange(start, utterance.end()));
            }
        }
        return new SpeechProposal(track, spans);
    }

    /**
     * Puts a file's utterances on the document's axis, as far as its import uses them.
     *
     * @param fileStart where the file begins on its own axis; the utterances count from there
     */
    static List<TimeRange> placed(List<TimeRange> utterances, ImportPlacement placement, double fileStart) {
        double origin = placement.offset() + fileStart;
        List<TimeRange> placed = new ArrayList<>();
        for (TimeRange utterance : utterances) {
            TimeRange used = new TimeRange(
                    placement.span().clamp(origin + utterance.start()),
                    placement.span().clamp(origin + utterance.end()));
            if (used.length() >= UtteranceFinder.SHORTEST_SECONDS) {
                placed.add(used);
            }
        }
        return placed;
    }

    /** The name, with a number if a track that cannot take clips of its own, or is hidden, has it. */
    static String usableName(String name, LaneLayout layout) {
        String usable = name;
        for (int n = 2;
                layout.lane(usable) != null && !layout.independentNames().contains(usable);
                n++) {
            usable = name + " (" + n + ")";
        }
        return usable;
    }

    /** Returns the keys of the new clips. A new track is a transcript. */
    List<String> addTo(Edit edit, LaneLayout layout) {
        if (!spans.isEmpty() && layout.lane(track) == null) {
            edit.tracks().put(ClipTrack.named(track).withKind(ClipTrack.Kind.TRANSCRIPT));
        }
        List<Clip> clips = new ArrayList<>();
        spans.forEach(span -> clips.add(layout.blank(track, span)));
        return edit.addClips(clips);
    }

    private static List<TimeRange> joined(List<TimeRange> utterances) {
        List<TimeRange> sorted = new ArrayList<>(utterances);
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
