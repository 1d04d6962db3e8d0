package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.Draft;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Erasure;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.UndoHistory;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.io.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One editor's copy of a project: what the server has confirmed, and on top of it the editor's own pending operations.
 * It does no I/O. A {@link Journal} stores it and a {@link SyncClient} keeps it in step with a server; without one, every
 * operation simply stays pending.
 */
public final class Replica {
    private static final int COMMITS_BETWEEN_SNAPSHOTS = 500;

    private final String session;
    private final Journal journal;
    private final UndoHistory history = new UndoHistory();
    private final UnconfirmedOperations unconfirmed;
    private Snapshot confirmed = Snapshot.EMPTY;
    private Project project = Project.EMPTY;
    private Author author = Author.LOCAL;
    private int operationCount;
    private RecentCommits recent = new RecentCommits(Snapshot.EMPTY);

    /** What a journal has kept. */
    public record Stored(
            Snapshot snapshot, List<Commit> commits, List<Operation> pending, List<RejectedOperation> refused) {

        public static Stored of(Snapshot snapshot) {
            return new Stored(snapshot, List.of(), List.of(), List.of());
        }

        /** The same project, for a copy that may lack something: a server answers its hello with a snapshot. */
        public Stored withoutPlaceInLog() {
            Snapshot last = snapshot.after(following(snapshot.sequence(), commits));
            List<Operation> open = new ArrayList<>(pending);
            commits.forEach(commit -> open.removeIf(
                    operation -> operation.id().equals(commit.operation().id())));
            return new Stored(
                    new Snapshot(last.sequence(), "", last.project(), last.erased()), List.of(), open, refused);
        }
    }

    /**
     * Opens a copy. Its pending operations can be undone.
     *
     * @param session a random name of about ten letters and digits, new each time; ids and keys are made from it
     */
    public Replica(String session, Stored stored, Journal journal) {
        this.session = session;
        this.journal = journal;
        unconfirmed = new UnconfirmedOperations(journal);
        load(stored);
        history.recordEarlier(stored.pending());
    }

    /** Starts again from what is stored, as when another tab has written there. Undo and redo are kept. */
    public void reload(Stored stored) {
        if (stored.snapshot().erased() > confirmed.erased()) {
            history.clear();
        }
        load(stored);
    }

    /** The project with the pending operations applied: what the editor sees. */
    public Project project() {
        return project;
    }

    /** The name that this copy's operations begin with. */
    public String session() {
        return session;
    }

    /** The project as far as the server has confirmed it. */
    public Snapshot confirmed() {
        return confirmed;
    }

    /**
     * Makes an edit, and returns its operation; null if it changed nothing.
     *
     * @throws InputException if it is invalid; nothing has changed then
     */
    public @Nullable Operation edit(String label, Consumer<Edit> action) {
        return edit(project, label, action);
    }

    /** Makes an edit that began at an earlier state, such as a drag, and merges it with what has happened since. */
    public @Nullable Operation edit(Project base, String label, Consumer<Edit> action) {
        return recorded(perform(Edit.make(base, newId(), label, action)));
    }

    /** Makes the last two edits one step of undo, as for typing. */
    public void joinLastEdits() {
        history.joinLast();
    }

    /** Takes back this editor's last step, and leaves others' work as it is. Null if there is nothing to undo. */
    public @Nullable Operation undo() {
        return perform(history.undo(project, newId()));
    }

    public @Nullable Operation redo() {
        return perform(history.redo(project, newId()));
    }

    public boolean canUndo() {
        return undoLabel() != null;
    }

    public boolean canRedo() {
        return redoLabel() != null;
    }

    public @Nullable String undoLabel() {
        return history.undoLabel();
    }

    public @Nullable String redoLabel() {
        return history.redoLabel();
    }

    /** Takes in a pending operation that another tab has made and stored. False if it was known already. */
    public boolean adopt(Operation operation) {
        if (!unconfirmed.adopt(operation)) {
            return false;
        }
        project = applied(project, List.of(operation));
        return true;
    }

    /** The operations that no server has confirmed, oldest first. */
    public Collection<Operation> pending() {
        return unconfirmed.pending();
    }

    /** For a project with no server: moves the pending operations into the snapshot. This copy can still undo them. */
    public void foldPending() {
        confirmed = Snapshot.of(project);
        journal.replaced(confirmed);
        unconfirmed.settle(ids(pending()));
    }

    /** False once the undo history has reached its limit: earlier steps would not join up with those that it has. */
    public boolean canExtendUndo() {
        return !history.isTruncated();
    }

    /** Lets undo go on into operations that were folded before any that it knows, given oldest first. */
    public void extendUndo(List<Operation> folded) {
        history.recordEarlier(folded);
    }

    /** The operations that the server would not take, oldest first. */
    public List<RejectedOperation> refused() {
        return unconfirmed.refused();
    }

