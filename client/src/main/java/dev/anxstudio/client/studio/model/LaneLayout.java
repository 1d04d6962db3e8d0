package dev.anxstudio.client.studio.model;

import dev.anxstudio.collections.ListDifference;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.document.structure.TrackTree;
import dev.anxstudio.edit.Project;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A project's clips laid out in lanes. The layout after an edit is made of the one before and the clips that differ. */
public final class LaneLayout {
    /** The number of track colours that the style sheet defines. */
    public static final int COLOURS = 8;

    /** What a project with no media shows beyond its last clip. */
    private static final double SPARE_SECONDS = 30;

    private final Timeline timeline;
    private final List<Lane> lanes = new ArrayList<>();
    private final Map<String, Lane> byName = new HashMap<>();
    private final TrackTree tree;
    private final ClipFlags flags = new ClipFlags(this);

    /** The names of the tracks that lie in a folded branch, below its first. */
    private final Set<String> foldedAway = new HashSet<>();

    private final Project project;
    private final TimeRange extent;

    /**
     * Lays a project out.
     *
     * @param media the range that the imports cover, or null if there are none
     * @param earlier the layout before the last edit, whose untouched lanes are taken over
     */
    public LaneLayout(Project project, @Nullable TimeRange media, @Nullable LaneLayout earlier) {
        this.project = project;
        timeline = project.document().timeline();
        double basetime = timeline.basetime().toDouble();
        ListDifference<Clip> edit = earlier == null
                ? new ListDifference<>(List.of(), List.of())
                : project.clips().since(earlier.project.clips(), Project.BY_START);
        Map<String, List<Clip>> removed = byTrack(edit.removed());
        Map<String, List<Clip>> added = byTrack(edit.added());
        Map<String, List<Clip>> allClips = null;
        TimeRange all = media == null ? new TimeRange(basetime, basetime) : media;
        double recordingEnd = all.end();
        double last = recordingEnd;
        double first = all.start();
        List<ClipTrack> tracks = project.tracks();
        tree = new TrackTree(tracks.isEmpty() ? List.of(ClipTrack.named(Clip.DEFAULT_TRACK)) : tracks);
        int families = 0;
        for (ClipTrack track : tree.tracks()) {
            Lane parent = byName.get(track.parent());
            TrackColour colour =
                    (parent == null ? new TrackColour(families++ % COLOURS, "") : parent.colour()).or(track.colour());
            Vocabulary vocabulary = project.document().vocabulary(track.vocabulary());
            StackedClips.Axis axis = new StackedClips.Axis(timeline, recordingEnd, vocabulary != null);
            Lane lane = earlier == null ? null : earlier.lane(track.name());
            if (lane != null && lane.shows(track, colour, vocabulary, axis)) {
                lane = lane.after(new ListDifference<>(clipsOn(track, removed), clipsOn(track, added)));
            } else {
                allClips = allClips == null ? byTrack(project.clips()) : allClips;
                lane = new Lane(track, colour, vocabulary, StackedClips.of(axis, clipsOn(track, allClips)));
            }
            lanes.add(lane);
            byName.put(track.name(), lane);
            if (!lane.clips().isEmpty()) {
                first = Math.min(first, lane.span().start());
                last = Math.max(last, lane.span().end());
            }
        }
        extent = new TimeRange(first, media == null || last <= first ? last + SPARE_SECONDS : last);
    }

    Project project() {
        return project;
    }

    public TrackTree tree() {
        return tree;
    }

    public ClipFlags flags() {
        return flags;
    }

    /** Folds the branches of the tracks that have these keys, and no others. */
    public void fold(Set<String> keys) {
        foldedAway.clear();
        for (Lane lane : lanes) {
            String parent = lane.track().parent();
            if (lane.isDependent() && (foldedAway.contains(parent) || keys.contains(project.trackKey(parent)))) {
                foldedAway.add(lane.name());
            }
        }
    }

    public boolean isFoldedAway(Lane lane) {
        return foldedAway.contains(lane.name());
    }

