package dev.anxstudio.document.structure;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tracks in the order of their tree: each is followed by those that depend on it. */
public final class TrackTree {
    private final List<ClipTrack> ordered = new ArrayList<>();
    private final Map<String, Integer> depths = new HashMap<>();

    public TrackTree(List<ClipTrack> tracks) {
        Map<String, List<ClipTrack>> children = new HashMap<>();
        for (ClipTrack track : tracks) {
            children.computeIfAbsent(track.parent(), name -> new ArrayList<>()).add(track);
        }
        // After the independent tracks come those whose parent is missing, or whose parents form a cycle.
        Deque<ClipTrack> waiting = new ArrayDeque<>(children.getOrDefault("", List.of()));
        waiting.addAll(tracks);
        while (!waiting.isEmpty()) {
            ClipTrack track = waiting.remove();
            if (depths.putIfAbsent(track.name(), depths.getOrDefault(track.parent(), -1) + 1) == null) {
                ordered.add(track);
                List<ClipTrack> below = children.getOrDefault(track.name(), List.of());
                for (int i = below.size() - 1; i >= 0; i--) {
                    waiting.push(below.get(i));
                }
            }
        }
    }

    /** The tracks that a user can choose among. One that only holds another's overlaps goes with that, unlisted. */
    public static TrackTree ofChoices(Document document) {
        List<ClipTrack> tracks = new ArrayList<>(document.clipTracks());
        Set<String> names = new HashSet<>();
        tracks.forEach(track -> names.add(track.name()));
        tracks.removeIf(track -> names.contains(track.overflowOf()));
        return new TrackTree(tracks);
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
}
