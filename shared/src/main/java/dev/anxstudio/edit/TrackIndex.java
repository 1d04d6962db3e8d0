package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.edit.item.TrackItem;
import dev.anxstudio.edit.item.VocabularyItem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    TrackIndex(List<TrackItem> trackItems, List<VocabularyItem> vocabularyItems) {
        List<VocabularyItem> lists =
                SortedLists.sorted(vocabularyItems, Comparator.comparingInt(VocabularyItem::order));
        for (VocabularyItem item : lists) {
            vocabularies.add(item.vocabulary()
                    .withName(vocabularyNames.add(item.key(), item.vocabulary().name())));
        }
        List<TrackItem> items = SortedLists.sorted(trackItems, Comparator.comparingInt(TrackItem::order));
        items.forEach(item -> trackNames.add(item.key(), item.track().name()));
        for (TrackItem item : items) {
            ClipTrack stored = item.track();
            if (!trackNames.name(stored.parent()).isEmpty() && !descends(stored.parent(), item.key())) {
                parents.put(item.key(), stored.parent());
            }
            tracks.put(
                    item.key(),
                    stored.withName(trackNames.name(item.key()))
                            .withParent(trackNames.name(parentKey(item.key())), stored.relation())
                            .withVocabulary(vocabularyNames.name(stored.vocabulary()))
                            .withOverflowOf(trackNames.name(stored.overflowOf())));
        }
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

    String parentKey(String key) {
        return parents.getOrDefault(key, "");
    }

    boolean hasDependentTracks() {
        return !parents.isEmpty();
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
