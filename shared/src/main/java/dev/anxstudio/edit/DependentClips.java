package dev.anxstudio.edit;

import static dev.anxstudio.edit.ParentLinker.sameTimes;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.structure.ChildTimes;
import dev.anxstudio.time.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Completes one step of a draft so that the relations between tracks hold: from the top of the hierarchy down, each
 * clip that the step placed gets its parent, siblings are fitted, and the children of what moved are carried along.
 * Edits, merges and undo all end here, so none of them needs to know the rules.
 */
final class DependentClips {
    /** The clips that changed only because an ancestor did. */
    final Set<String> followers = new HashSet<>();

    /** The clips that were left as the step placed them, though that breaks their relation. */
    final Set<String> unfit = new HashSet<>();

    private final Draft draft;
    private final StepOrigin origin;
    private final TrackIndex index;
    private final ChildTimes times;

    /** The clips that the step itself added, retimed or moved to another track or parent, as it left them. */
    private final Map<String, Clip> placed = new LinkedHashMap<>();

    /** The clips that the step's author placed, even where someone else had put them just there. */
    private final Set<String> seen = new HashSet<>();

    /** The groups that wait to be fitted, and whether the step itself placed or removed any of their clips. */
    private final Map<Siblings, Boolean> unfitted = new LinkedHashMap<>();

    /** The children that one clip has on one track. */
    private record Siblings(String parent, String track) {}

    DependentClips(Draft draft, StepOrigin origin) {
        this.draft = draft;
        this.origin = origin;
        this.index = draft.index();
        this.times = new ChildTimes(draft.document().timeline());
    }

    /** {@code earlier} has the tracks as they were before the step. */
    void settle(TrackIndex earlier) {
        collectPlaced(earlier);
        if (placed.isEmpty() && unfitted.isEmpty()) {
            return;
        }
        seen.addAll(placed.keySet());
        ParentLinker linker = new ParentLinker(draft, origin, times);
        int deepest = index.deepest();
        for (int depth = 0; depth <= deepest; depth++) {
            for (Clip clip : atDepth(placed.keySet(), depth)) {
                link(linker.linked(clip));
            }
            for (Siblings group : new ArrayList<>(unfitted.keySet())) {
                if (index.depth(group.track) == depth) {
                    fit(group, Boolean.TRUE.equals(unfitted.remove(group)));
                }
            }
            atDepth(draft.clips.step().keySet(), depth).forEach(this::carryChildren);
        }
    }

    private void collectPlaced(TrackIndex earlier) {
        draft.clips.step().forEach((key, before) -> {
            Clip clip = draft.clips.get(key);
            if (origin.parentExtentSeenBy(key) != null) {
                seen.add(key);
            }
            if (before != null && clip != null && samePlace(before, clip)) {
                return;
            }
            (clip == null ? draft.children(key) : List.of(clip)).forEach(one -> placed.put(one.key(), one));
            if (before != null && !before.parent().isEmpty()) {
                unfitted.put(new Siblings(before.parent(), before.track()), true);
            }
        });
        Set<String> rearranged = index.rearrangedSince(earlier);
        for (Clip clip : rearranged.isEmpty() ? List.<Clip>of() : draft.clips.all()) {
            if (rearranged.contains(clip.track())) {
                placed.put(clip.key(), clip);
            }
        }
    }

    private List<Clip> atDepth(Set<String> keys, int depth) {
        List<Clip> clips = new ArrayList<>();
        for (String key : keys) {
            Clip clip = draft.clips.get(key);
            if (clip != null && index.depth(clip.track()) == depth) {
                clips.add(clip);
            }
        }
        return clips;
    }

    private void link(Clip clip) {
        set(clip);
        Clip parent = draft.clips.get(clip.parent());
        if (parent != null && index.isParentTrack(parent.track(), clip.track())) {
            unfitted.put(new Siblings(parent.key(), clip.track()), true);
        } else if (index.relation(clip.track()) != null) {
            unfit.add(clip.key());
        }
    }

    private void fit(Siblings group, boolean wasPlaced) {
        Clip parent = draft.clips.get(group.parent);
        Relation relation = index.relation(group.track);
        if (parent == null || relation == null || !index.isParentTrack(parent.track(), group.track)) {
            return;
        }
        List<Clip> siblings = draft.children(group.parent);
        siblings.removeIf(clip -> !clip.track().equals(group.track));
        boolean holds = times.hold(relation, parent, siblings);
        if (wasPlaced && (isMeantAsIs(relation, parent, siblings) || (holds && origin.wasFitted()))) {
            if (!holds) {
                siblings.forEach(clip -> unfit.add(clip.key()));
            }
            return;
        }
        List<Clip> ordered = times.inOrder(relation, siblings);
        if (relation == Relation.SUBDIVISION && origin.wasFitted() && wasPlaced) {
            ordered = withOthersInsertions(ordered);
        }
        times.fitted(relation, parent, ordered, this::startWasMoved).forEach(this::set);
    }

