package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.structure.ChildTimes;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.document.structure.ParentFinder;
import dev.anxstudio.edit.item.TrackItem;
import dev.anxstudio.time.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Completes one step of a draft so that the relations between tracks hold: from the top of the hierarchy down, each
 * clip that the step placed gets its parent, siblings are fitted, and the children of what moved are carried along.
 * Edits, merges and undo all end here, so none of them needs to know the rules.
 */
final class DependentClips {
    private final Draft draft;
    private final StepOrigin origin;
    private final TrackIndex index;
    private final ChildTimes times;

    /** The clips that the step itself added, removed, retimed or moved to another track or parent. */
    private final Set<String> placed = new LinkedHashSet<>();

    /** The groups that wait to be fitted, and whether the step itself placed any of their clips. */
    private final Map<Siblings, Boolean> unfitted = new LinkedHashMap<>();

    private final Map<String, ParentFinder> finders = new HashMap<>();
    private final Set<String> followers = new HashSet<>();

    /** The children that one clip has on one track. */
    private record Siblings(String parent, String track) {}

    DependentClips(Draft draft, StepOrigin origin) {
        this.draft = draft;
        this.origin = origin;
        this.index = draft.index();
        this.times = new ChildTimes(draft.document().timeline());
    }

    /** Returns the keys of the clips that changed only because an ancestor did. */
    Set<String> settle() {
        collectPlaced();
        int deepest = 0;
        for (String track : index.keys()) {
            deepest = Math.max(deepest, index.depth(track));
        }
        for (int depth = 0; depth <= deepest; depth++) {
            for (String key : new ArrayList<>(placed)) {
                Clip clip = draft.clips.get(key);
                if (clip != null && index.depth(clip.track()) == depth) {
                    link(clip);
                }
            }
            fitAt(depth);
            for (String key : new ArrayList<>(draft.clips.step().keySet())) {
                Clip clip = draft.clips.get(key);
                Clip before = draft.clips.before(key);
                if (clip != null && before != null && depth < deepest && index.depth(clip.track()) == depth) {
                    carryChildren(before, clip);
                }
            }
        }
        return followers;
    }

    private void collectPlaced() {
        draft.clips.step().forEach((key, before) -> {
            Clip clip = draft.clips.get(key);
            if (before == null || clip == null || !samePlace(before, clip)) {
                placed.add(key);
                if (before != null && !before.parent().isEmpty()) {
                    unfitted.put(new Siblings(before.parent(), before.track()), true);
                }
            }
            if (clip == null) {
                draft.children(key).forEach(orphan -> placed.add(orphan.key()));
            }
        });
        draft.tracks.step().forEach((key, before) -> {
            TrackItem track = draft.tracks.get(key);
            if (before != null && track != null && !sameRelation(before.track(), track.track())) {
                for (Clip clip : draft.clips.all()) {
                    if (clip.track().equals(key)) {
                        placed.add(clip.key());
                    }
                }
            }
        });
    }

    private void link(Clip clip) {
        Relation relation = relation(clip.track());
        if (relation == null) {
            set(clip.withParent(""));
            return;
        }
        Clip parent = draft.clips.get(clip.parent());
        parent = parent != null && isParentTrack(parent.track(), clip.track()) ? parent : null;
        Clip linked = parent == null ? clip : rebased(clip, parent, relation);
        if (parent == null || (!moved(parent) && !touches(linked, parent))) {
            Clip found = finders.computeIfAbsent(
                            index.parentKey(clip.track()),
                            track -> new ParentFinder(
                                    draft.clips.all(), track, draft.document().timeline()))
                    .parentOf(linked);
            parent = found != null ? found : parent;
        }
        parent = parent != null ? parent : revived(clip);
        if (parent != null) {
            set(linked.withParent(parent.key()));
            unfitted.put(new Siblings(parent.key(), clip.track()), true);
        }
    }

