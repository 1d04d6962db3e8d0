package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.merge.ValueMerge;
import dev.anxstudio.edit.text.EditStamp;
import dev.anxstudio.edit.text.Keystroke;
import dev.anxstudio.edit.text.TypedText;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which one operation's changes meet a project that may have moved on. The later edit takes effect, so
 * that its author's next edits still apply; whatever it displaces in a clip or the document is kept as a conflict.
 */
final class OperationMerger implements StepOrigin {
    private final Draft draft;
    private final Operation operation;
    private final Author author;
    private final long time;
    private final Map<String, Interval> parentExtents = new HashMap<>();

    /** The clips that stay although the operation deletes them, because they were edited meanwhile. */
    private final Set<String> spared = new HashSet<>();

    private final Set<String> unfit = new HashSet<>();

    /** The changes that were merged as keystrokes, by their item's key. */
    private final Map<String, Change> keystrokes = new LinkedHashMap<>();

    private int conflictCount;

    OperationMerger(Draft draft, Operation operation, Author author, long time) {
        this.draft = draft;
        this.operation = operation;
        this.author = author;
        this.time = time;
    }

    void mergeAll() {
        for (Change change : isVersion1() ? Version1Upgrade.changesOf(operation, draft) : operation.changes()) {
            Interval within = ChangeContext.within(change, draft.document().timeline());
            if (within != null) {
                parentExtents.put(change.key(), within);
            }
            unfit.addAll(ChangeContext.unfitClips(change));
            if (!ChangeContext.follows(change)) {
                merge(change);
            }
        }
    }

    /** Version 1 knows of no relations. It deletes a clip without its descendants, which stay and are flagged. */
    @Override
    public boolean wasFitted() {
        return !isVersion1();
    }

    @Override
    public @Nullable Interval parentExtentSeenBy(String clipKey) {
        return parentExtents.get(clipKey);
    }

    @Override
    public boolean keepsAsIs(String clipKey) {
        return unfit.contains(clipKey);
    }

    @Override
    public void revived(Clip clip) {
        addConflict(new Change(ItemKind.CLIP, clip.key(), Json.NULL, Json.NULL), "", Json.NULL, Json.NULL);
    }

    /** A keystroke that came to nothing, as when two delete one letter, is logged too: its author's next builds on it. */
    @Override
    public void markKeystrokes(List<Change> changes) {
        for (Change typed : keystrokes.values()) {
            int index = 0;
            while (index < changes.size()
                    && !(changes.get(index).subject() == typed.subject()
                            && changes.get(index).key().equals(typed.key()))) {
                index++;
            }
            if (index == changes.size()) {
                changes.add(typed);
            } else {
                changes.set(index, ChangeContext.withKeystroke(changes.get(index), ChangeContext.keystroke(typed)));
            }
        }
    }

    private boolean isVersion1() {
        return operation.version() < 2;
    }

    private void merge(Change change) {
        TableChanges<?> table = draft.table(change.subject());
        Json current = table.fields(change.key());
        if (change.removes()) {
            remove(change, current);
        } else if (current.isNull() && change.adds()) {
            add(change);
        } else if (current.isNull() && change.subject() == ItemKind.CLIP) {
            revive(change);
        } else if (current.isNull() && change.after().has("entries")) {
            set(change, Json.of(change.after().members()).put("order", 0));
        } else if (!current.isNull() && (!change.adds() || keepsConflicts(change))) {
            update(change, current);
        } else if (!current.isNull() && change.subject() != ItemKind.COMMENT && change.subject() != ItemKind.CONFLICT) {
            addAgain(change, current);
        }
    }

    /** Two editors added a track or vocabulary of one name. It gets what either gave it, and the first has the say. */
    private void addAgain(Change change, Json current) {
        Json fields = Json.of(current.members());
        for (String name : change.fields()) {
            fields.put(name, merged(new ValueMerge(false), change, name, current));
        }
        set(change, fields);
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
        boolean clip = change.subject() == ItemKind.CLIP && !current.isNull();
        if (clip && spared.contains(current.get("parent").asString(""))) {
            spared.add(change.key());
        } else if (clip && wasEditedMeanwhile(change, current)) {
            spared.add(change.key());
            addConflict(change, "", Json.NULL, Json.NULL);
        } else if (current.get("entries").equals(change.before().get("entries"))) {
            // A vocabulary whose entries were edited meanwhile stays.
            set(change, Json.NULL);
        }
    }

