package dev.anxstudio.edit;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.ClipJson;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.item.CommentJson;
import dev.anxstudio.edit.item.CommentThread;
import dev.anxstudio.edit.item.DocumentJson;
import dev.anxstudio.edit.item.ItemJson;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.edit.item.TrackJson;
import dev.anxstudio.edit.item.TrackLane;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that editors share: the document, its tracks, the comments and the unresolved conflicts. Immutable. */
public final class Project {
    /** Clock times, being seconds since 1970, come after all others. */
    static final Comparator<Clip> BY_START = (one, other) -> {
        int order = Double.compare(
                one.start().value().toDouble(), other.start().value().toDouble());
        return order != 0 ? order : ItemJson.compareKeys(one.key(), other.key());
    };

    public static final Project EMPTY = of(Document.EMPTY);

    final ItemTable<Clip> clipTable;
    final ItemTable<TrackLane> trackTable;
    final ItemTable<Comment> commentTable;
    final ItemTable<Conflict> conflictTable;

    /** The clips most recently deleted, oldest first, from which a late edit brings one back. */
    final List<Clip> deleted;

    private final Document document;

    Project(
            Document document,
            ItemTable<Clip> clips,
            ItemTable<TrackLane> tracks,
            ItemTable<Comment> comments,
            ItemTable<Conflict> conflicts,
            List<Clip> deleted) {
        this.document = document;
        this.clipTable = clips;
        this.trackTable = tracks;
        this.commentTable = comments;
        this.conflictTable = conflicts;
        this.deleted = deleted;
    }

    /**
     * A new project. The clips keep their keys.
     *
     * @throws InputException if two have the same key, or a clock time cannot be placed
     */
    public static Project of(Document document) {
        List<TrackLane> tracks = new ArrayList<>();
        for (String name : document.tracks()) {
            tracks.add(new TrackLane(name, tracks.size(), false));
        }
        return assemble(document, document.clips(), tracks, List.of(), List.of(), List.of());
    }

    /** The document, with its clips in order of start. A clip that an edit did not touch stays the same object. */
    public Document document() {
        return document;
    }

    public @Nullable Clip clip(String key) {
        return clipTable.get(key);
    }

    /** The tracks in order. One that was removed or renamed while someone added a clip to it comes last. */
    public List<TrackLane> tracks() {
        List<TrackLane> tracks = new ArrayList<>(trackTable.items());
        tracks.sort(Comparator.comparingInt(TrackLane::order));
        for (String name : document.tracks()) {
            if (trackTable.get(name) == null) {
                int order = tracks.isEmpty() ? 0 : tracks.get(tracks.size() - 1).order() + 1;
                tracks.add(new TrackLane(name, order, false));
            }
        }
        return tracks;
    }

    public @Nullable Comment comment(String key) {
        return commentTable.get(key);
    }

    /** The comments, oldest first. */
    public List<Comment> comments() {
        List<Comment> comments = new ArrayList<>(commentTable.items());
        comments.sort(Comparator.comparing(comment -> comment.created() == 0 ? Long.MAX_VALUE : comment.created()));
        return comments;
    }

    public List<CommentThread> threads() {
        return CommentThread.of(comments());
    }

    /** The conflicts that wait for a choice. */
    public List<Conflict> conflicts() {
        List<Conflict> open = new ArrayList<>(conflictTable.items());
        open.removeIf(conflict -> conflict.subject() == ItemKind.CLIP && clip(conflict.item()) == null);
        return open;
    }

    /** This project with every comment that has no author yet made {@code author}'s, as when it is first shared. */
    public Project claimedBy(Author author, long time) {
        Draft draft = new Draft(this);
        for (Comment comment : commentTable.items()) {
            if (comment.author().id().isEmpty()) {
                draft.comments.set(comment.key(), comment.signed(author, time));
            }
        }
        return draft.project();
    }

    /** The document, tracks, comments and conflicts as JSON, each item with its key and its fields. */
    public Json toTree() {
        return Json.object()
                .put("document", new DocumentJson().write(document))
                .put("tracks", write(trackTable.serializer(), trackTable.items()))
                .put("clips", write(clipTable.serializer(), document.clips()))
                .put("comments", write(commentTable.serializer(), commentTable.items()))
                .put("conflicts", write(conflictTable.serializer(), conflictTable.items()))
                .put("deleted", write(clipTable.serializer(), deleted));
    }

    public static Project fromTree(Json json) {
        return assemble(
                new DocumentJson().read("", json.get("document")),
                read(json, "clips", new ClipJson()),
                read(json, "tracks", new TrackJson()),
                read(json, "comments", new CommentJson()),
                read(json, "conflicts", new ConflictJson()),
                read(json, "deleted", new ClipJson()));
    }

    /** Throws unless all of a clip's times lie on the timeline: a clock time needs {@code utc}. */
    static void checkTimes(Clip clip, Timeline timeline) {
        checkTime(clip.start(), timeline);
        checkTime(clip.end(), timeline);
        Caption caption = clip.caption();
        for (Caption.Paragraph paragraph : caption == null ? List.<Caption.Paragraph>of() : caption.paragraphs()) {
            checkTime(paragraph.start(), timeline);
            checkTime(paragraph.end(), timeline);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Project project
                && document.equals(project.document)
                && trackTable.equals(project.trackTable)
                && commentTable.equals(project.commentTable)
                && conflictTable.equals(project.conflictTable);
    }

    @Override
    public int hashCode() {
        return document.hashCode();
    }

    @Override
    public String toString() {
        return toTree().toString();
    }

    private static void checkTime(@Nullable Timestamp time, Timeline timeline) {
        if (time != null) {
            timeline.seconds(time);
        }
    }

    private static Project assemble(
            Document document,
            List<Clip> clips,
            List<TrackLane> tracks,
            List<Comment> comments,
            List<Conflict> conflicts,
            List<Clip> deleted) {
        Timeline timeline = document.timeline();
        clips.forEach(clip -> checkTimes(clip, timeline));
        return new Project(
                document.withClips(SortedLists.sorted(clips, BY_START)),
                ItemTable.of(new ClipJson(), clips),
                ItemTable.of(new TrackJson(), tracks),
                ItemTable.of(new CommentJson(), comments),
                ItemTable.of(new ConflictJson(), conflicts),
                deleted);
    }

    private static <T> Json write(ItemJson<T> serializer, List<T> items) {
        return SparseObject.array(items, item -> serializer.write(item).put("key", serializer.key(item)));
    }

    private static <T> List<T> read(Json json, String name, ItemJson<T> serializer) {
        return SparseObject.list(json, name, item -> serializer.read(SparseObject.text(item, "key"), item));
    }
}
