package dev.anxstudio.edit;

import dev.anxstudio.edit.item.SparseObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells what an operation's author did from what only followed from it, for a history that people read. */
public final class PrincipalChanges {

    private PrincipalChanges() {}

    /**
     * The changes without the clips that were moved or deleted along with an ancestor or a track, the tracks that made
     * way for a moved one, and the extras, which no view shows. All of them, if that would leave none.
     */
    public static List<Change> of(List<Change> changes) {
        Set<String> removedClips = new HashSet<>();
        Set<String> removedTracks = new HashSet<>();
        Change farthest = null;
        for (Change change : changes) {
            if (change.removes() && change.subject() == ItemKind.CLIP) {
                removedClips.add(change.key());
            } else if (change.removes() && change.subject() == ItemKind.TRACK) {
                removedTracks.add(change.key());
            } else if (reorders(change) && (farthest == null || distance(change) > distance(farthest))) {
                farthest = change;
            }
        }
        List<Change> principal = new ArrayList<>();
        for (Change change : changes) {
            boolean goesAlong = change.subject() == ItemKind.CLIP
                    && change.removes()
                    && (removedClips.contains(SparseObject.text(change.before(), "parent"))
                            || removedTracks.contains(SparseObject.text(change.before(), "track")));
            boolean makesWay = reorders(change) && !change.equals(farthest);
            if (!goesAlong && !makesWay && !ChangeContext.follows(change) && !altersOnly("extras", change)) {
                principal.add(change);
            }
        }
        return principal.isEmpty() ? changes : principal;
    }

    private static boolean reorders(Change change) {
        return change.subject() == ItemKind.TRACK && altersOnly("order", change);
    }

    private static boolean altersOnly(String field, Change change) {
        return !change.adds() && !change.removes() && change.fields().equals(Set.of(field));
    }

    private static int distance(Change change) {
        return Math.abs(change.after().get("order").asInt()
                - change.before().get("order").asInt());
    }
}
