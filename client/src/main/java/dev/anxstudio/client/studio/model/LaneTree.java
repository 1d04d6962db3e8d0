package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.ClipTrack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tracks in the order of their tree: each is followed by those that depend on it. */
public final class LaneTree {
    private final List<ClipTrack> ordered = new ArrayList<>();
    private final Map<String, Integer> depths = new HashMap<>();

    public LaneTree(List<ClipTrack> tracks) {
        for (ClipTrack track : tracks) {
            if (track.parent().isEmpty()) {
                add(track, 0, tracks);
            }
        }
        // A track whose parent is missing must still be shown.
        tracks.forEach(track -> add(track, 0, tracks));
    }

    public List<ClipTrack> tracks() {
        return ordered;
    }

    /** 0 for a track that depends on none. */
    public int depth(String name) {
        return depths.getOrDefault(name, 0);
    }

    public boolean isFlat() {
        return !depths.containsValue(1);
    }

    /** The names of a track and of all that depend on it. */
    public List<String> branch(String name) {
        List<String> names = names();
        int first = names.indexOf(name);
        int end = first + 1;
        while (end < names.size() && depth(names.get(end)) > depth(name)) {
            end++;
        }
        return first < 0 ? List.of() : names.subList(first, end);
    }

    /** All names once a branch has passed its sibling above (-1) or below (1); empty if it has none there. */
    public List<String> moved(String name, int direction) {
        List<String> names = names();
        List<String> branch = branch(name);
        int sibling = names.indexOf(name) + (direction < 0 ? -1 : branch.size());
        while (direction < 0 && sibling >= 0 && depth(names.get(sibling)) > depth(name)) {
            sibling--;
        }
        if (sibling < 0 || sibling >= names.size() || depth(names.get(sibling)) != depth(name)) {
            return List.of();
        }
        int place = direction < 0
                ? sibling
                : names.indexOf(name) + branch(names.get(sibling)).size();
        names.removeAll(branch);
        names.addAll(place, branch);
        return names;
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        ordered.forEach(track -> names.add(track.name()));
        return names;
    }

    private void add(ClipTrack track, int depth, List<ClipTrack> all) {
        if (depths.putIfAbsent(track.name(), depth) == null) {
            ordered.add(track);
            for (ClipTrack other : all) {
                if (other.parent().equals(track.name())) {
                    add(other, depth + 1, all);
                }
            }
        }
    }
}
