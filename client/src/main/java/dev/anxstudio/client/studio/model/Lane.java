package dev.anxstudio.client.studio.model;

import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.collections.ListDifference;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One track's clips in order of start, with those that overlap stacked in rows. */
public final class Lane {
    /** Deeper stacks share the last row, so that one bad import cannot fill the screen. */
    static final int MAX_ROWS = 6;

    private static final double NEW_CLIP_SECONDS = 5;
    private static final double SMALLEST_GAP = 0.1;

    private final ClipTrack track;
    private final Kind kind;
    private final TrackColour colour;
    private final VocabularyLookup vocabulary;
    private final StackedClips stack;
    private final ChunkedList<PlacedClip> clips;

    Lane(ClipTrack track, TrackColour colour, @Nullable Vocabulary vocabulary, StackedClips stack) {
        this(track, kindOf(track, stack.clips), colour, new VocabularyLookup(vocabulary), stack);
    }

    private Lane(ClipTrack track, Kind kind, TrackColour colour, VocabularyLookup vocabulary, StackedClips stack) {
        this.track = track;
        this.kind = kind;
        this.colour = colour;
        this.vocabulary = vocabulary;
        this.stack = stack;
        clips = stack.clips;
    }

    /** The lane after an edit of its clips; itself if that is empty. */
    Lane after(ListDifference<Clip> edit) {
        if (edit.isEmpty()) {
            return this;
        }
        StackedClips now = stack.after(edit);
        boolean sameKind = edit.onlyReplaces((old, clip) -> (old.caption() == null) == (clip.caption() == null)
                && old.descriptions().isEmpty() == clip.descriptions().isEmpty()
                && old.id().equals(clip.id()));
        return new Lane(track, sameKind ? kind : kindOf(track, now.clips), colour, vocabulary, now);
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

    public TrackColour colourOf(Clip clip) {
        return vocabulary.isEmpty() ? colour : colourOf(kind.textOf(clip));
    }

    /** That of the value's entry, else the one chosen for the track or its parent, else one by its place in the list. */
    public TrackColour colourOf(String value) {
        int place = isDependent() || !colour.chosen().isEmpty() ? -1 : vocabulary.indexOf(value);
        TrackColour automatic = place < 0 ? colour : new TrackColour(place % LaneLayout.COLOURS, "");
        return automatic.or(vocabulary.colourOf(value));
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

    /** Where the clips lie, by their index in {@link #clips}. */
    public StackedClips places() {
        return stack;
    }

    public int rows() {
        return stack.rows;
    }

    /** How many clips start before an earlier one has ended. */
    public int overlaps() {
        return stack.overlaps;
    }

    public ChunkedList<PlacedClip> clips() {
        return clips;
    }

    /** Whether it was made with these. */
    boolean shows(
            ClipTrack wanted, TrackColour wantedColour, @Nullable Vocabulary wantedVocabulary, StackedClips.Axis axis) {
        return track.equals(wanted)
                && wantedColour.equals(colour)
                && vocabulary.isFor(wantedVocabulary)
                && stack.axis.equals(axis);
    }

    /** From the first start to the last end. There must be a clip. */
    TimeRange span() {
        return new TimeRange(clips.get(0).start(), stack.reach(clips.size() - 1));
    }

    /** A clip's place in {@link #clips}; negative if it is not there. */
    public int indexOf(Clip clip) {
        return Collections.binarySearch(clips, stack.axis.alone(clip), StackedClips.ORDER);
    }

    /** The clips that touch the range, its two ends included. */
    public List<PlacedClip> within(TimeRange span) {
        int end = stack.firstAfter(span.end());
        List<PlacedClip> found = new ArrayList<>();
        for (int i = stack.firstReaching(span.start()); i < end; i++) {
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
        int index = stack.firstAfter(time);
        return index < clips.size() ? clips.get(index) : null;
    }

    /** The last clip that starts at or before this time. */
    public @Nullable PlacedClip upTo(double time) {
        int index = stack.firstAfter(time);
        return index > 0 ? clips.get(index - 1) : null;
    }

    /** The clip {@code offset} places on from this one, if there is one. */
    public @Nullable PlacedClip neighbour(PlacedClip clip, int offset) {
        int index = indexOf(clip.clip());
        return index >= 0 && index + offset >= 0 && index + offset < clips.size() ? clips.get(index + offset) : null;
    }

    /** Looks at this track's clips alone, so that an edit costs nothing for the lanes that it leaves untouched. */
    private static Kind kindOf(ClipTrack track, List<PlacedClip> placed) {
        List<Clip> clips = new ArrayList<>(placed.size());
        placed.forEach(clip -> clips.add(clip.clip()));
        return track.kindWith(clips);
    }
}
