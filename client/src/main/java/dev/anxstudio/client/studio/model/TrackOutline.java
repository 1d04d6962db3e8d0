package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A document's tracks as a list of choices shows them. */
public final class TrackOutline {
    private TrackOutline() {}

    /** A track, and how many ancestors it has. */
    public record Branch(ClipTrack track, int depth) {}

    /** Each track is followed by its descendants. One that only holds another's overlaps goes with that, unlisted. */
    public static List<Branch> of(Document document) {
        Map<String, ClipTrack> left = new LinkedHashMap<>();
        document.clipTracks().forEach(track -> left.put(track.name(), track));
        Set<String> names = new HashSet<>(left.keySet());
        left.values().removeIf(track -> names.contains(track.overflowOf()));
        List<ClipTrack> all = new ArrayList<>(left.values());
        List<ClipTrack> roots = new ArrayList<>(all);
        roots.removeIf(track -> left.containsKey(track.parent()));
        // Tracks whose parents form a circle have no root, and come last.
        roots.addAll(all);
        List<Branch> branches = new ArrayList<>();
        roots.forEach(root -> add(new Branch(root, 0), all, left, branches));
        return branches;
    }

    private static void add(Branch branch, List<ClipTrack> all, Map<String, ClipTrack> left, List<Branch> branches) {
        if (left.remove(branch.track().name()) != null) {
            branches.add(branch);
            for (ClipTrack child : all) {
                if (child.parent().equals(branch.track().name())) {
                    add(new Branch(child, branch.depth() + 1), all, left, branches);
                }
            }
        }
    }
}
