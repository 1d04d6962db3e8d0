package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.structure.ChildTimes;
import dev.anxstudio.edit.merge.ValueMerge;
import dev.anxstudio.edit.text.EditStamp;
import dev.anxstudio.edit.text.Keystroke;
import dev.anxstudio.edit.text.TypedText;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes changes back, except where someone has since built on them: their work stays as it is. */
final class Reversal implements StepOrigin {
    private final Draft draft;

    /** For the clips whose parents have been retimed by others, where those lay. */
    private final Map<String, Interval> parentExtents = new HashMap<>();

    /** Whether all that the changes touched is still as they left it. */
    private boolean undisturbed = true;

    private final String id;

    /** The texts in which keystrokes were taken back so far, by field and key. */
    private final Map<String, TypedText> texts = new HashMap<>();

    /** Where the caret belongs in the items whose typing was taken back, by key. */
    private final Map<String, Integer> carets = new HashMap<>();

    Reversal(Draft draft, String id) {
        this.draft = draft;
        this.id = id;
    }

    void revert(List<Change> changes) {
        for (int i = changes.size() - 1; i >= 0; i--) {
            revert(changes.get(i));
        }
        ChildTimes times = new ChildTimes(draft.document().timeline());
        for (Change change : changes) {
            Interval within = ChangeContext.within(change, draft.document().timeline());
            Clip clip = draft.clips.get(change.key());
            Clip parent = clip == null ? null : draft.clips.get(clip.parent());
            if (within != null && parent != null && !draft.clips.step().containsKey(parent.key())) {
                boolean reparented = !change.removes() && change.fields().contains("parent");
                if (!reparented && !within.equals(times.extent(parent))) {
                    parentExtents.putIfAbsent(change.key(), within);
                }
            }
        }
    }

    @Override
    public boolean wasFitted() {
        return true;
    }

    @Override
    public boolean keepsAsIs(String clipKey) {
        return undisturbed && !parentExtents.containsKey(clipKey);
    }

    @Override
    public @Nullable Interval parentExtentSeenBy(String clipKey) {
        return parentExtents.get(clipKey);
    }

    @Override
    public void markKeystrokes(List<Change> changes) {
        changes.replaceAll(change -> {
            Integer caret = carets.get(change.key());
            return caret == null
                    ? change
                    : ChangeContext.withKeystroke(change, draft.texts.keystroke(id, change, caret));
        });
    }

    private void revert(Change done) {
        TableChanges<?> table = draft.table(done.subject());
        Json current = table.fields(done.key());
        if (done.adds() || done.removes() || current.isNull()) {
            boolean asLeft = ChangeContext.sameButForFitting(current, done.after());
            undisturbed &= current.equals(done.after());
            if (asLeft) {
                table.setFields(done.key(), done.before());
            }
            return;
        }
        Set<String> names = done.fields();
        boolean retimed = false;
        for (String name : names) {
            boolean changed = !current.get(name).equals(done.after().get(name));
            undisturbed &= !changed;
            retimed |= changed && ChangeContext.TIMES.contains(name);
        }
        if (retimed && current.has("parent")) {
            // Half of a pair of times would lie in the parent as it is now, and half in the parent as it was.
            names.removeAll(ChangeContext.TIMES);
        }
        Json fields = Json.of(current.members());
        for (String name : names) {
            fields.put(name, reverted(done, name, current.get(name)));
        }
        table.setFields(done.key(), fields);
    }

    /** A keystroke is taken back by its own characters, and any other edit by words. */
    private Json reverted(Change done, String field, Json current) {
        Json before = done.before().get(field);
        Json after = done.after().get(field);
        Keystroke key = ChangeContext.keystroke(done);
        if (key != null && key.field().equals(field)) {
            String name = field + "/" + done.key();
            TypedText text = texts.computeIfAbsent(name, absent -> draft.text(done.subject(), done.key(), field));
            TypedText result = text.value().equals(current)
                    ? text.without(key, before, after, EditStamp.of(id).session())
                    : null;
            carets.put(done.key(), key.splice().at() + key.splice().removed());
            if (result != null) {
                Json value = current.equals(after) ? before : result.value();
                texts.put(name, new TypedText(value, result.history()));
                carets.put(done.key(), result.history().endOf(EditStamp.of(id).session()));
                return value;
            }
        }
        return new ValueMerge(false).merge(field, after, current, before);
    }
}
