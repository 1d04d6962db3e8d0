package dev.anxstudio.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One editor's steps, for undo and redo. Comments are conversation, and are left out. */
public final class UndoHistory {
    private static final String UNDO = "Undo: ";
    private static final String REDO = "Redo: ";

    /** A step is forgotten once this many changes have followed it. A keystroke is one change. */
    static final int MAX_LATER_CHANGES = 100_000;

    /** Counting visits every step, so it is done only after this many changes. */
    static final int CHANGES_BETWEEN_COUNTS = 1000;

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    private int uncounted;
    private boolean truncated;

    private record Step(String label, List<Change> changes) {}

    public void record(Operation operation) {
        List<Change> changes = new ArrayList<>(operation.changes());
        changes.removeIf(change -> change.subject() == ItemKind.COMMENT);
        if (!changes.isEmpty()) {
            done.push(new Step(operation.label(), changes));
            undone.clear();
            uncounted += changes.size();
            if (uncounted >= CHANGES_BETWEEN_COUNTS) {
                forgetOldest();
            }
        }
    }

    /** Whether steps have been forgotten, so that undo cannot go on into what came before them. */
    public boolean isTruncated() {
        return truncated;
    }

    private void forgetOldest() {
        uncounted = 0;
        int later = 0;
        for (Step step : done) {
            later += step.changes().size();
        }
        while (!done.isEmpty() && later - done.getLast().changes().size() >= MAX_LATER_CHANGES) {
            later -= done.removeLast().changes().size();
            truncated = true;
        }
    }

    /**
     * Records a stored log that came before all the steps here. A run of like edits to the same fields of one item, as
     * typing leaves, is one step. Its undos and redos are followed, so what was left undone can be redone.
     */
    public void recordEarlier(List<Operation> log) {
        UndoHistory earlier = new UndoHistory();
        for (int i = 0; i < log.size(); i++) {
            Operation operation = log.get(i);
            if (operation.label().startsWith(UNDO)) {
                follow(operation, UNDO, earlier.done, earlier.undone);
            } else if (operation.label().startsWith(REDO)) {
                follow(operation, REDO, earlier.undone, earlier.done);
            } else {
                earlier.record(operation);
                if (i > 0 && continues(log.get(i - 1), operation)) {
                    earlier.joinLast();
                }
            }
        }
        if (done.isEmpty() && undone.isEmpty()) {
            undone.addAll(earlier.undone);
        }
        done.addAll(earlier.done);
        truncated |= earlier.truncated;
        forgetOldest();
    }

    /** Moves the step that a stored undo or redo reverted. Of a run of typing, it may have reverted only the end. */
    private static void follow(Operation reversal, String prefix, Deque<Step> from, Deque<Step> to) {
        String label = reversal.label().substring(prefix.length());
        if (from.stream().anyMatch(step -> step.label().equals(label))) {
            Step step = from.pop();
            while (!step.label().equals(label)) {
                step = from.pop();
            }
            int kept = step.changes().size() - 1;
            while (kept > 0 && !leadsBefore(reversal, step.changes().get(kept))) {
                kept--;
            }
            if (kept > 0) {
                from.push(new Step(label, new ArrayList<>(step.changes().subList(0, kept))));
            }
        }
        to.push(new Step(label, new ArrayList<>(reversal.changes())));
    }

    private static boolean leadsBefore(Operation reversal, Change change) {
        if (reversal.changes().size() != 1) {
            return false;
        }
        Change back = reversal.changes().get(0);
        return back.key().equals(change.key())
                && back.fields().stream()
                        .allMatch(name ->
                                back.after().get(name).equals(change.before().get(name)));
    }

    private static boolean continues(Operation earlier, Operation later) {
        if (!earlier.label().equals(later.label())
                || earlier.changes().size() != 1
                || later.changes().size() != 1) {
            return false;
        }
        Change one = earlier.changes().get(0);
        Change other = later.changes().get(0);
        return one.subject() != ItemKind.COMMENT
                && one.subject() == other.subject()
                && one.key().equals(other.key())
                && one.fields().equals(other.fields());
    }

    public void clear() {
        done.clear();
        undone.clear();
    }

    public void joinLast() {
        if (done.size() > 1) {
            Step last = done.pop();
            done.element().changes().addAll(last.changes());
        }
    }

    /** What the next undo would take back; null if there is nothing. */
    public @Nullable String undoLabel() {
        return done.isEmpty() ? null : done.element().label();
    }

    public @Nullable String redoLabel() {
        return undone.isEmpty() ? null : undone.element().label();
    }

    public @Nullable Operation undo(Project project, String id) {
        return revert(done, undone, project, id, UNDO);
    }

    public @Nullable Operation redo(Project project, String id) {
        return revert(undone, done, project, id, REDO);
    }

    /** Reverts the top step of one stack, passing over those of which others have left nothing to take back. */
    private static @Nullable Operation revert(
            Deque<Step> from, Deque<Step> to, Project project, String id, String prefix) {
        while (!from.isEmpty()) {
            Step step = from.pop();
            Draft draft = new Draft(project);
            Reversal reversal = new Reversal(draft, id);
            Operation operation =
                    draft.step(id, prefix + step.label(), reversal, () -> reversal.revert(step.changes()));
            if (!operation.changes().isEmpty()) {
                to.push(new Step(step.label(), new ArrayList<>(operation.changes())));
                return operation;
            }
        }
        return null;
    }
}
