package dev.anxstudio.edit;

import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.item.DocumentJson;
import dev.anxstudio.edit.item.TrackItem;
import dev.anxstudio.edit.item.VocabularyItem;
import dev.anxstudio.edit.text.TextValue;
import dev.anxstudio.edit.text.TypedText;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A project while operations are applied to it. Applying one costs only what it touches; {@link #project} then pays
 * once for the new immutable state.
 */
public final class Draft {
    /** A comment that is further ahead of the clock than this has a wrong date, which new ones must not follow. */
    private static final int MAX_COMMENT_LEAD_MS = 60_000;

    final TableChanges<Document> documents;
    final TableChanges<TrackItem> tracks;
    final TableChanges<VocabularyItem> vocabularies;
    final TableChanges<Clip> clips;
    final TableChanges<Comment> comments;
    final TableChanges<Conflict> conflicts;

    /** As the steps that were kept have left them. */
    RecentTexts texts;

    private final Project base;
    private final TableChanges<UnknownFields> unknown;
    private final DeletedItems<Clip> deletedClips;
    private final DeletedItems<TrackItem> deletedTracks;
    private final ChildIndex children;

    /** Null after a track or a vocabulary has changed, until it is needed. */
    private @Nullable TrackIndex index;

    /** Whether a project or a running step holds the index too, so that it must not change. */
    private boolean indexShared = true;

    private @Nullable List<Conflict> conflictsBeforeStep;

    /** When the newest comment was made; negative until that is needed. */
    private long lastCommentTime = -1;

    public Draft(Project base) {
        this.base = base;
        ProjectTables tables = base.tables;
        ChildIndex childIndex = base.children.continued();
        this.children = childIndex;
        this.index = base.index;
        this.texts = tables.texts();
        this.unknown = new TableChanges<>(ItemKind.DOCUMENT, tables.unknown(), null, item -> {});
        ItemTable<Document> document = ItemTable.of(new DocumentJson(), List.of(tables.document()));
        this.documents = new TableChanges<>(ItemKind.DOCUMENT, document, unknown, item -> {});
        this.tracks = new TableChanges<>(ItemKind.TRACK, tables.tracks(), unknown, this::trackChanged);
        this.vocabularies =
                new TableChanges<>(ItemKind.VOCABULARY, tables.vocabularies(), unknown, item -> index = null);
        this.clips = new TableChanges<>(ItemKind.CLIP, tables.clips(), unknown, clip -> {
            if (clip != null) {
                childIndex.add(clip);
            }
        });
        this.comments = new TableChanges<>(ItemKind.COMMENT, tables.comments(), unknown, item -> {});
        this.conflicts = new TableChanges<>(ItemKind.CONFLICT, tables.conflicts(), unknown, item -> {});
        this.deletedClips = new DeletedItems<>(tables.clips().serializer(), tables.deletedClips());
        this.deletedTracks = new DeletedItems<>(tables.tracks().serializer(), tables.deletedTracks());
    }

    /**
     * Merges an operation with whatever was done since it was made, and returns what it came to.
     *
     * @param author signs its new comments, as does {@code time}
     * @throws InputException if the result would be invalid; nothing has changed then
     */
    public Operation apply(Operation operation, Author author, long time) {
        OperationMerger merger = new OperationMerger(this, operation, author, time);
        return step(operation.id(), operation.label(), merger, merger::mergeAll);
    }

    public @Nullable Comment comment(String key) {
        return comments.get(key);
    }

    public Project project() {
        ProjectTables tables = new ProjectTables(
                document(),
                tracks.table(),
                vocabularies.table(),
                clips.table(),
                comments.table(),
                conflicts.table(),
                unknown.table(),
                deletedClips.list(),
                deletedTracks.list(),
                texts);
        ChunkedList<Clip> inOrder = index().renames(base.index)
                ? Project.named(tables.clips().items(), index())
                : base.clips().updated(clips.removed(), Project.named(clips.added(), index()), Project.BY_START);
        indexShared = true;
        return new Project(tables, index(), children, inOrder);
    }

    /** Applies an operation from the log, which was made for exactly this state. */
    public void replay(Operation operation) {
        for (Change change : operation.changes()) {
            TableChanges<?> table = table(change.subject());
            Json fields = change.after();
            if (!change.adds() && !change.removes()) {
                fields = Json.of(table.fields(change.key()).members());
                for (String name : change.fields()) {
                    fields.put(name, change.after().get(name));
                }
            }
            table.setFields(change.key(), fields);
        }
        // A commit of version 1 could leave a clip without its track.
        Revival.missingTracks(this).forEach(key -> appendTrack(key, key));
        texts = texts.after(operation);
        keepStep();
    }

    /** Runs an action on the tables as one operation, which is taken back whole if it throws or is invalid. */
    Operation step(String id, String label, StepOrigin origin, Runnable action) {
        List<Change> changes = new ArrayList<>();
        TrackIndex earlier = index();
        conflictsBeforeStep = null;
        indexShared = true;
        try {
            action.run();
            validateStep();
            if (origin.wasFitted()) {
                Revival.ofParents(this, origin);
            }
            Revival.ofTracks(this);
            DependentClips dependents = new DependentClips(this, origin);
            dependents.settle(earlier);
            for (ItemKind subject : ItemKind.values()) {
                table(subject).describeStep(changes);
            }
            changes.replaceAll(change -> ChangeContext.addTo(change, this, dependents));
            origin.markKeystrokes(changes);
            texts = texts.after(new Operation(id, label, changes));
        } catch (RuntimeException e) {
            for (ItemKind subject : ItemKind.values()) {
                table(subject).dropStep();
            }
            unknown.dropStep();
            index = null;
            throw e;
        }
        keepStep();
        return new Operation(id, label, changes);
    }

    TrackIndex index() {
        if (index == null) {
            index = new TrackIndex(tracks.all(), vocabularies.all());
            indexShared = false;
        }
        return index;
    }

    List<Conflict> conflictsBeforeStep() {
        if (conflictsBeforeStep == null) {
            conflictsBeforeStep = conflicts.allBeforeStep();
        }
        return conflictsBeforeStep;
    }

    /** A clip's children on all tracks, in order of start. */
    List<Clip> children(String key) {
        List<Clip> found = new ArrayList<>();
        for (String candidate : children.candidates(key)) {
            Clip clip = clips.get(candidate);
            if (clip != null && clip.parent().equals(key)) {
                found.add(clip);
            }
        }
        found.sort(Project.BY_START);
        return found;
    }

    void removeWithDescendants(String key) {
        clips.set(key, null);
        children(key).forEach(child -> removeWithDescendants(child.key()));
    }

    /** Adds a plain track after the others. */
    void appendTrack(String key, String name) {
        tracks.set(key, new TrackItem(key, index().nextOrder(), ClipTrack.named(name)));
    }

    /** The document without its clips, tracks and vocabularies. */
    Document document() {
        Document document = documents.get("");
        if (document == null) {
            throw InputException.malformed(Location.NONE, "the document itself cannot be removed");
        }
        return document;
    }

    /** A text field of a clip or the document, with its history. */
    TypedText text(ItemKind subject, String key, String field) {
        Json value = fields(subject, key).get(field);
        return new TypedText(value, texts.of(key, field, TextValue.text(value).length()));
    }

    Json fields(ItemKind subject, String key) {
        return table(subject).fields(key);
    }

    TableChanges<?> table(ItemKind subject) {
        return switch (subject) {
            case DOCUMENT -> documents;
            case VOCABULARY -> vocabularies;
            case TRACK -> tracks;
            case CLIP -> clips;
            case COMMENT -> comments;
            case CONFLICT -> conflicts;
        };
    }

    /** The time for a new comment. Comments are ordered by it, so those that arrive together get a millisecond each. */
    long commentTime(long now) {
        if (now == 0) {
            return 0;
        }
        if (lastCommentTime < 0) {
            lastCommentTime = 0;
            for (Comment comment : comments.all()) {
                if (comment.created() <= now + MAX_COMMENT_LEAD_MS) {
                    lastCommentTime = Math.max(lastCommentTime, comment.created());
                }
            }
        }
        lastCommentTime = Math.max(now, lastCommentTime + 1);
        return lastCommentTime;
    }

    /** A deleted clip as it last was, if it is still remembered. */
    @Nullable
    Clip deletedClip(String key) {
        Clip before = clips.before(key);
        return before != null ? before : deletedClips.get(key);
    }

    @Nullable
    TrackItem deletedTrack(String key) {
        TrackItem before = tracks.before(key);
        return before != null ? before : deletedTracks.get(key);
    }

    private void trackChanged(@Nullable TrackItem item) {
        if (item == null || index == null || indexShared || !index.update(item)) {
            index = null;
        }
    }

    private void validateStep() {
        Timeline timeline = document().timeline();
        Document before = documents.step().get("");
        if (before != null && !before.timeline().equals(timeline)) {
            clips.all().forEach(clip -> Project.checkTimes(clip, timeline));
        }
        for (String key : clips.step().keySet()) {
            Clip clip = clips.get(key);
            if (clip != null) {
                Project.checkTimes(clip, timeline);
            }
        }
    }

    private void keepStep() {
        deletedClips.collect(clips);
        deletedTracks.collect(tracks);
        unknown.keepStep();
        for (ItemKind subject : ItemKind.values()) {
            table(subject).keepStep();
        }
    }
}
