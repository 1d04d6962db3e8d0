package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.edit.item.TrackItem;
import dev.anxstudio.edit.item.VocabularyItem;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Takes the past out of a project. A project remembers its deleted clips and tracks, and a track or vocabulary has its
 * first name as its key, so those that were renamed get new keys.
 */
public final class Erasure {
    private final Map<String, String> trackKeys = new HashMap<>();
    private final Map<String, String> vocabularyKeys = new HashMap<>();
    private final boolean dropsUnknownKeys;

    private Erasure(boolean dropsUnknownKeys) {
        this.dropsUnknownKeys = dropsUnknownKeys;
    }

    /** The project with only what editors see now. New keys begin with {@code prefix}, which no key has had. */
    public static Project present(Project project, String prefix) {
        Erasure erasure = new Erasure(true);
        for (TrackItem item : project.tables.tracks().items()) {
            chooseKey(item.key(), item.track().name(), prefix, erasure.trackKeys);
        }
        for (VocabularyItem item : project.tables.vocabularies().items()) {
            chooseKey(item.key(), item.vocabulary().name(), prefix, erasure.vocabularyKeys);
        }
        Json tree = project.toTree();
        List<Json> conflicts = new ArrayList<>(tree.get("conflicts").items());
        Set<String> open = new HashSet<>();
        project.conflicts().forEach(conflict -> open.add(conflict.key()));
        project.conflicts().stream()
                .filter(conflict -> conflict.field().equals("track") && project.track(conflict.otherText()) == null)
                .forEach(conflict -> open.remove(conflict.key()));
        conflicts.removeIf(conflict -> !open.contains(conflict.get("key").asString()));
        // Only what is named here is kept, so that nothing else which a project remembers can stay by oversight.
        return Project.fromTree(Json.object()
                .put("document", tree.get("document"))
                .put("comments", tree.get("comments"))
                .put("conflicts", erasure.items(ItemKind.CONFLICT, conflicts))
                .put("tracks", erasure.items(ItemKind.TRACK, tree.get("tracks").items()))
                .put(
                        "vocabularies",
                        erasure.items(
                                ItemKind.VOCABULARY, tree.get("vocabularies").items()))
                .put("clips", erasure.items(ItemKind.CLIP, tree.get("clips").items())));
    }

    /**
     * What an editor who had {@code before} can tell of the new keys in {@code after}. A list of them would keep the old
     * names, so a track is known by its clips or else its name, and a vocabulary by its tracks or else its name.
     */
    public static Erasure between(Project before, Project after) {
        Erasure erasure = new Erasure(false);
        for (Clip clip : before.tables.clips().items()) {
            Clip now = after.tables.clips().get(clip.key());
            if (now != null && after.track(clip.track()) == null && before.track(now.track()) == null) {
                erasure.trackKeys.putIfAbsent(clip.track(), now.track());
            }
        }
        for (TrackItem item : before.tables.tracks().items()) {
            String named = after.trackKey(item.track().name());
            if (after.track(item.key()) == null && !named.isEmpty()) {
                erasure.trackKeys.putIfAbsent(item.key(), named);
            }
            TrackItem now = after.tables.tracks().get(erasure.key(erasure.trackKeys, item.key()));
            String vocabulary = item.track().vocabulary();
            if (now != null
                    && !vocabulary.isEmpty()
                    && after.vocabularyName(vocabulary).isEmpty()
                    && !now.track().vocabulary().isEmpty()
                    && before.vocabularyName(now.track().vocabulary()).isEmpty()) {
                erasure.vocabularyKeys.put(vocabulary, now.track().vocabulary());
            }
        }
        for (VocabularyItem item : before.tables.vocabularies().items()) {
            String named = after.index.vocabularyKey(item.vocabulary().name());
            if (after.vocabularyName(item.key()).isEmpty() && !named.isEmpty()) {
                erasure.vocabularyKeys.put(item.key(), named);
            }
        }
        return erasure;
    }

    /** An operation that was made before the erasure, with the new keys. Version 1 goes by names, and needs none. */
    public Operation translate(Operation operation) {
        if (operation.version() < 2) {
            return operation;
        }
        List<Change> changes = new ArrayList<>();
        for (Change change : operation.changes()) {
            ItemKind kind = change.subject();
            changes.add(new Change(
                    kind,
                    itemKey(kind, change.key()),
                    fields(kind, change.before()),
                    fields(kind, change.after()),
                    change.context()));
        }
        return new Operation(operation.id(), operation.label(), changes, operation.version());
    }

    private static void chooseKey(String key, String name, String prefix, Map<String, String> keys) {
        keys.put(key, key.equals(name) ? key : prefix + "." + keys.size());
    }

    private Json items(ItemKind kind, List<Json> items) {
        return SparseObject.array(
                items,
                item -> fields(kind, item)
                        .put("key", itemKey(kind, item.get("key").asString())));
    }

    private String itemKey(ItemKind kind, String key) {
        return kind == ItemKind.TRACK
                ? key(trackKeys, key)
                : kind == ItemKind.VOCABULARY ? key(vocabularyKeys, key) : key;
    }

    private Json fields(ItemKind kind, Json item) {
        if (item.isNull()) {
            return item;
        }
        Json fields = Json.of(item.members());
        if (kind == ItemKind.CLIP) {
            replace(fields, "track", trackKeys);
        } else if (kind == ItemKind.TRACK) {
            replace(fields, "parent", trackKeys);
            replace(fields, "overflowOf", trackKeys);
            replace(fields, "vocabulary", vocabularyKeys);
        } else if (kind == ItemKind.CONFLICT && SparseObject.text(item, "field").equals("track")) {
            replace(fields, "other", trackKeys);
        }
        return fields;
    }

    private void replace(Json fields, String name, Map<String, String> keys) {
        if (fields.get(name).isString()) {
            fields.put(name, key(keys, fields.get(name).asString()));
        }
    }

    private String key(Map<String, String> keys, String old) {
        return keys.getOrDefault(old, dropsUnknownKeys ? "" : old);
    }
}
