package dev.anxstudio.edit;

import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.item.ClipJson;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.item.CommentJson;
import dev.anxstudio.edit.item.DocumentJson;
import dev.anxstudio.edit.item.ItemJson;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.edit.item.TrackItem;
import dev.anxstudio.edit.item.TrackJson;
import dev.anxstudio.edit.item.VocabularyItem;
import dev.anxstudio.edit.item.VocabularyJson;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project's items as they are stored, and their JSON.
 *
 * @param document without its clips, tracks and vocabularies
 * @param clips each with the key of its track in place of the name
 */
record ProjectTables(
        Document document,
        ItemTable<TrackItem> tracks,
        ItemTable<VocabularyItem> vocabularies,
        ItemTable<Clip> clips,
        ItemTable<Comment> comments,
        ItemTable<Conflict> conflicts,
        ItemTable<UnknownFields> unknown,
        List<Clip> deletedClips,
        List<TrackItem> deletedTracks,
        RecentTexts texts) {

    /** Each track's and vocabulary's key is its name. */
    static ProjectTables of(Document document) {
        List<TrackItem> tracks = new ArrayList<>();
        document.clipTracks().forEach(track -> tracks.add(new TrackItem(track.name(), tracks.size(), track)));
        List<VocabularyItem> vocabularies = new ArrayList<>();
        document.vocabularies()
                .forEach(list -> vocabularies.add(new VocabularyItem(list.name(), vocabularies.size(), list)));
        return new ProjectTables(
                bare(document),
                ItemTable.of(new TrackJson(), tracks),
                ItemTable.of(new VocabularyJson(), vocabularies),
                ItemTable.of(new ClipJson(), document.clips()),
                ItemTable.of(new CommentJson(), List.of()),
                ItemTable.of(new ConflictJson(), List.of()),
                ItemTable.of(new UnknownFields.Serializer(), List.of()),
                List.of(),
                List.of(),
                RecentTexts.NONE);
    }

    static Document bare(Document document) {
        return document.withClips(List.of()).withTracks(List.of()).withVocabularies(List.of());
    }

    /** The clips have been read already. In version 1, one's track could be missing from the tracks; it then came last. */
    static ProjectTables fromTree(Json json, List<Clip> clips, List<UnknownFields> unknown) {
        Json head = json.get("document");
        note(UnknownFields.among(head, new DocumentJson().fieldNames(), ItemKind.DOCUMENT, ""), unknown);
        List<TrackItem> tracks = read(json, "tracks", ItemKind.TRACK, new TrackJson(), unknown);
        Set<String> missing =
                new LinkedHashSet<>(Document.EMPTY.withClips(clips).tracks());
        int order = 0;
        for (TrackItem track : tracks) {
            missing.remove(track.key());
            order = Math.max(order, track.order() + 1);
        }
        for (String name : missing) {
            tracks.add(new TrackItem(name, order++, ClipTrack.named(name)));
        }
        return new ProjectTables(
                new DocumentJson().read("", head),
                ItemTable.of(new TrackJson(), tracks),
                table(json, "vocabularies", ItemKind.VOCABULARY, new VocabularyJson(), unknown),
                ItemTable.of(new ClipJson(), clips),
                table(json, "comments", ItemKind.COMMENT, new CommentJson(), unknown),
                table(json, "conflicts", ItemKind.CONFLICT, new ConflictJson(), unknown),
                ItemTable.of(new UnknownFields.Serializer(), unknown),
                read(json, "deleted", ItemKind.CLIP, new ClipJson(), new ArrayList<>()),
                read(json, "deletedTracks", ItemKind.TRACK, new TrackJson(), new ArrayList<>()),
                RecentTexts.fromTree(json.get("typing")));
    }

    Json toTree() {
        Json tree = Json.object()
                .put("document", fields(ItemKind.DOCUMENT, new DocumentJson(), document))
                .put("tracks", write(ItemKind.TRACK, tracks.serializer(), tracks.items()))
                .put("vocabularies", write(ItemKind.VOCABULARY, vocabularies.serializer(), vocabularies.items()))
                .put(
                        "clips",
                        write(ItemKind.CLIP, clips.serializer(), ChunkedList.sorted(clips.items(), Project.BY_START)))
                .put("comments", write(ItemKind.COMMENT, comments.serializer(), comments.items()))
                .put("conflicts", write(ItemKind.CONFLICT, conflicts.serializer(), conflicts.items()))
                .put("deleted", write(ItemKind.CLIP, clips.serializer(), deletedClips))
                .put("deletedTracks", write(ItemKind.TRACK, tracks.serializer(), deletedTracks));
        return texts.histories().isEmpty() ? tree : tree.put("typing", texts.toTree());
    }

    private <T> Json write(ItemKind kind, ItemJson<T> serializer, List<T> items) {
        return SparseObject.array(items, item -> fields(kind, serializer, item).put("key", serializer.key(item)));
    }

    private <T> Json fields(ItemKind kind, ItemJson<T> serializer, T item) {
        Json known = serializer.write(item);
        return unknown.items().isEmpty()
                ? known
                : UnknownFields.addTo(known, unknown.get(UnknownFields.keyOf(kind, serializer.key(item))));
    }

    private static <T> ItemTable<T> table(
            Json json, String name, ItemKind kind, ItemJson<T> serializer, List<UnknownFields> unknown) {
        return ItemTable.of(serializer, read(json, name, kind, serializer, unknown));
    }

    private static <T> List<T> read(
            Json json, String name, ItemKind kind, ItemJson<T> serializer, List<UnknownFields> unknown) {
        return SparseObject.list(json, name, item -> readItem(item, kind, serializer, unknown));
    }

    static <T> T readItem(Json item, ItemKind kind, ItemJson<T> serializer, List<UnknownFields> unknown) {
        String key = SparseObject.text(item, "key");
        note(UnknownFields.among(item, serializer.fieldNames(), kind, key), unknown);
        return serializer.read(key, item);
    }

    private static void note(@Nullable UnknownFields found, List<UnknownFields> unknown) {
        if (found != null) {
            unknown.add(found);
        }
    }
}
