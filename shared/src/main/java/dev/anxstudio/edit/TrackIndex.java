package dev.anxstudio.edit;

import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.edit.item.TrackItem;
import dev.anxstudio.edit.item.VocabularyItem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Translates between a project's keys and a document's names, for tracks and vocabularies. Concurrent edits can leave
 * two with one name, a reference to one that is gone, or a cycle. The stored items stay as they are, so that undo can
 * put them right; here the later name gets a number, and such a reference counts as none.
 */
final class TrackIndex {
    private final Names trackNames = new Names();
    private final Names vocabularyNames = new Names();
    private final Map<String, ClipTrack> tracks = new LinkedHashMap<>();
    private final List<Vocabulary> vocabularies = new ArrayList<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, TrackItem> items = new HashMap<>();

    /** The keys that tracks refer to in vain, because that track is gone or would close a cycle. */
    private final Set<String> unresolved = new HashSet<>();

    private int nextOrder;

    TrackIndex(List<TrackItem> trackItems, List<VocabularyItem> vocabularyItems) {
        List<VocabularyItem> lists =
                ChunkedList.sorted(vocabularyItems, Comparator.comparingInt(VocabularyItem::order));
        for (VocabularyItem item : lists) {
            vocabularies.add(item.vocabulary()
                    .withName(vocabularyNames.add(item.key(), item.vocabulary().name())));
        }
        List<TrackItem> inOrder = ChunkedList.sorted(trackItems, Comparator.comparingInt(TrackItem::order));
        inOrder.forEach(item -> trackNames.add(item.key(), item.track().name()));
        inOrder.forEach(this::resolve);
    }

    /** Takes in a new last track or a changed one. False if that could affect others; the index is then out of date. */
    boolean update(TrackItem item) {
        TrackItem old = items.get(item.key());
        String name = item.track().name();
        boolean alone = old == null
                ? item.order() >= nextOrder && trackKey(name).isEmpty() && !unresolved.contains(item.key())
                : old.order() == item.order()
                        && old.track().name().equals(name)
                        && (unresolved.isEmpty()
                                || old.track().parent().equals(item.track().parent()));
        if (!alone || descends(item.track().parent(), item.key())) {
            return false;
        }
        if (old == null) {
            trackNames.add(item.key(), name);
        }
        resolve(item);
        return true;
    }

    private void resolve(TrackItem item) {
        ClipTrack stored = item.track();
        parents.remove(item.key());
        if (!trackNames.name(stored.parent()).isEmpty() && !descends(stored.parent(), item.key())) {
            parents.put(item.key(), stored.parent());
        } else if (!stored.parent().isEmpty()) {
            unresolved.add(stored.parent());
        }
        if (!stored.overflowOf().isEmpty()
                && trackNames.name(stored.overflowOf()).isEmpty()) {
            unresolved.add(stored.overflowOf());
        }
        items.put(item.key(), item);
        nextOrder = Math.max(nextOrder, item.order() + 1);
        tracks.put(
                item.key(),
                stored.withName(trackNames.name(item.key()))
                        .withParent(trackNames.name(parentKey(item.key())), stored.relation())
                        .withVocabulary(vocabularyNames.name(stored.vocabulary()))
                        .withOverflowOf(trackNames.name(stored.overflowOf())));
    }

    /** The order that puts a track after all others. */
    int nextOrder() {
        return nextOrder;
    }

    /** A document with these tracks and vocabularies, and no clips. */
    Document declaredIn(Document document) {
        Document declared = document.withClips(List.of())
                .withTracks(new ArrayList<>(tracks.values()))
                .withVocabularies(vocabularies);
        return declared.withTracks(declared.clipTracks());
    }

    /** The tracks' keys, in order. */
    List<String> keys() {
        return new ArrayList<>(tracks.keySet());
    }

    /** As a document has it. */
    @Nullable
    ClipTrack track(String key) {
        return tracks.get(key);
    }

    /** Empty if no track has the name. */
    String trackKey(String name) {
        return trackNames.keys.getOrDefault(name, "");
    }

    String vocabularyKey(String name) {
        return vocabularyNames.keys.getOrDefault(name, "");
    }

    String vocabularyName(String key) {
        return vocabularyNames.name(key);
    }

    String parentKey(String key) {
        return parents.getOrDefault(key, "");
    }

    @Nullable
    Relation relation(String key) {
        ClipTrack track = tracks.get(key);
        return track == null ? null : track.relation();
    }

    boolean isParentTrack(String candidateKey, String childKey) {
        ClipTrack candidate = tracks.get(candidateKey);
        ClipTrack child = tracks.get(childKey);
        return candidate != null && child != null && Hierarchy.isParentTrack(candidate, child);
    }

    /** The track under {@code parent} that is to it what {@code key} is to its own parent; empty if there is none. */
    String counterpart(String key, String parent) {
        List<String> candidates = childTracks(parent, relation(key));
        int position = childTracks(parentKey(key), relation(key)).indexOf(key);
        return position >= 0 && position < candidates.size() ? candidates.get(position) : "";
    }

    private List<String> childTracks(String parent, @Nullable Relation relation) {
        List<String> keys = keys();
        keys.removeIf(key -> !parentKey(key).equals(parent) || relation(key) != relation);
        return keys;
    }

    /** The tracks that had another parent or relation in an earlier index. */
    Set<String> rearrangedSince(TrackIndex earlier) {
        Set<String> keys = new HashSet<>();
        for (String key : equals(earlier) ? Set.<String>of() : earlier.tracks.keySet()) {
            if (!parentKey(key).equals(earlier.parentKey(key)) || relation(key) != earlier.relation(key)) {
                keys.add(key);
            }
        }
        return keys;
    }

    int deepest() {
        int deepest = 0;
        for (String key : parents.keySet()) {
            deepest = Math.max(deepest, depth(key));
        }
        return deepest;
    }

    /** 0 for an independent track. */
    int depth(String key) {
        return parents.containsKey(key) ? depth(parentKey(key)) + 1 : 0;
    }

    /** Whether a track is another, or depends on it at any depth. */
    boolean descends(String key, String ancestor) {
        return key.equals(ancestor) || (parents.containsKey(key) && descends(parentKey(key), ancestor));
    }

    /** A stored clip as a document has it. */
    Clip named(Clip stored) {
        String name = trackNames.name(stored.track());
        return name.isEmpty() || name.equals(stored.track()) ? stored : stored.withTrack(name);
    }

    /** Whether a track that both know has another name here. */
    boolean renames(TrackIndex earlier) {
        for (String key : earlier.tracks.keySet()) {
            if (tracks.containsKey(key) && !trackNames.name(key).equals(earlier.trackNames.name(key))) {
                return true;
            }
        }
        return false;
    }

    private static final class Names {
        private final Map<String, String> names = new HashMap<>();
        private final Map<String, String> keys = new HashMap<>();

        String add(String key, String wanted) {
            String name = wanted;
            for (int number = 2; keys.containsKey(name); number++) {
                name = wanted + "-" + number;
            }
            keys.put(name, key);
            names.put(key, name);
            return name;
        }

        String name(String key) {
            return names.getOrDefault(key, "");
        }
    }
}