    /** What is imported whole stays as its file had it, and what is restored as it was. */
    private boolean isMeantAsIs(Relation relation, Clip parent, List<Clip> siblings) {
        Clip stated = placed.get(parent.key());
        if (stated != null && !sameTimes(stated, parent)) {
            return false;
        }
        boolean allNew = !origin.wasFitted() && draft.clips.before(parent.key()) == null;
        boolean anyKept = false;
        boolean allPlaced = true;
        for (Clip clip : siblings) {
            boolean isPlaced = placed.containsKey(clip.key());
            allNew &= draft.clips.before(clip.key()) == null;
            allPlaced &= isPlaced;
            anyKept |= isPlaced && origin.keepsAsIs(clip.key());
        }
        return allNew || (anyKept && (allPlaced || !relation.isSymbolic()));
    }

    /** Shares of different counts cannot be compared, so a sibling that the step did not see stays after its neighbour. */
    private List<Clip> withOthersInsertions(List<Clip> siblings) {
        List<Clip> ordered = new ArrayList<>();
        List<Clip> earlier = new ArrayList<>();
        Map<String, Clip> byKey = new HashMap<>();
        for (Clip clip : siblings) {
            Clip before = draft.clips.before(clip.key());
            byKey.put(clip.key(), clip);
            if (before != null) {
                earlier.add(before);
            }
            if (before == null || seen.contains(clip.key())) {
                ordered.add(clip);
            }
        }
        // If the step placed only new clips, their times are all that says where they go.
        if (earlier.stream().noneMatch(clip -> seen.contains(clip.key()))) {
            return siblings;
        }
        earlier.sort(Project.BY_START);
        int position = 0;
        for (Clip before : earlier) {
            Clip clip = byKey.getOrDefault(before.key(), before);
            if (seen.contains(clip.key())) {
                position = ordered.indexOf(clip) + 1;
            } else {
                ordered.add(position++, clip);
            }
        }
        return ordered;
    }

    private void carryChildren(Clip clip) {
        Clip before = draft.clips.before(clip.key());
        Clip stated = placed.getOrDefault(clip.key(), clip);
        boolean moved =
                before != null && !(sameTimes(before, clip) && before.track().equals(clip.track()));
        if (!moved && sameTimes(stated, clip)) {
            return;
        }
        Map<String, List<Clip>> byTrack = new LinkedHashMap<>();
        for (Clip child : draft.children(clip.key())) {
            byTrack.computeIfAbsent(child.track(), track -> new ArrayList<>()).add(child);
        }
        byTrack.forEach((track, siblings) -> {
            Relation relation = index.relation(track);
            // A clip that was moved below its own children has left them behind, and they are flagged.
            boolean leftBehind = index.depth(track) <= index.depth(clip.track())
                    && index.counterpart(track, clip.track()).isEmpty();
            if (relation == null || leftBehind) {
                return;
            }
            List<Clip> others = new ArrayList<>();
            List<Clip> own = new ArrayList<>();
            siblings.forEach(child -> (placed.containsKey(child.key()) ? own : others).add(child));
            if (before != null && !others.isEmpty()) {
                follow(relation, before, clip, others, !own.isEmpty());
            }
            own.removeIf(child -> origin.parentExtentSeenBy(child.key()) != null);
            if (!sameTimes(stated, clip)) {
                times.carried(relation, times.extent(stated), times.extent(clip), own)
                        .forEach(this::set);
            }
        });
    }

    /** Takes along those of a clip's children on one track that the step did not place. */
    private void follow(Relation relation, Clip before, Clip clip, List<Clip> children, boolean hasPlacedSiblings) {
        Interval from = times.extent(before);
        Interval to = times.extent(clip);
        String oldTrack = children.get(0).track();
        String track =
                index.isParentTrack(clip.track(), oldTrack) ? oldTrack : index.counterpart(oldTrack, clip.track());
        boolean isMove = ChildTimes.isMove(from, to);
        // When clips are merged, the children of each keep their part of the whole.
        boolean stay = hasPlacedSiblings && !isMove && relation == Relation.SUBDIVISION;
        for (Clip child : stay ? children : times.carried(relation, from, to, children)) {
            set(child.withTrack(track.isEmpty() ? oldTrack : track));
            if (!hasPlacedSiblings && !unfitted.containsKey(new Siblings(clip.key(), oldTrack))) {
                followers.add(child.key());
            }
        }
        if (relation.isSymbolic() || !isMove || times.hold(relation, before, children)) {
            unfitted.putIfAbsent(new Siblings(clip.key(), track), false);
        }
    }

    private boolean startWasMoved(Clip clip) {
        Clip before = draft.clips.before(clip.key());
        return before == null
                || !before.parent().equals(clip.parent())
                || (placed.containsKey(clip.key()) && !before.start().equals(clip.start()));
    }

    private void set(Clip clip) {
        Clip current = draft.clips.get(clip.key());
        if (!clip.equals(current)) {
            draft.clips.set(clip.key(), clip);
        }
    }

    private static boolean samePlace(Clip one, Clip other) {
        return sameTimes(one, other)
                && one.track().equals(other.track())
                && one.parent().equals(other.parent());
    }
}
