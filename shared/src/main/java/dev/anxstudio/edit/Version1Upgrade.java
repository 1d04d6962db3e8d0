package dev.anxstudio.edit;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the changes of a version 1 operation into today's. Version 1 knows tracks by name, renames one by adding
 * another and removing the first, and does not see a clip's parent or extras.
 */
final class Version1Upgrade {
    private final Draft draft;
    private final Map<String, String> trackKeys = new HashMap<>();

    private Version1Upgrade(Draft draft) {
        this.draft = draft;
    }

    static List<Change> changesOf(Operation operation, Draft draft) {
        return new Version1Upgrade(draft).upgrade(operation);
    }

    private List<Change> upgrade(Operation operation) {
        List<Change> added = new ArrayList<>();
        List<Change> removed = new ArrayList<>();
        for (Change change : operation.changes()) {
            boolean track = change.subject() == ItemKind.TRACK;
            if (track && change.adds() && !exists(change.key())) {
                added.add(change);
            } else if (track && change.removes() && exists(change.key())) {
                removed.add(change);
            }
        }
        List<Change> rest = new ArrayList<>(operation.changes());
        List<Change> changes = new ArrayList<>();
        if (added.size() == 1
                && removed.size() == 1
                && added.get(0).after().equals(removed.get(0).before())) {
            changes.add(rename(removed.get(0).key(), added.get(0).key()));
            rest.remove(removed.get(0));
            rest.remove(added.remove(0));
        }
        for (Change change : added) {
            if (draft.tracks.get(change.key()) != null) {
                trackKeys.put(change.key(), operation.id() + ".t" + trackKeys.size());
            }
        }
        rest.forEach(change -> changes.add(upgrade(change)));
        return changes;
    }

    private Change rename(String from, String to) {
        String key = keyOf(from);
        trackKeys.put(to, key);
        Json before = Json.object().put("name", draft.tracks.fields(key).get("name"));
        return new Change(ItemKind.TRACK, key, before, Json.object().put("name", to));
    }

    private Change upgrade(Change change) {
        if (change.subject() == ItemKind.TRACK) {
            Json after = change.adds() ? Json.of(change.after().members()).put("name", change.key()) : change.after();
            return new Change(ItemKind.TRACK, keyOf(change.key()), change.before(), after);
        }
        if (change.subject() != ItemKind.CLIP) {
            return change;
        }
        Json before = withTrackKey(change.before());
        if (change.removes() && !change.adds()) {
            Json current = draft.clips.fields(change.key());
            for (String unseen : List.of("parent", "extras")) {
                if (current.has(unseen)) {
                    before.put(unseen, current.get(unseen));
                }
            }
        }
        return new Change(ItemKind.CLIP, change.key(), before, withTrackKey(change.after()));
    }

    private Json withTrackKey(Json fields) {
        if (fields.isNull()) {
            return fields;
        }
        Json copy = Json.of(fields.members());
        return fields.has("track") ? copy.put("track", keyOf(fields.get("track").asString())) : copy;
    }

    private boolean exists(String name) {
        return !draft.index().trackKey(name).isEmpty();
    }

    /** A name that no track has may be the first name, and so the key, of one that was renamed meanwhile. */
    private String keyOf(String name) {
        return trackKeys.getOrDefault(name, exists(name) ? draft.index().trackKey(name) : name);
    }
}
