package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a move or a trim acts on, and how far it may go, when clips depend on others. */
public final class RelatedTiming {
    private static final TimeRange ANYWHERE = new TimeRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final LaneLayout layout;

    public RelatedTiming(LaneLayout layout) {
        this.layout = layout;
    }

    /** The clips to move when these are dragged, in order of start. One that cannot move alone moves its ancestor. */
    public List<PlacedClip> movers(List<PlacedClip> clips) {
        Map<String, PlacedClip> movers = new LinkedHashMap<>();
        for (PlacedClip clip : clips) {
            PlacedClip mover = clip;
            PlacedClip parent = layout.parentOf(mover);
            while (parent != null && relation(mover) != Relation.INCLUDED) {
                mover = parent;
                parent = layout.parentOf(mover);
            }
            movers.put(mover.key(), mover);
        }
        List<PlacedClip> topmost = new ArrayList<>(movers.values());
        topmost.removeIf(clip -> descendsFrom(clip, movers.keySet()));
        topmost.sort(Comparator.comparingDouble(PlacedClip::start));
        return topmost;
    }

    /** As much of a move as leaves the {@link #movers} in the recording and inside their parents. */
    public double allowedShift(List<PlacedClip> movers, double seconds) {
        double shift = TimingEdits.allowedShift(layout, movers, seconds);
        for (PlacedClip clip : movers) {
            PlacedClip parent = layout.parentOf(clip);
            if (parent != null) {
                shift = new TimeRange(
                                Math.min(0, parent.start() - clip.start()), Math.max(0, parent.end() - clip.end()))
                        .clamp(shift);
            }
        }
        return shift;
    }

    /** The clip or ancestor whose own time this edge is; null between even shares, where no one sets it. */
    public @Nullable PlacedClip edgeOwner(PlacedClip clip, boolean start) {
        PlacedClip parent = layout.parentOf(clip);
        Relation relation = relation(clip);
        if (parent == null || relation == Relation.INCLUDED) {
            return clip;
        }
        if (relation == Relation.ASSOCIATION || neighbour(clip, start) == null) {
            return edgeOwner(parent, start);
        }
        return relation == Relation.TIME_SUBDIVISION ? clip : null;
    }

    /** Whether an edge is the clip's own to set. */
    public boolean ownsEdge(PlacedClip clip, boolean start) {
        PlacedClip owner = edgeOwner(clip, start);
        return owner != null && owner.key().equals(clip.key());
    }

    /** Where an edge that the clip owns may go. */
    public TimeRange limits(PlacedClip clip, boolean start) {
        PlacedClip parent = layout.parentOf(clip);
        PlacedClip neighbour = neighbour(clip, start);
        if (neighbour != null && relation(clip) == Relation.TIME_SUBDIVISION) {
            TimeRange both = clip.span().union(neighbour.span());
            return new TimeRange(both.start() + TimingEdits.MIN_LENGTH, both.end() - TimingEdits.MIN_LENGTH);
        }
        return parent == null ? ANYWHERE : parent.span();
    }

    /**
     * The {@link #edgeOwner}, with that edge as near to a time as it may go.
     *
     * @throws InputException if the edge has no owner
     */
    public Clip trimmed(PlacedClip clip, boolean start, double time) {
        PlacedClip owner = edgeOwner(clip, start);
        if (owner == null) {
            throw InputException.malformed(Location.NONE, "these clips share their parent's time evenly");
        }
        double edge = limits(owner, start).clamp(time);
        return start ? TimingEdits.startingAt(layout, owner, edge) : TimingEdits.endingAt(layout, owner, edge);
    }

    /** The clip with an edge at a time, then the sibling that shares that edge, and the descendants of both. */
    public List<PlacedClip> previewTrim(PlacedClip clip, boolean start, double time) {
        List<PlacedClip> previews = new ArrayList<>();
        preview(clip, start ? new TimeRange(time, clip.end()) : new TimeRange(clip.start(), time), previews);
        PlacedClip other = relation(clip) == Relation.TIME_SUBDIVISION ? neighbour(clip, start) : null;
        if (other != null) {
            preview(other, start ? new TimeRange(other.start(), time) : new TimeRange(time, other.end()), previews);
        }
        return previews;
    }

    /** Adds a clip as it would lie in {@code span}, and then its descendants. */
    public void preview(PlacedClip clip, TimeRange span, List<PlacedClip> previews) {
        previews.add(new PlacedClip(clip.clip(), span.start(), span.end(), clip.row(), false));
        boolean moved = Math.abs(span.length() - clip.span().length()) < Seconds.TOLERANCE;
        double scale = moved || clip.end() == clip.start()
                ? 1
                : span.length() / clip.span().length();
        for (Lane lane : layout.lanes()) {
            if (!Hierarchy.isParentTrack(layout.laneOf(clip).track(), lane.track())) {
                continue;
            }
            List<PlacedClip> children = lane.childrenOf(clip);
            boolean stay = !moved
                    && children.stream()
                            .allMatch(child ->
                                    !isSymbolic(child) && child.end() > span.start() && child.start() < span.end());
            boolean tiles = lane.track().relation() == Relation.TIME_SUBDIVISION;
            for (PlacedClip child : children) {
                double from = stay ? span.clamp(child.start()) : span.start() + (child.start() - clip.start()) * scale;
                double to = stay ? span.clamp(child.end()) : span.start() + (child.end() - clip.start()) * scale;
                preview(
                        child,
                        new TimeRange(
                                tiles && child.start() == clip.start() ? span.start() : from,
                                tiles && child.end() == clip.end() ? span.end() : to),
                        previews);
            }
        }
    }

    private boolean descendsFrom(PlacedClip clip, Set<String> keys) {
        PlacedClip parent = layout.parentOf(clip);
        return parent != null && (keys.contains(parent.key()) || descendsFrom(parent, keys));
    }

    private @Nullable PlacedClip neighbour(PlacedClip clip, boolean before) {
        PlacedClip parent = layout.parentOf(clip);
        List<PlacedClip> siblings =
                parent == null ? List.of() : layout.laneOf(clip).childrenOf(parent);
        int index = siblings.indexOf(clip);
        int wanted = index + (before ? -1 : 1);
        return index >= 0 && wanted >= 0 && wanted < siblings.size() ? siblings.get(wanted) : null;
    }

    private boolean isSymbolic(PlacedClip clip) {
        Relation relation = relation(clip);
        return relation != null && relation.isSymbolic();
    }

    private @Nullable Relation relation(PlacedClip clip) {
        return layout.laneOf(clip).track().relation();
    }
}
