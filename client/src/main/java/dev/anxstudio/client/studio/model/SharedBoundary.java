package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.edit.Edit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one clip of a track ends and the next starts. The parts of a subdivision are {@link RelatedTiming}'s. */
public record SharedBoundary(PlacedClip before, PlacedClip after) {

    /** The boundary at a clip's start or end; null if no other clip meets it there. */
    public static @Nullable SharedBoundary at(LaneLayout layout, PlacedClip clip, boolean start) {
        Lane lane = layout.laneOf(clip);
        if (lane.isDependent() && lane.track().relation() != Relation.INCLUDED) {
            return null;
        }
        double time = start ? clip.start() : clip.end();
        TimeRange near = new TimeRange(time - Seconds.TOLERANCE, time + Seconds.TOLERANCE);
        for (PlacedClip other : lane.within(near)) {
            if (near.contains(start ? other.end() : other.start())
                    && Math.min(other.span().length(), clip.span().length()) > Seconds.TOLERANCE
                    && other.clip().parent().equals(clip.clip().parent())) {
                return start ? new SharedBoundary(other, clip) : new SharedBoundary(clip, other);
            }
        }
        return null;
    }

    /** The nearest time to which it can go, leaving something of both clips. */
    public double allowed(double time) {
        return new TimeRange(before.start() + TimingEdits.MIN_LENGTH, after.end() - TimingEdits.MIN_LENGTH).clamp(time);
    }

    /** Both clips and their descendants, with the boundary at a time. The one that is held comes first. */
    public List<PlacedClip> preview(LaneLayout layout, boolean holdingAfter, double time) {
        RelatedTiming related = new RelatedTiming(layout);
        List<PlacedClip> previews =
                new ArrayList<>(related.previewTrim(holdingAfter ? after : before, holdingAfter, time));
        previews.addAll(related.previewTrim(holdingAfter ? before : after, !holdingAfter, time));
        return previews;
    }

    /** Moves it for both clips. A clip with no end of its own needs none: it lasts until the next starts. */
    public void move(Edit edit, LaneLayout layout, double time) {
        if (before.clip().end() != null) {
            edit.changeClip(TimingEdits.endingAt(layout, before, allowed(time)));
        }
        edit.changeClip(TimingEdits.startingAt(layout, after, allowed(time)));
    }

    /** Opens a gap: a later time starts the second clip there, and an earlier one ends the first. */
    public void part(Edit edit, LaneLayout layout, double time) {
        edit.changeClip(TimingEdits.endingAt(layout, before, Math.min(time, before.end())));
        if (time > after.start()) {
            edit.changeClip(TimingEdits.startingAt(layout, after, time));
        }
    }
}
