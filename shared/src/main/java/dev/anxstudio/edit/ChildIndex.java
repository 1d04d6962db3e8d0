package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * By a clip's key, the keys of all clips that have ever been its children. It only grows, so the states of one project
 * share it, and no edit pays for building it. A reader checks each candidate against its own state.
 */
final class ChildIndex {
    private final Map<String, Set<String>> candidates = new HashMap<>();

    synchronized void add(Clip clip) {
        if (!clip.parent().isEmpty()) {
            candidates.computeIfAbsent(clip.parent(), key -> new HashSet<>()).add(clip.key());
        }
    }

    synchronized List<String> candidates(String parent) {
        Set<String> keys = candidates.get(parent);
        return keys == null ? List.of() : new ArrayList<>(keys);
    }

    /** The index for a later state. An empty one is not shared, because unrelated projects begin with the same state. */
    ChildIndex continued() {
        // Not synchronized itself: TeaVM would release the monitor of the object that is returned.
        return isEmpty() ? new ChildIndex() : this;
    }

    private synchronized boolean isEmpty() {
        return candidates.isEmpty();
    }
}
