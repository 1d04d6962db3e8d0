package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.structure.ChildTimes;
import dev.anxstudio.document.structure.ParentFinder;
import dev.anxstudio.time.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which parent a clip has that a step has placed. The parents' own times must be final. */
final class ParentLinker {
    private final Draft draft;
    private final StepOrigin origin;
    private final TrackIndex index;
    private final ChildTimes times;
    private final Map<String, ParentFinder> finders = new HashMap<>();

    ParentLinker(Draft draft, StepOrigin origin, ChildTimes times) {
        this.draft = draft;
        this.origin = origin;
        this.index = draft.index();
        this.times = times;
    }

    Clip linked(Clip clip) {
        Relation relation = index.relation(clip.track());
        if (relation == null) {
            return clip.parent().isEmpty() ? clip : clip.withParent("");
        }
        Clip parent = draft.clips.get(clip.parent());
        if (parent == null || !index.isParentTrack(parent.track(), clip.track())) {
            return origin.keepsAsIs(clip.key())
                    ? clip
                    : underClipAtItsTime(parent == null ? clip : clip.withParent(""));
        }
        if (origin.wasFitted()) {
            return rebased(clip, parent, relation);
        }
        Clip before = draft.clips.before(parent.key());
        boolean leftItsParent = before != null && sameTimes(before, parent) && !touches(clip, parent);
        return leftItsParent && !origin.keepsAsIs(clip.key()) ? underClipAtItsTime(clip) : clip;
    }

    static boolean sameTimes(Clip one, Clip other) {
        return one.start().equals(other.start()) && Objects.equals(one.end(), other.end());
    }

    private Clip underClipAtItsTime(Clip clip) {
        Clip found = clipAtTimeOf(clip);
        return found == null ? clip : clip.withParent(found.key());
    }

    private @Nullable Clip clipAtTimeOf(Clip clip) {
        return finders.computeIfAbsent(
                        index.parentKey(clip.track()),
                        track -> new ParentFinder(
                                draft.clips.all(), track, draft.document().timeline()))
                .parentOf(clip);
    }

    /** A clip whose author saw its parent elsewhere, placed in the parent as that is now. */
    private Clip rebased(Clip clip, Clip parent, Relation relation) {
        Interval seen = origin.parentExtentSeenBy(clip.key());
        Interval now = times.extent(parent);
        if (seen == null || seen.equals(now)) {
            return clip;
        }
        if (relation != Relation.ASSOCIATION && seen.start().equals(now.start()) && !touches(clip, parent)) {
            // The parent was split, and the clip lies in the other half.
            Clip half = clipAtTimeOf(clip);
            if (half != null && Objects.equals(times.extent(half).end(), seen.end())) {
                return clip.withParent(half.key());
            }
        }
        Clip mapped = times.carried(relation, seen, now, List.of(clip)).get(0);
        Clip before = draft.clips.before(clip.key());
        Clip parentBefore = draft.clips.before(parent.key());
        if (before == null || parentBefore == null) {
            return mapped;
        }
        Clip carried = times.carried(relation, times.extent(parentBefore), now, List.of(before))
                .get(0);
        return mapped.withTimes(
                clip.start().equals(before.start()) ? carried.start() : mapped.start(),
                Objects.equals(clip.end(), before.end()) ? carried.end() : mapped.end());
    }

    private boolean touches(Clip clip, Clip parent) {
        Interval extent = times.extent(clip);
        return times.extent(parent).contains(extent.start())
                || (clip.end() != null && times.extent(parent).overlaps(extent));
    }
}
