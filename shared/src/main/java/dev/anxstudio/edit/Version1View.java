package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.edit.item.TrackItem;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project and its log as version 1 has them: a track's key is its name, it has only an order and may be hidden, and
 * there are no vocabularies, parents or extras. The view of a log, replayed on the view of its start, gives the view of
 * its end. {@link Version1Upgrade} is the way back.
 */
public final class Version1View {
    static final Set<String> CLIP_FIELDS = Set.copyOf(Strings.words(
            "id class title lang dir style track start end metas styles link image description translations caption"));
    private static final Set<String> DOCUMENT_FIELDS = Set.copyOf(
            Strings.words("root granulerate stream basetime utc imports head title metas links styles base"));

    private static final Set<String> CONFLICT_FIELDS = Set.of("subject", "item", "field", "by", "other");

    private final Draft draft;

    /** Follows a log from this state on. */
    public Version1View(Project start) {
        this.draft = new Draft(start);
    }

    /** As {@link Project#toTree}. */
    public static Json treeOf(Project project) {
        Json tree = project.toTree();
        Json tracks = Json.array();
        tracksOf(new Draft(project)).forEach((name, fields) -> tracks.add(fields.put("key", name)));
        return Json.object()
                .put("document", fields(ItemKind.DOCUMENT, tree.get("document"), project.index))
                .put("tracks", tracks)
                .put("clips", items(ItemKind.CLIP, tree.get("clips"), project.index))
                .put("comments", tree.get("comments"))
                .put("conflicts", items(ItemKind.CONFLICT, tree.get("conflicts"), project.index))
                .put("deleted", items(ItemKind.CLIP, tree.get("deleted"), project.index));
    }

    /** The view of the log's next operation. It may have no changes. */
    public Operation next(Operation logged) {
        if (logged.version() == 1) {
            draft.replay(logged);
            return logged;
        }
        TrackIndex before = draft.index();
        Map<String, Json> tracksBefore = tracksOf(draft);
        List<Json> itemsBefore = new ArrayList<>();
        logged.changes().forEach(change -> itemsBefore.add(view(change.subject(), change.key())));
        draft.replay(logged);

        List<Change> changes = new ArrayList<>();
        Map<String, Json> tracksAfter = tracksOf(draft);
        Set<String> names = new LinkedHashSet<>(tracksAfter.keySet());
        names.addAll(tracksBefore.keySet());
        for (String name : names) {
            Json from = tracksBefore.getOrDefault(name, Json.NULL);
            add(Change.between(ItemKind.TRACK, name, from, tracksAfter.getOrDefault(name, Json.NULL)), changes);
        }
        Set<String> changedClips = new HashSet<>();
        for (int i = 0; i < itemsBefore.size(); i++) {
            ItemKind subject = logged.changes().get(i).subject();
            String key = logged.changes().get(i).key();
            add(Change.between(subject, key, itemsBefore.get(i), view(subject, key)), changes);
            if (subject == ItemKind.CLIP) {
                changedClips.add(key);
            }
        }
        if (draft.index().renames(before)) {
            addRenamedClips(before, changedClips, changes);
        }
        return new Operation(logged.id(), logged.label(), changes, 1);
    }

    /** Version 1 renames a track by moving each of its clips. */
    private void addRenamedClips(TrackIndex before, Set<String> changedAlready, List<Change> changes) {
        for (Clip clip : draft.clips.all()) {
            if (!changedAlready.contains(clip.key())) {
                Json from = Json.object().put("track", name(clip.track(), before));
                Json to = Json.object().put("track", name(clip.track(), draft.index()));
                add(Change.between(ItemKind.CLIP, clip.key(), from, to), changes);
            }
        }
    }

    private Json view(ItemKind subject, String key) {
        return fields(subject, draft.fields(subject, key), draft.index());
    }

    private static Map<String, Json> tracksOf(Draft draft) {
        Map<String, Json> tracks = new LinkedHashMap<>();
        for (TrackItem item : draft.tracks.all()) {
            Json fields = Json.object().put("order", item.order());
            tracks.put(name(item.key(), draft.index()), item.track().hidden() ? fields.put("hidden", true) : fields);
        }
        return tracks;
    }

    private static Json items(ItemKind subject, Json items, TrackIndex index) {
        Json seen = Json.array();
        for (Json item : items.items()) {
            Json fields = fields(subject, item, index);
            if (!fields.isNull()) {
                seen.add(fields.put("key", item.get("key")));
            }
        }
        return seen;
    }

    /** JSON's null for an item that version 1 does not see, and for a track, which it knows by another key. */
    private static Json fields(ItemKind subject, Json item, TrackIndex index) {
        if (item.isNull()) {
            return item;
        }
        return switch (subject) {
            case DOCUMENT -> only(DOCUMENT_FIELDS, item);
            case CLIP -> only(CLIP_FIELDS, item).put("track", name(SparseObject.text(item, "track"), index));
            case COMMENT -> item;
            case CONFLICT -> conflict(only(CONFLICT_FIELDS, item), index);
            case TRACK, VOCABULARY -> Json.NULL;
        };
    }

    private static Json conflict(Json item, TrackIndex index) {
        String field = SparseObject.text(item, "field");
        if (field.equals("track") && item.get("other").isString()) {
            return Json.of(item.members()).put("other", name(item.get("other").asString(), index));
        }
        return field.isEmpty() || CLIP_FIELDS.contains(field) || DOCUMENT_FIELDS.contains(field) ? item : Json.NULL;
    }

    private static Json only(Set<String> names, Json item) {
        Json kept = Json.object();
        item.members().forEach((name, value) -> {
            if (names.contains(name)) {
                kept.put(name, value);
            }
        });
        return kept;
    }

    private static String name(String key, TrackIndex index) {
        ClipTrack track = index.track(key);
        return track == null ? key : track.name();
    }

    private static void add(@Nullable Change change, List<Change> changes) {
        if (change != null) {
            changes.add(change);
        }
    }
}
