package dev.anxstudio.edit;

import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.item.CommentThread;
import dev.anxstudio.edit.item.ItemJson;
import dev.anxstudio.edit.text.Caret;
import dev.anxstudio.edit.text.TextValue;
import dev.anxstudio.edit.text.TextVersion;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that editors share: the document, the comments and the unresolved conflicts. Immutable. */
public final class Project {
    /** Clock times, being seconds since 1970, come after all others. */
    public static final Comparator<Clip> BY_START = (one, other) -> {
        int order = Double.compare(
                one.start().value().toDouble(), other.start().value().toDouble());
        return order != 0 ? order : ItemJson.compareKeys(one.key(), other.key());
    };

    public static final Project EMPTY = of(Document.EMPTY);

    final ProjectTables tables;
    final TrackIndex index;
    final ChildIndex children;
    private final ChunkedList<Clip> clips;
    private final Document document;

    /** {@code clips} are those of the tables as the document has them. */
    Project(ProjectTables tables, TrackIndex index, ChildIndex children, ChunkedList<Clip> clips) {
        this.tables = tables;
        this.index = index;
        this.children = children;
        this.clips = clips;
        this.document = index.declaredIn(tables.document()).withClips(clips);
    }

    /**
     * A new project. The clips keep their keys.
     *
     * @throws InputException if two have the same key, or a clock time cannot be placed
     */
    public static Project of(Document document) {
        return assemble(ProjectTables.of(document), document.clips());
    }

    /** The document, with its clips in order of start. A clip that an edit did not touch stays the same object. */
    public Document document() {
        return document;
    }

    /** Those of the document, in the order {@link #BY_START}. */
    public ChunkedList<Clip> clips() {
        return clips;
    }

    public @Nullable Clip clip(String key) {
        Clip stored = tables.clips().get(key);
        return stored == null ? null : index.named(stored);
    }

    /** The tracks in order, the empty ones too. */
    public List<ClipTrack> tracks() {
        return document.declaredTracks();
    }

    /** The hidden key of the track with this name, which a rename does not change; empty if there is no such track. */
    public String trackKey(String name) {
        return index.trackKey(name);
    }

    /** The track with this key, as the changes of an operation name it. */
    public @Nullable ClipTrack track(String key) {
        return index.track(key);
    }

    /** The name of the vocabulary with this key; empty if there is none. */
    public String vocabularyName(String key) {
        return index.vocabularyName(key);
    }

    /** A clip's children on all tracks, in order of start. */
    public List<Clip> children(String key) {
        List<Clip> found = new Draft(this).children(key);
        found.replaceAll(index::named);
        return found;
    }

    /** The text of a clip's description, caption or title; or, with an empty key, of the document's title. */
    public String text(String clip, String field) {
        Clip stored = tables.clips().get(clip);
        if (stored == null) {
            return clip.isEmpty() ? document.head().title().text() : "";
        }
        return TextValue.text(tables.clips().serializer().write(stored).get(field));
    }

    /** A place in a {@link #text}, for the editor with this session. */
    public Caret caret(String clip, String field, String session, int offset) {
        int length = text(clip, field).length();
        TextVersion version = tables.texts().of(clip, field, length).version();
        return new Caret(clip, field, session, version, length, Math.min(offset, length));
    }

    /** Where a caret from an earlier state of the project is now; negative if that is not known. */
    public int find(Caret caret, Caret.Side side) {
        int length = text(caret.clip(), caret.field()).length();
        return tables.texts().of(caret.clip(), caret.field(), length).find(caret, side);
    }

    public @Nullable Comment comment(String key) {
        return tables.comments().get(key);
    }

    /** The comments, oldest first. */
    public List<Comment> comments() {
        List<Comment> comments = new ArrayList<>(tables.comments().items());
        comments.sort(Comparator.comparing(comment -> comment.created() == 0 ? Long.MAX_VALUE : comment.created()));
        return comments;
    }

    public List<CommentThread> threads() {
        return CommentThread.of(comments());
    }

    /** The conflicts that wait for a choice. */
    public List<Conflict> conflicts() {
        List<Conflict> open = new ArrayList<>(tables.conflicts().items());
        open.removeIf(conflict -> conflict.subject() == ItemKind.CLIP && clip(conflict.item()) == null);
        return open;
    }

    /** This project with every comment that has no author yet made {@code author}'s, as when it is first shared. */
    public Project claimedBy(Author author, long time) {
        Draft draft = new Draft(this);
        for (Comment comment : tables.comments().items()) {
            if (comment.author().id().isEmpty()) {
                draft.comments.set(comment.key(), comment.signed(author, time));
            }
        }
        return draft.project();
    }

    /** The document, tracks, comments and conflicts as JSON, each item with its key and its fields. */
    public Json toTree() {
        return tables.toTree();
    }

    public static Project fromTree(Json json) {
        return new ProjectReader().read(json);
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
                && tables.tracks().equals(project.tables.tracks())
                && tables.unknown().equals(project.tables.unknown())
                && tables.comments().equals(project.tables.comments())
                && tables.conflicts().equals(project.tables.conflicts());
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

    /** All clips as a document has them. */
    static ChunkedList<Clip> named(List<Clip> stored, TrackIndex index) {
        List<Clip> clips = new ArrayList<>(stored);
        clips.replaceAll(index::named);
        return ChunkedList.of(ChunkedList.sorted(clips, BY_START));
    }

    /** {@code clips} are those of the tables as they were read, which is mostly in order of start and saves a sort. */
    static Project assemble(ProjectTables tables, List<Clip> clips) {
        Timeline timeline = tables.document().timeline();
        ChildIndex children = new ChildIndex();
        for (Clip clip : clips) {
            checkTimes(clip, timeline);
            children.add(clip);
        }
        TrackIndex index =
                new TrackIndex(tables.tracks().items(), tables.vocabularies().items());
        return new Project(tables, index, children, named(clips, index));
    }
}
