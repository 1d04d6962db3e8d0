package dev.anxstudio.server.project.log;

import dev.anxstudio.edit.Erasure;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.HttpError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * One project's log, with its latest state in memory. Whoever holds this object's lock commits all that is waiting in
 * one transaction, so the more editors there are, the fewer flushes each edit costs.
 */
public final class ProjectLog {
    private static final int COMMITS_PER_SNAPSHOT = 500;
    private static final int CHARACTERS_PER_SNAPSHOT = 4_000_000;

    /** An editor further behind than this is sent a snapshot. */
    private static final int MAX_COMMITS_TO_CATCH_UP = 1_000;

    private final String id;
    private final LogStore store;
    private final LogRegistry logs;
    private final Queue<Submission> waiting = new ConcurrentLinkedQueue<>();
    private final List<Follower> followers = new CopyOnWriteArrayList<>();
    private volatile @Nullable Snapshot state;
    private int snapshotSequence;
    private long charactersSinceSnapshot;

    /** What brings an editor up to date: a snapshot or commits, and which of its pending operations are done. */
    public record CatchUp(@Nullable Snapshot snapshot, List<Commit> commits, List<String> settled, int erased) {}

    /** Is given each run of new commits, with the project as it was before them. It must not block. */
    public interface Follower {
        void committed(Project before, List<Commit> commits);

        /** The history was erased, so the commits that come next do not follow those that it was given. */
        default void erased() {}
    }

    private record Submission(
            List<Operation> operations,
            Author author,
            Role role,
            int erased,
            CompletableFuture<List<SubmitResult>> receipts) {}

    private record Written(List<Commit> commits, Snapshot state, int characters, List<List<SubmitResult>> receipts) {}

    ProjectLog(String id, LogStore store, LogRegistry logs) {
        this.id = id;
        this.store = store;
        this.logs = logs;
    }

    /** The project with all that any node has committed. */
    public Snapshot current() {
        int latest = store.database().read(handle -> store.sequence(handle, id));
        Snapshot known = state;
        return known != null && known.sequence() >= latest ? known : catchUp(latest);
    }

    /** The project as it was after a commit; 0 is its start. */
    public Snapshot at(int sequence) {
        Snapshot now = current();
        if (sequence > now.sequence()) {
            throw HttpError.notFound("the project's history ends at " + now.sequence());
        }
        if (sequence < now.erased()) {
            throw HttpError.notFound("the project's history before " + now.erased() + " was erased");
        }
        return sequence == now.sequence()
                ? now
                : store.database()
                        .read(handle ->
                                store.advance(handle, id, store.snapshotBefore(handle, id, sequence), sequence));
    }

    /** The commits after {@code from}, up to and including {@code to}. */
    public List<Commit> commits(int from, int to) {
        return store.database().read(handle -> store.commits(handle, id, from, to));
    }

    /** Consecutive commits of this log, for a caller who reads operations up to this version. */
    public List<Commit> inVersion(int version, List<Commit> commits) {
        return commits.stream().allMatch(commit -> commit.operation().version() <= version)
                ? commits
                : Commit.inVersion1(at(commits.get(0).sequence() - 1).project(), commits);
    }

    /** The commit of the operation with this id; null if it is not in the log. */
    @Nullable
    Commit find(String operation) {
        Integer sequence = store.database()
                .read(handle -> store.sequencesOf(handle, id, List.of(operation)))
                .get(operation);
        return sequence == null ? null : commits(sequence - 1, sequence).get(0);
    }

    /**
     * Commits operations in order. When it returns they are durable and the followers have them. If it throws, they
     * may or may not be in the log, and are safe to submit again.
     */
    public List<SubmitResult> submit(List<Operation> operations, Author author, Role role) {
        return submit(operations, author, role, Integer.MAX_VALUE);
    }

    /** The same, unless the history was erased after {@code erased}: the operations may then have the old keys. */
    public List<SubmitResult> submit(List<Operation> operations, Author author, Role role, int erased) {
        Submission submission = new Submission(operations, author, role, erased, new CompletableFuture<>());
        waiting.add(submission);
        synchronized (this) {
            if (!submission.receipts().isDone()) {
                commitWaiting();
            }
        }
        try {
            return submission.receipts().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof HttpError error ? error : e;
        }
    }

    /** What an editor lacks up to the moment at which {@code mark} runs. All later commits go to the followers. */
    public CatchUp greet(SyncMessage.Hello hello, Role role, Runnable mark) {
        current();
        Snapshot now;
        synchronized (this) {
            now = Objects.requireNonNull(state);
            mark.run();
        }
        List<String> ids = new ArrayList<>(hello.pending());
        ids.add(hello.lastOperation());
        ids.removeIf(operation -> operation.indexOf('\0') >= 0);
        Map<String, Integer> found = store.database().read(handle -> store.sequencesOf(handle, id, ids));
        List<String> settled = new ArrayList<>(hello.pending());
        settled.removeIf(operation -> found.getOrDefault(operation, Integer.MAX_VALUE) > now.sequence());
        int behind = now.sequence() - hello.sequence();
        boolean sameLog = Objects.equals(found.get(hello.lastOperation()), hello.sequence());
        if (sameLog && behind >= 0 && behind <= MAX_COMMITS_TO_CATCH_UP && hello.sequence() >= now.erased()) {
            List<Commit> missed = commits(hello.sequence(), now.sequence());
            if (new HistoryView(now.project(), role).showsAllOf(missed)) {
                return new CatchUp(null, inVersion(hello.reads(), missed), settled, now.erased());
            }
        }
        Snapshot whole = hello.reads() > 1 ? now : Snapshot.fromJson(now.toVersion1Json());
        return new CatchUp(whole, List.of(), settled, now.erased());
    }