    /** The lanes that have a place on the timeline, which a hidden one keeps. */
    public List<Lane> unfoldedLanes() {
        List<Lane> unfolded = new ArrayList<>(lanes);
        unfolded.removeIf(this::isFoldedAway);
        return unfolded;
    }

    /** The lanes whose clips the list and the picture show, folded or not. */
    public List<Lane> unhiddenLanes() {
        List<Lane> unhidden = new ArrayList<>(lanes);
        unhidden.removeIf(Lane::isHidden);
        return unhidden;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** All that the timeline can show: the media, and clips that lie beyond it. It is never empty. */
    public TimeRange extent() {
        return extent;
    }

    /** There is always one, so that a first clip has somewhere to go. */
    public List<Lane> lanes() {
        return lanes;
    }

    /** The lanes whose clips the timeline shows. */
    public List<Lane> visibleLanes() {
        List<Lane> visible = unfoldedLanes();
        visible.removeIf(Lane::isHidden);
        return visible;
    }

    public @Nullable Lane lane(String name) {
        return byName.get(name);
    }

    /** The lane of one of this layout's clips. */
    public Lane laneOf(PlacedClip clip) {
        return Objects.requireNonNull(lane(clip.clip().track()));
    }

    public @Nullable PlacedClip parentOf(PlacedClip clip) {
        PlacedClip parent =
                clip.clip().parent().isEmpty() ? null : clip(clip.clip().parent());
        return parent != null
                        && Hierarchy.isParentTrack(
                                laneOf(parent).track(), laneOf(clip).track())
                ? parent
                : null;
    }

    public @Nullable PlacedClip clip(String key) {
        Clip clip = project.clip(key);
        Lane lane = clip == null ? null : lane(clip.track());
        return clip == null || lane == null ? null : lane.clips().get(lane.indexOf(clip));
    }

    public Kind kindOf(Clip clip) {
        Lane lane = lane(clip.track());
        return lane == null ? Kind.NOTES : lane.kind();
    }

    /** The one text of a clip that its track's kind means. */
    public String text(Clip clip) {
        return kindOf(clip).textOf(clip);
    }

    public Clip withText(Clip clip, String text) {
        return ClipText.with(kindOf(clip), clip, text);
    }

    public String label(Clip clip) {
        return ClipText.label(kindOf(clip), clip);
    }

    public int overlaps() {
        int count = 0;
        for (Lane lane : lanes) {
            count += lane.overlaps();
        }
        return count;
    }

    /** The tracks between which clips can be moved: those that are shown and depend on none. */
    public List<String> independentNames() {
        List<String> names = new ArrayList<>();
        for (Lane lane : visibleLanes()) {
            if (!lane.isDependent()) {
                names.add(lane.name());
            }
        }
        return names;
    }

    /** A clip with no content yet. */
    public Clip blank(String track, TimeRange span) {
        return Clip.of(track, stamp(span.start()), stamp(span.end()));
    }

    /**
     * How to store a time that was found by pointing. On a clip's edge it is that edge's own time, so that clips which
     * meet on screen meet exactly; anywhere else it is rounded to the millisecond.
     */
    public Timestamp stamp(double time) {
        TimeRange near = new TimeRange(time - Seconds.TOLERANCE, time + Seconds.TOLERANCE);
        for (Lane lane : lanes) {
            for (PlacedClip placed : lane.within(near)) {
                Timestamp end = placed.clip().end();
                if (near.contains(placed.start())) {
                    return placed.clip().start();
                }
                if (end != null && near.contains(placed.end())) {
                    return end;
                }
            }
        }
        return Timestamp.of(Seconds.exact(Math.max(0, time)).max(timeline.basetime()));
    }

    private static Map<String, List<Clip>> byTrack(List<Clip> clips) {
        Map<String, List<Clip>> byTrack = new HashMap<>();
        for (Clip clip : clips) {
            byTrack.computeIfAbsent(clip.track(), name -> new ArrayList<>()).add(clip);
        }
        return byTrack;
    }

    private static List<Clip> clipsOn(ClipTrack track, Map<String, List<Clip>> byTrack) {
        return byTrack.getOrDefault(track.name(), List.of());
    }
}