    private boolean wasEditedMeanwhile(Change removal, Json current) {
        return !ChangeContext.sameButForFitting(current, removal.before())
                || (!isVersion1() && ChangeContext.missedConflicts(removal, draft));
    }

    private void revive(Change change) {
        if (parentExtents.containsKey(change.key()) && ChangeContext.TIMES.containsAll(change.fields())) {
            // It only made room for a sibling.
            return;
        }
        Clip deleted = draft.deletedClip(change.key());
        if (deleted == null) {
            throw InputException.notFound("the clip that this edit changes is not in the project");
        }
        draft.clips.set(change.key(), deleted);
        addConflict(change, "", Json.NULL, Json.NULL);
        update(change, draft.clips.fields(change.key()));
    }

    private void update(Change change, Json current) {
        Json fields = Json.of(current.members());
        for (String name : change.fields()) {
            Json typed = typed(change, name, current);
            if (typed != null) {
                fields.put(name, typed);
                continue;
            }
            ValueMerge merge = new ValueMerge(true);
            fields.put(name, merged(merge, change, name, current));
            // A dependent clip is retimed whenever a relative is, so its times collide without anyone's meaning it.
            boolean dependentTime = parentExtents.containsKey(change.key()) && ChangeContext.TIMES.contains(name);
            if (merge.collided() && keepsConflicts(change) && !dependentTime) {
                addConflict(change, name, merged(new ValueMerge(false), change, name, current), fields.get(name));
            }
        }
        set(change, fields);
    }

    /** The field with the change's keystroke made in it; null if it has to be merged by words. */
    private @Nullable Json typed(Change change, String field, Json current) {
        Keystroke sent = ChangeContext.keystroke(change);
        if (sent == null || !sent.field().equals(field)) {
            return null;
        }
        Keystroke key = sent.by(EditStamp.of(operation.id()));
        TypedText text = draft.text(change.subject(), change.key(), field);
        TypedText result =
                text.with(key, change.before().get(field), change.after().get(field));
        if (result == null) {
            return null;
        }
        if (!key.seen().equals(text.history().version()) && text.isRewrittenAt(key)) {
            ValueMerge words = new ValueMerge(true);
            if (!merged(words, change, field, current).equals(result.value()) || words.collided()) {
                return null;
            }
        }
        Change nothing = new Change(change.subject(), change.key(), Json.object(), Json.object());
        keystrokes.put(change.key(), ChangeContext.withKeystroke(nothing, key));
        return result.value();
    }

    /** Sets the item. Version 1 has a closed list of fields, so there one that reading passed over is a mistake. */
    private void set(Change change, Json fields) {
        TableChanges<?> table = draft.table(change.subject());
        table.setFields(change.key(), fields);
        if (!isVersion1()) {
            return;
        }
        Json kept = table.knownFields(change.key());
        for (String name : change.fields()) {
            Json value = fields.get(name);
            boolean blank = Change.display(value).isEmpty() || value.equals(Json.of(false));
            boolean implied =
                    name.equals("translations") || (name.equals("name") && value.equals(Json.of(change.key())));
            if (!blank && !kept.has(name) && !implied) {
                throw InputException.malformed(
                        Location.NONE, "a " + change.subject().label() + " has no field \"" + name + "\"");
            }
        }
    }

    private void addConflict(Change change, String field, Json other, Json kept) {
        // A clip is deleted or not, so one such conflict is enough however many edits meet the deletion.
        String key = field.isEmpty() ? "deleted/" + change.key() : operation.id() + "/" + conflictCount++;
        draft.conflicts.set(key, new Conflict(key, change.subject(), change.key(), field, other, kept, author.name()));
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