    /** The project as it would be had nothing been refused, to export or keep as a copy. */
    public Project projectWithRefused() {
        List<Operation> operations = new ArrayList<>();
        refused().forEach(refusal -> operations.add(refusal.operation()));
        operations.addAll(pending());
        return applied(confirmed.project(), operations);
    }

    /**
     * Makes a refused operation again, as a new one.
     *
     * @throws InputException if it cannot be applied now; it is still kept then
     */
    public @Nullable Operation retry(RejectedOperation refusal) {
        Operation old = refusal.operation();
        Operation again = recorded(perform(new Operation(newId(), old.label(), old.changes(), old.version())));
        dismiss(refusal);
        return again;
    }

    /** Gives a refused operation up for good. */
    public void dismiss(RejectedOperation refusal) {
        unconfirmed.dismiss(refusal.operation().id());
    }

    public void signAs(Author newAuthor) {
        author = newAuthor;
    }

    /** The operations of which a server must say whether it has them: the pending ones, and the end of the log. */
    List<String> unverified() {
        List<String> ids = ids(pending());
        ids.addAll(recent.ids());
        return ids;
    }

    /**
     * Before a server's snapshot replaces this copy, keeps as refused whatever that server once had and has lost. If its
     * history was erased since, only the editor's own edits are kept: the rest would bring the erased words back.
     */
    void keepLost(Snapshot server, List<String> known) {
        Set<String> inLog = new HashSet<>(known);
        List<Operation> lost = server.erased() > confirmed.erased()
                ? recent.ownLost(inLog, author.id())
                : recent.lost(server, inLog, author.id(), newId());
        lost.forEach(operation -> unconfirmed.keep(new RejectedOperation(operation, RejectedOperation.LOST)));
    }

    boolean isPending(String operationId) {
        return unconfirmed.isPending(operationId);
    }

    /** Takes what the server has confirmed: perhaps a new snapshot, the commits that follow, and further receipts. */
    public void confirm(@Nullable Snapshot snapshot, List<Commit> commits, List<String> settled) {
        if (snapshot != null && snapshot.erased() > confirmed.erased()) {
            forgetPast(snapshot);
        }
        confirmed = (snapshot == null ? confirmed : snapshot).after(commits);
        recent.addAll(commits);
        if (snapshot != null || recent.size() > COMMITS_BETWEEN_SNAPSHOTS) {
            journal.replaced(confirmed);
            recent = new RecentCommits(confirmed);
        } else if (!commits.isEmpty()) {
            journal.committed(commits);
        }
        List<String> done = new ArrayList<>(settled);
        commits.forEach(commit -> done.add(commit.operation().id()));
        unconfirmed.settle(done);
        rebase();
    }

    public void refuse(String operationId, String reason) {
        if (unconfirmed.refuse(operationId, reason)) {
            rebase();
        }
    }

    static List<String> ids(Collection<Operation> operations) {
        List<String> ids = new ArrayList<>();
        operations.forEach(operation -> ids.add(operation.id()));
        return ids;
    }

    /** Undo would bring erased words back. The edits that the server lacks stay, with the keys that it now has. */
    private void forgetPast(Snapshot snapshot) {
        history.clear();
        unconfirmed.translate(Erasure.between(confirmed.project(), snapshot.project()));
        journal.erased(snapshot);
    }

    private void load(Stored stored) {
        unconfirmed.load(stored);
        List<Commit> commits = following(stored.snapshot().sequence(), stored.commits());
        confirmed = stored.snapshot().after(commits);
        recent = new RecentCommits(stored.snapshot());
        recent.addAll(commits);
        rebase();
    }

    /** Those of the commits that continue a log from {@code sequence} without a gap. */
    static List<Commit> following(int sequence, List<Commit> commits) {
        List<Commit> next = new ArrayList<>();
        for (Commit commit : commits) {
            if (commit.sequence() == sequence + next.size() + 1) {
                next.add(commit);
            }
        }
        return next;
    }

    private @Nullable Operation perform(@Nullable Operation wanted) {
        if (wanted == null) {
            return null;
        }
        Draft draft = new Draft(project);
        Operation operation = draft.apply(wanted, author, 0);
        if (operation.changes().isEmpty()) {
            return null;
        }
        project = draft.project();
        unconfirmed.add(operation);
        return operation;
    }

    private @Nullable Operation recorded(@Nullable Operation operation) {
        if (operation != null) {
            history.record(operation);
        }
        return operation;
    }

    private void rebase() {
        project = applied(confirmed.project(), pending());
    }

    private Project applied(Project base, Collection<Operation> operations) {
        Draft draft = new Draft(base);
        boolean changed = false;
        for (Operation operation : operations) {
            changed |= applies(draft, operation);
        }
        return changed ? draft.project() : base;
    }

    /** One that no longer applies stays pending but unseen, until the server refuses it with the reason. */
    private boolean applies(Draft draft, Operation operation) {
        try {
            draft.apply(operation, author, 0);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private String newId() {
        return session + "-" + Integer.toString(operationCount++, Character.MAX_RADIX);
    }
}