    /** A clip whose author saw its parent elsewhere, placed in the parent as that is now. */
    private Clip rebased(Clip clip, Clip parent, Relation relation) {
        Interval seen = origin.parentExtentSeenBy(clip.key());
        Interval now = times.extent(parent);
        if (seen == null || seen.equals(now)) {
            return clip;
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

    /** Brings back the deleted ancestors of a clip that someone added or edited meanwhile, and returns its parent. */
    private @Nullable Clip revived(Clip clip) {
        if (!origin.revivesParents() || clip.parent().isEmpty() || draft.clips.get(clip.parent()) != null) {
            return null;
        }
        Clip parent = draft.clips.before(clip.parent());
        parent = parent != null ? parent : draft.deletedClip(clip.parent());
        if (parent == null || !isParentTrack(parent.track(), clip.track())) {
            return null;
        }
        draft.clips.set(parent.key(), parent);
        if (revived(parent) == null) {
            origin.revived(parent);
        }
        return parent;
    }

    private void fitAt(int depth) {
        for (Siblings group : new ArrayList<>(unfitted.keySet())) {
            if (index.depth(group.track) == depth) {
                fit(group, Boolean.TRUE.equals(unfitted.remove(group)));
            }
        }
    }

    private void fit(Siblings group, boolean wasPlaced) {
        Clip parent = draft.clips.get(group.parent);
        Relation relation = relation(group.track);
        if (parent == null || relation == null || !isParentTrack(parent.track(), group.track)) {
            return;
        }
        List<Clip> siblings = draft.children(group.parent);
        siblings.removeIf(clip -> !clip.track().equals(group.track));
        boolean allNew = draft.clips.before(parent.key()) == null;
        boolean allPlaced = true;
        for (Clip clip : siblings) {
            allNew &= draft.clips.before(clip.key()) == null;
            allPlaced &= placed.contains(clip.key());
        }
        // What is imported whole stays as its file had it, and what undo restores as it was.
        if (allNew || (allPlaced && origin.restores() && times.hold(relation, parent, siblings))) {
            return;
        }
        for (Clip clip : times.fitted(relation, parent, siblings, this::startWasMoved)) {
            set(clip);
            if (!wasPlaced) {
                followers.add(clip.key());
            }
        }
    }

    private void carryChildren(Clip before, Clip clip) {
        if (sameTimes(before, clip) && before.track().equals(clip.track())) {
            return;
        }
        Map<String, List<Clip>> byTrack = new LinkedHashMap<>();
        for (Clip child : draft.children(clip.key())) {
            if (!placed.contains(child.key())) {
                byTrack.computeIfAbsent(child.track(), track -> new ArrayList<>())
                        .add(child);
            } else if (isParentTrack(clip.track(), child.track())) {
                unfitted.put(new Siblings(clip.key(), child.track()), true);
            }
        }
        byTrack.forEach((from, children) -> {
            String track = isParentTrack(clip.track(), from) ? from : counterpart(from, clip.track());
            Relation relation = relation(track);
            if (relation != null) {
                for (Clip child : times.carried(relation, times.extent(before), times.extent(clip), children)) {
                    set(child.withTrack(track));
                }
                unfitted.putIfAbsent(new Siblings(clip.key(), track), false);
            }
        });
    }

    /** The track under {@code parent} that is to it what {@code track} is to its own parent; else {@code track}. */
    private String counterpart(String track, String parent) {
        List<String> peers = childTracks(index.parentKey(track), relation(track));
        List<String> candidates = childTracks(parent, relation(track));
        int position = peers.indexOf(track);
        return position >= 0 && position < candidates.size() ? candidates.get(position) : track;
    }

    private List<String> childTracks(String parent, @Nullable Relation relation) {
        List<String> tracks = index.keys();
        tracks.removeIf(track -> !index.parentKey(track).equals(parent) || relation(track) != relation);
        return tracks;
    }

    private boolean startWasMoved(Clip clip) {
        Clip before = draft.clips.before(clip.key());
        Clip parent = draft.clips.get(clip.parent());
        boolean wasSet =
                before != null && placed.contains(clip.key()) && !before.start().equals(clip.start());
        return before == null || wasSet || (parent != null && !before.parent().equals(parent.key()));
    }

    private boolean moved(Clip clip) {
        Clip before = draft.clips.before(clip.key());
        return before == null || !sameTimes(before, clip);
    }

    private boolean touches(Clip clip, Clip parent) {
        Interval extent = times.extent(clip);
        return times.extent(parent).contains(extent.start())
                || (clip.end() != null && times.extent(parent).overlaps(extent));
    }

    private boolean isParentTrack(String candidateKey, String childKey) {
        ClipTrack candidate = index.track(candidateKey);
        ClipTrack child = index.track(childKey);
        return candidate != null && child != null && Hierarchy.isParentTrack(candidate, child);
    }

    private @Nullable Relation relation(String trackKey) {
        ClipTrack track = index.track(trackKey);
        return track == null ? null : track.relation();
    }

    private void set(Clip clip) {
        if (!clip.equals(draft.clips.get(clip.key()))) {
            draft.clips.set(clip.key(), clip);
        }
    }

    private static boolean sameRelation(ClipTrack one, ClipTrack other) {
        return one.parent().equals(other.parent()) && one.relation() == other.relation();
    }

    private static boolean samePlace(Clip one, Clip other) {
        return sameTimes(one, other)
                && one.track().equals(other.track())
                && one.parent().equals(other.parent());
    }

    private static boolean sameTimes(Clip one, Clip other) {
        return one.start().equals(other.start()) && Objects.equals(one.end(), other.end());
    }
}
