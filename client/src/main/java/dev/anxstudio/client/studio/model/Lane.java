package dev.anxstudio.client.studio.model;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One track's clips in order of start, with those that overlap stacked in rows. */
public final class Lane {
    /** Deeper stacks share the last row, so that one bad import cannot fill the screen. */
    static final int MAX_ROWS = 6;

    /** The length drawn for a last clip that has no end and starts after the recording's. */
    private static final double OPEN_SECONDS = 1;

    private static final double NEW_CLIP_SECONDS = 5;
    private static final double SMALLEST_GAP = 0.1;

    private final ClipTrack track;
    private final Kind kind;
    private final TrackColour colour;
    private final VocabularyLookup vocabulary;
    private final List<PlacedClip> clips = new ArrayList<>();

    /** For each clip, the latest end among it and those before it. It rises, so it can be bisected. */
    private final double[] reach;

    private int rows = 1;
    private int overlaps;

    /** The clips come in order of start. */
    Lane(
            ClipTrack track,
            TrackColour colour,
            @Nullable Vocabulary vocabulary,
            List<Clip> sorted,
            Timeline timeline,
            double recordingEnd) {
        this.track = track;
        this.kind = kindOf(track, sorted);
        this.colour = colour;
        this.vocabulary = new VocabularyLookup(vocabulary);
        int count = sorted.size();
        double[] starts = new double[count];
        for (int i = 0; i < count; i++) {
            starts[i] = timeline.seconds(sorted.get(i).start()).toDouble();
        }
        reach = new double[count];
        double[] rowEnds = new double[MAX_ROWS];
        int later = 0;
        for (int i = 0; i < count; i++) {
            boolean last = i == count - 1;
            Timestamp ownEnd = sorted.get(i).end();
            double start = starts[i];
            // One that starts at the same moment does not end it, but overlaps it.
            later = Math.max(later, i);
            while (later < count && starts[later] == start) {
                later++;
            }
            double openEnd = later < count ? starts[later] : recordingEnd > start ? recordingEnd : start + OPEN_SECONDS;
            if (vocabulary != null && ClipCollector.isMarkedAsPoint(sorted.get(i))) {
                // A coded point is drawn as it is counted: with no length.
                openEnd = start;
            }
            double end = Math.max(
                    start, ownEnd == null ? openEnd : timeline.seconds(ownEnd).toDouble());
            boolean covered = i > 0 && reach[i - 1] > start;
            int row = 0;
            while (row < MAX_ROWS - 1 && rowEnds[row] > start) {
                row++;
            }
            rowEnds[row] = Math.max(rowEnds[row], end);
            rows = Math.max(rows, row + 1);
            overlaps += covered ? 1 : 0;
            reach[i] = i == 0 ? end : Math.max(reach[i - 1], end);
            clips.add(new PlacedClip(sorted.get(i), start, end, row, covered || (!last && end > starts[i + 1])));
        }
    }

    public String name() {
        return track.name();
    }

    public ClipTrack track() {
        return track;
    }

    /** The kind that the track states, else the one that its clips suggest. */
    public Kind kind() {
        return kind;
    }

    public TrackColour colour() {
        return colour;
    }

    /** That of the clip's entry in the vocabulary, else the track's. */
    public TrackColour colourOf(Clip clip) {
        return vocabulary.isEmpty() ? colour : colour.or(vocabulary.colourOf(kind.textOf(clip)));
    }

    public VocabularyLookup vocabulary() {
        return vocabulary;
    }

    public boolean isDependent() {
        return !track.parent().isEmpty();
    }

    /** The clips of this lane that belong to a clip and touch it. */
    public List<PlacedClip> childrenOf(PlacedClip parent) {
        List<PlacedClip> children = within(parent.span());
        children.removeIf(clip -> !clip.clip().parent().equals(parent.key()));
        return children;
    }

    public boolean isHidden() {
        return track.hidden();
    }

    public int rows() {
        return rows;
    }