    /** Erases all before now, and gives the snapshot with which the log then begins. {@code tidy} may take out more. */
    public synchronized Snapshot erase(Author author, UnaryOperator<Project> tidy) {
        Snapshot start = store.database().write(handle -> {
            Snapshot last = catchUp(handle, store.lock(handle, id));
            int sequence = last.sequence() + 1;
            Operation marker = new Operation(Secrets.newId(), "Erase the history", List.of(), 1);
            Snapshot present = new Snapshot(
                    sequence, marker.id(), Erasure.present(tidy.apply(last.project()), marker.id()), sequence);
            store.erase(handle, id, new Commit(sequence, author, System.currentTimeMillis(), marker), present);
            return present;
        });
        catchUp(start.sequence());
        return start;
    }

    /** The {@code src} of each import that an edit since the last erasure has changed or removed. */
    public List<String> formerImports() {
        return store.database().read(handle -> store.formerImports(handle, id));
    }

    /** Stops what {@link LogRegistry#follow} began. */
    public void unfollow(Follower follower) {
        followers.remove(follower);
    }

    void follow(Follower follower) {
        followers.add(follower);
    }

    boolean isFollowed() {
        return !followers.isEmpty();
    }

    private synchronized Snapshot catchUp(int sequence) {
        return store.database().read(handle -> catchUp(handle, sequence));
    }

    private Snapshot catchUp(Handle handle, int sequence) {
        Snapshot known = state;
        if (known == null || (!isFollowed() && sequence - known.sequence() > MAX_COMMITS_TO_CATCH_UP)) {
            known = load(handle, sequence);
        } else if (sequence > known.sequence()) {
            List<Commit> commits = store.commits(handle, id, known.sequence(), sequence);
            if (store.erased(handle, id) > known.sequence()) {
                known = load(handle, sequence);
                followers.forEach(Follower::erased);
                return known;
            }
            known = known.after(commits);
            publish(known, commits);
        }
        return known;
    }

    private Snapshot load(Handle handle, int sequence) {
        Snapshot stored = store.snapshotBefore(handle, id, Math.max(sequence, store.erased(handle, id)));
        snapshotSequence = stored.sequence();
        Snapshot loaded = store.advance(handle, id, stored, sequence);
        state = loaded;
        return loaded;
    }

    private void commitWaiting() {
        List<Submission> submissions = new ArrayList<>();
        for (Submission next = waiting.poll(); next != null; next = waiting.poll()) {
            submissions.add(next);
        }
        try {
            Written written = store.database().write(handle -> write(handle, submissions));
            if (!written.commits().isEmpty()) {
                publish(written.state(), written.commits());
                logs.committed(id, written.state(), written.commits());
                saveSnapshotIfDue(written);
            }
            for (int i = 0; i < submissions.size(); i++) {
                submissions.get(i).receipts().complete(written.receipts().get(i));
            }
        } catch (RuntimeException | Error e) {
            HttpError error = HttpError.of(e);
            submissions.forEach(submission -> submission.receipts().completeExceptionally(error));
        }
    }

    private Written write(Handle handle, List<Submission> submissions) {
        int sequence = store.lock(handle, id);
        Snapshot start = catchUp(handle, sequence);
        if (start.sequence() != sequence) {
            state = null;
            throw new HttpError(503, "the database has gone back in time; the project is being read again");
        }
        if (submissions.stream().anyMatch(submission -> submission.erased() < start.erased())) {
            throw new HttpError(503, "the history has just been erased; try again");
        }
        List<String> ids = new ArrayList<>();
        submissions.forEach(submission -> submission.operations().forEach(operation -> ids.add(operation.id())));
        CommitBatch batch = new CommitBatch(start, store.sequencesOf(handle, id, ids), logs.limits());
        List<List<SubmitResult>> receipts = new ArrayList<>();
        for (Submission submission : submissions) {
            receipts.add(submission.operations().stream()
                    .map(operation -> batch.add(operation, submission.author(), submission.role()))
                    .toList());
        }
        Snapshot result = batch.result();
        int characters = batch.commits().isEmpty() ? 0 : store.append(handle, id, batch.commits(), result.project());
        return new Written(batch.commits(), result, characters, receipts);
    }

    private void publish(Snapshot newState, List<Commit> commits) {
        Project before = Objects.requireNonNull(state).project();
        state = newState;
        followers.forEach(follower -> follower.committed(before, commits));
    }

    private void saveSnapshotIfDue(Written written) {
        charactersSinceSnapshot += written.characters();
        if (written.state().sequence() - snapshotSequence >= COMMITS_PER_SNAPSHOT
                || charactersSinceSnapshot >= CHARACTERS_PER_SNAPSHOT) {
            snapshotSequence = written.state().sequence();
            charactersSinceSnapshot = 0;
            logs.saveSoon(id, written.state());
        }
    }
}
