package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.merge.ValueMerge;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;

/**
 * The rules by which one operation's changes meet a project that may have moved on. The later edit takes effect, so
 * that its author's next edits still apply; whatever it displaces in a clip or the document is kept as a conflict.
 */
final class OperationMerger {
    private final Draft draft;
    private final String operationId;
    private final Author author;
    private final long time;
    private int conflictCount;

    OperationMerger(Draft draft, String operationId, Author author, long time) {
        this.draft = draft;
        this.operationId = operationId;
        this.author = author;
        this.time = time;
    }

    /** Takes a change back, except where someone has since built on it: their work stays as it is. */
    static void revert(Draft draft, Change done) {
        Change change = done.inverse();
        TableChanges<?> table = draft.table(change.subject());
        Json current = table.fields(change.key());
        if (change.adds() || change.removes()) {
            if (current.equals(change.before())) {
                table.setFields(change.key(), change.after());
            }
        } else if (!current.isNull()) {
            Json fields = Json.of(current.members());
            for (String name : change.fields()) {
                fields.put(name, merged(new ValueMerge(false), change, name, current));
            }
            table.setFields(change.key(), fields);
        }
    }

    void merge(Change change) {
        TableChanges<?> table = draft.table(change.subject());
        Json current = table.fields(change.key());
        if (change.removes()) {
            remove(change, current);
        } else if (current.isNull() && change.adds()) {
            add(change);
        } else if (current.isNull() && change.subject() == ItemKind.CLIP) {
            revive(change);
        } else if (!current.isNull() && (!change.adds() || keepsConflicts(change))) {
            update(change, current);
        }
    }

    private void add(Change change) {
        long created = change.subject() == ItemKind.COMMENT ? draft.commentTime(time) : 0;
        set(change, change.after());
        Comment comment = change.subject() == ItemKind.COMMENT ? draft.comments.get(change.key()) : null;
        if (comment != null) {
            draft.comments.set(change.key(), comment.signed(author, created));
        }
    }

    private void remove(Change change, Json current) {
        if (change.subject() == ItemKind.CLIP && !current.isNull() && !current.equals(change.before())) {
            addConflict(change, "", Json.NULL);
        } else {
            set(change, Json.NULL);
        }
    }

    private void revive(Change change) {
        Clip deleted = draft.deletedClip(change.key());
        if (deleted == null) {
            throw InputException.notFound("the clip that this edit changes is not in the project");
        }
        draft.clips.set(change.key(), deleted);
        addConflict(change, "", Json.NULL);
        update(change, draft.clips.fields(change.key()));
    }

    private void update(Change change, Json current) {
        Json fields = Json.of(current.members());
        for (String name : change.fields()) {
            ValueMerge merge = new ValueMerge(true);
            fields.put(name, merged(merge, change, name, current));
            if (merge.collided() && keepsConflicts(change)) {
                addConflict(change, name, merged(new ValueMerge(false), change, name, current));
            }
        }
        set(change, fields);
    }

    /** Sets the item, and refuses a field that reading it passed over. */
    private void set(Change change, Json fields) {
        TableChanges<?> table = draft.table(change.subject());
        table.setFields(change.key(), fields);
        Json kept = table.fields(change.key());
        fields.members().forEach((name, value) -> {
            boolean blank = Change.display(value).isEmpty() || value.equals(Json.of(false));
            if (!blank && !kept.has(name) && !name.equals("translations")) {
                throw InputException.malformed(
                        Location.NONE, "a " + change.subject().label() + " has no field \"" + name + "\"");
            }
        });
    }

    private void addConflict(Change change, String field, Json other) {
        // A clip is deleted or not, so one such conflict is enough however many edits meet the deletion.
        String key = field.isEmpty() ? "deleted/" + change.key() : operationId + "/" + conflictCount++;
        draft.conflicts.set(key, new Conflict(key, change.subject(), change.key(), field, other, author.name()));
    }

    private static Json merged(ValueMerge merge, Change change, String field, Json current) {
        return merge.merge(
                field,
                change.before().get(field),
                current.get(field),
                change.after().get(field));
    }

    private static boolean keepsConflicts(Change change) {
        return change.subject() == ItemKind.CLIP || change.subject() == ItemKind.DOCUMENT;
    }
}
