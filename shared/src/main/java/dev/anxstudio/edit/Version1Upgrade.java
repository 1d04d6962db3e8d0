package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Meta;
import dev.anxstudio.edit.item.ClipJson;
import dev.anxstudio.edit.item.TrackItem;
import dev.anxstudio.edit.item.TrackJson;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the changes of a version 1 operation into today's. Version 1 knows tracks by name, renames one by adding
 * another and removing the first, and sees only what {@link Version1View} shows. What it cannot see stays as it is.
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
            } else if (track && change.removes() && draft.tracks.get(keyOf(change.key())) != null) {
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
            TrackItem deleted = deletedTrack(change, rest);
            if (deleted != null) {
                trackKeys.put(change.key(), deleted.key());
                changes.add(new Change(ItemKind.TRACK, deleted.key(), Json.NULL, new TrackJson().write(deleted)));
                rest.remove(change);
            } else if (draft.tracks.get(change.key()) != null) {
                trackKeys.put(change.key(), operation.id() + ".t" + trackKeys.size());
            }
        }
        rest.forEach(change -> changes.add(upgrade(change)));
        removed.forEach(track -> handOverDependents(keyOf(track.key()), changes));
        return changes;
    }

    /** The track that an undo brings back, known by its name and place. Its clips tell its key, if that is another. */
    private @Nullable TrackItem deletedTrack(Change addition, List<Change> changes) {
        Set<String> keys = new LinkedHashSet<>(List.of(addition.key()));
        for (Change change : changes) {
            Clip clip = change.subject() == ItemKind.CLIP && change.adds() ? draft.deletedClip(change.key()) : null;
            if (clip != null) {
                keys.add(clip.track());
            }
        }
        for (String key : keys) {
            TrackItem track = draft.tracks.get(key) == null ? draft.deletedTrack(key) : null;
            if (track != null
                    && track.track().name().equals(addition.key())
                    && track.order() == addition.after().get("order").asInt()
                    && track.track().hidden() == addition.after().get("hidden").asBoolean()) {
                return track;
            }
        }
        return null;
    }

    /** A track that is joined to another is removed as its clips move there. Its dependent tracks go with them. */
    private void handOverDependents(String leaving, List<Change> changes) {
        String staying = leaving;
        for (Change change : changes) {
            if (change.subject() == ItemKind.CLIP
                    && change.before().get("track").asString("").equals(leaving)) {
                staying = change.after().get("track").asString(staying);
            }
        }
        for (TrackItem item : draft.tracks.all()) {
            if (item.track().parent().equals(leaving) && !draft.index().descends(staying, item.key())) {
                Json before = Json.object().put("parent", leaving);
                changes.add(new Change(
                        ItemKind.TRACK, item.key(), before, Json.object().put("parent", staying)));
            }
        }
    }

    private Change rename(String from, String to) {
        String key = keyOf(from);
        trackKeys.put(to, key);
        Json before = Json.object().put("name", draft.tracks.fields(key).get("name"));
        Json after = Json.object().put("name", to);
        // The head names a participant's track, and would no longer find it.
        for (Meta meta : draft.document().head().metas()) {
            if (meta.name().equals(ClipTrack.PARTICIPANT_META)
                    && meta.scheme().equals(from)
                    && !draft.tracks.fields(key).has("participant")) {
                after.put("participant", meta.content());
            }
        }
        return new Change(ItemKind.TRACK, key, before, after);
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
            addUnseen(draft.clips.fields(change.key()), before);
        }
        Json after = withTrackKey(change.after());
        Clip deleted = change.adds() && !change.removes() ? draft.deletedClip(change.key()) : null;
        if (deleted != null && draft.clips.get(change.key()) == null) {
            addUnseen(new ClipJson().write(deleted), after);
        }
        return new Change(ItemKind.CLIP, change.key(), before, after);
    }

    private static void addUnseen(Json clip, Json seen) {
        clip.members().forEach((name, value) -> {
            if (!Version1View.CLIP_FIELDS.contains(name)) {
                seen.put(name, value);
            }
        });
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
