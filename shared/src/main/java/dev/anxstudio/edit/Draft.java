package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.item.DocumentJson;
import dev.anxstudio.edit.item.TrackLane;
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
    private static final int MAX_DELETED_KEPT = 10_000;

    /** A comment that is further ahead of the clock than this has a wrong date, which new ones must not follow. */
    private static final int MAX_COMMENT_LEAD_MS = 60_000;

    final TableChanges<Document> documents;
    final TableChanges<TrackLane> tracks;
    final TableChanges<Clip> clips;
    final TableChanges<Comment> comments;
    final TableChanges<Conflict> conflicts;

    private final Project base;
    private final List<Clip> newlyDeleted = new ArrayList<>();

    /** When the newest comment was made; negative until that is needed. */
    private long lastCommentTime = -1;

    public Draft(Project base) {
        this.base = base;
        ItemTable<Document> onlyDocument =
                new ItemTable<>(new DocumentJson(), List.of(base.document().withClips(List.of())));
        this.documents = new TableChanges<>(ItemKind.DOCUMENT, onlyDocument);
        this.tracks = new TableChanges<>(ItemKind.TRACK, base.trackTable);
        this.clips = new TableChanges<>(ItemKind.CLIP, base.clipTable);
        this.comments = new TableChanges<>(ItemKind.COMMENT, base.commentTable);
        this.conflicts = new TableChanges<>(ItemKind.CONFLICT, base.conflictTable);
    }

    /**
     * Merges an operation with whatever was done since it was made, and returns what it came to.
     *
     * @param author signs its new comments, as does {@code time}
     * @throws InputException if the result would be invalid; nothing has changed then
     */
    public Operation apply(Operation operation, Author author, long time) {
        return step(operation.id(), operation.label(), () -> {
            OperationMerger merger = new OperationMerger(this, operation.id(), author, time);
            operation.changes().forEach(merger::merge);
        });
    }

    public @Nullable Comment comment(String key) {
        return comments.get(key);
    }

    public Project project() {
        List<Clip> inOrder =
                SortedLists.updated(base.document().clips(), clips.removed(), clips.added(), Project.BY_START);
        List<Clip> deleted = base.deleted;
        if (!newlyDeleted.isEmpty()) {
            List<Clip> all = new ArrayList<>(deleted);
            all.addAll(newlyDeleted);
            deleted = new ArrayList<>(all.subList(Math.max(0, all.size() - MAX_DELETED_KEPT), all.size()));
        }
        return new Project(
                document().withClips(inOrder),
                clips.table(),
                tracks.table(),
                comments.table(),
                conflicts.table(),
                deleted);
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
        keepStep();
    }

    /** Runs an action on the tables as one operation, which is taken back whole if it throws or is invalid. */
    Operation step(String id, String label, Runnable action) {
        try {
            action.run();
            validateStep();
        } catch (RuntimeException e) {
            for (ItemKind subject : ItemKind.values()) {
                table(subject).dropStep();
            }
            throw e;
        }
        List<Change> changes = new ArrayList<>();
        for (ItemKind subject : ItemKind.values()) {
            table(subject).describeStep(changes);
        }
        keepStep();
        return new Operation(id, label, changes);
    }

    /** The document without its clips. */
    Document document() {
        Document document = documents.get("");
        if (document == null) {
            throw InputException.malformed(Location.NONE, "the document itself cannot be removed");
        }
        return document;
    }

    Json fields(ItemKind subject, String key) {
        return table(subject).fields(key);
    }

    TableChanges<?> table(ItemKind subject) {
        return switch (subject) {
            case DOCUMENT -> documents;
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
        for (List<Clip> deleted : List.of(newlyDeleted, base.deleted)) {
            for (int i = deleted.size() - 1; i >= 0; i--) {
                if (deleted.get(i).key().equals(key)) {
                    return deleted.get(i);
                }
            }
        }
        return null;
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
        clips.step().forEach((key, before) -> {
            if (before != null && clips.get(key) == null) {
                newlyDeleted.add(before);
            }
        });
        for (ItemKind subject : ItemKind.values()) {
            table(subject).keepStep();
        }
    }
}
