package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.structure.ChildTimes;
import dev.anxstudio.edit.merge.ValueMerge;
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

    Reversal(Draft draft) {
        this.draft = draft;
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
            Json was = done.before().get(name);
            fields.put(name, new ValueMerge(false).merge(name, done.after().get(name), current.get(name), was));
        }
        table.setFields(done.key(), fields);
    }
}
