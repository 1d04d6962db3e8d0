package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.item.TrackItem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Brings back the deleted tracks and ancestors of the clips that a step leaves in the project. */
final class Revival {
    private Revival() {}

    static void ofParents(Draft draft, StepOrigin origin) {
        List<Clip> children = new ArrayList<>();
        for (String key : draft.clips.step().keySet()) {
            Clip clip = draft.clips.get(key);
            children.addAll(clip == null ? draft.children(key) : List.of(clip));
        }
        for (Clip child : children) {
            if (!origin.keepsAsIs(child.key()) || !draft.clips.step().containsKey(child.key())) {
                reviveParent(draft, origin, child);
            }
        }
    }

    static void ofTracks(Draft draft) {
        for (String key : missingTracks(draft)) {
            if (!reviveTrack(draft, key) && draft.tracks.get(key) == null) {
                draft.appendTrack(key, key);
            }
        }
    }

    /** The keys of the tracks that do not exist, though this step leaves clips on them. */
    static Set<String> missingTracks(Draft draft) {
        boolean removedAny = false;
        for (String key : draft.tracks.step().keySet()) {
            removedAny |= draft.tracks.get(key) == null;
        }
        Set<String> missing = new LinkedHashSet<>();
        if (removedAny) {
            draft.clips.all().forEach(clip -> missing.add(clip.track()));
        }
        for (String key : draft.clips.step().keySet()) {
            Clip clip = draft.clips.get(key);
            if (clip != null) {
                missing.add(clip.track());
            }
        }
        missing.removeIf(key -> draft.tracks.get(key) != null);
        return missing;
    }

    private static boolean reviveParent(Draft draft, StepOrigin origin, Clip child) {
        if (child.parent().isEmpty() || draft.clips.get(child.parent()) != null) {
            return false;
        }
        Clip parent = draft.deletedClip(child.parent());
        if (parent == null) {
            return false;
        }
        draft.clips.set(parent.key(), parent);
        if (!reviveParent(draft, origin, parent)) {
            origin.revived(parent);
        }
        return true;
    }

    private static boolean reviveTrack(Draft draft, String key) {
        TrackItem deleted = draft.tracks.get(key) == null ? draft.deletedTrack(key) : null;
        if (deleted != null) {
            draft.tracks.set(key, deleted);
            reviveTrack(draft, deleted.track().parent());
        }
        return deleted != null;
    }
}