    /** How many clips start before an earlier one has ended. */
    public int overlaps() {
        return overlaps;
    }

    public List<PlacedClip> clips() {
        return clips;
    }

    /** Whether it is what these would give. Clips that an edit did not touch stay the same objects. */
    @SuppressWarnings("ReferenceEquality")
    boolean shows(
            ClipTrack wanted, TrackColour wantedColour, @Nullable Vocabulary wantedVocabulary, List<Clip> sorted) {
        boolean same = track.equals(wanted)
                && wantedColour.equals(colour)
                && vocabulary.isFor(wantedVocabulary)
                && sorted.size() == clips.size();
        for (int i = 0; same && i < clips.size(); i++) {
            same = clips.get(i).clip() == sorted.get(i);
        }
        return same;
    }

    /** From the first start to the last end. There must be a clip. */
    TimeRange span() {
        return new TimeRange(clips.get(0).start(), reach[reach.length - 1]);
    }

    /** The clip with a key, given where it starts. */
    @Nullable
    PlacedClip find(String key, double start) {
        int first = firstIndex(i -> clips.get(i).start() >= start);
        for (int i = first; i < clips.size(); i++) {
            if (clips.get(i).key().equals(key)) {
                return clips.get(i);
            }
        }
        return null;
    }

    /** The clips that touch the range, its two ends included. */
    public List<PlacedClip> within(TimeRange span) {
        int low = firstIndex(i -> reach[i] >= span.start());
        List<PlacedClip> found = new ArrayList<>();
        for (int i = low; i < reach.length && clips.get(i).start() <= span.end(); i++) {
            if (clips.get(i).end() >= span.start()) {
                found.add(clips.get(i));
            }
        }
        return found;
    }

    /** Of the clips active at this time, the one that started last. */
    public @Nullable PlacedClip at(double time) {
        PlacedClip active = null;
        for (PlacedClip clip : within(new TimeRange(time, time))) {
            active = clip.end() > time ? clip : active;
        }
        return active;
    }

    /** A few seconds for a new clip, in the first gap from {@code time} on; null if there is none before the limit. */
    public @Nullable TimeRange room(double time, double limit) {
        double start = time;
        for (PlacedClip clip : within(new TimeRange(time, limit))) {
            if (clip.start() - start >= SMALLEST_GAP) {
                return new TimeRange(start, Math.min(start + NEW_CLIP_SECONDS, clip.start()));
            }
            start = Math.max(start, clip.end());
        }
        return limit - start < SMALLEST_GAP ? null : new TimeRange(start, Math.min(start + NEW_CLIP_SECONDS, limit));
    }

    /** The first clip that starts after this time. */
    public @Nullable PlacedClip after(double time) {
        int index = firstIndex(i -> clips.get(i).start() > time);
        return index < clips.size() ? clips.get(index) : null;
    }

    /** The last clip that starts at or before this time. */
    public @Nullable PlacedClip upTo(double time) {
        int index = firstIndex(i -> clips.get(i).start() > time);
        return index > 0 ? clips.get(index - 1) : null;
    }

    /** The clip {@code offset} places on from this one, if there is one. */
    public @Nullable PlacedClip neighbour(PlacedClip clip, int offset) {
        for (int i = 0; i < clips.size(); i++) {
            if (clips.get(i).key().equals(clip.key())) {
                return i + offset >= 0 && i + offset < clips.size() ? clips.get(i + offset) : null;
            }
        }
        return null;
    }

    /** Looks at this track's clips alone, so that an edit costs nothing for the lanes that it leaves untouched. */
    private static Kind kindOf(ClipTrack track, List<Clip> clips) {
        Kind stated = track.kind();
        return stated != null
                ? stated
                : Document.EMPTY
                        .withTracks(List.of(track))
                        .withClips(clips)
                        .trackKinds()
                        .getOrDefault(track.name(), Kind.NOTES);
    }

    /** Bisects for the first index from which on a condition holds. */
    private int firstIndex(IntPredicate holds) {
        int low = 0;
        int high = clips.size();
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
