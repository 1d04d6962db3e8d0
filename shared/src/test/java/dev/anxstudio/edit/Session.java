package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;

/** Editors of one project and the log that orders their operations, with no network between them. */
final class Session {
    private final List<Commit> log = new ArrayList<>();
    private final Snapshot start;
    private Snapshot state;

    Session(Clip... clips) {
        this(Document.EMPTY.withClips(List.of(clips)));
    }

    Session(Document document) {
        start = Snapshot.of(Project.of(document));
        state = start;
    }

    static Clip clip(int start, String text) {
        return Clip.of(Clip.DEFAULT_TRACK, at(start), at(start + 1)).withDescription(text);
    }

    static Timestamp at(int seconds) {
        return Timestamp.of(Rational.of(seconds));
    }

    Replica open(String name) {
        Replica replica = new Replica(name, Replica.Stored.of(state), Journal.NONE);
        replica.signAs(new Author(name, name));
        return replica;
    }

    /** Commits each editor's pending operations in turn, then brings all of them up to date. */
    void sync(Replica... replicas) {
        for (Replica replica : replicas) {
            send(replica, Integer.MAX_VALUE);
        }
        for (Replica replica : replicas) {
            receive(replica, log.size());
        }
    }

    /** Commits the next few of an editor's operations that are not in the log. */
    void send(Replica replica, int count) {
        List<Operation> unsent = new ArrayList<>(replica.pending());
        log.subList(replica.confirmed().sequence(), log.size())
                .forEach(commit -> unsent.removeIf(
                        operation -> operation.id().equals(commit.operation().id())));
        unsent.stream().limit(count).forEach(operation -> commit(replica, Operation.fromJson(operation.toJson())));
    }

    /** Gives an editor the next few commits. */
    void receive(Replica replica, int count) {
        int from = replica.confirmed().sequence();
        replica.confirm(null, log.subList(from, Math.min(log.size(), from + count)), List.of());
    }

    /** Goes on as another node would: from the stored snapshot of the replayed log. */
    void restart() {
        state = Snapshot.fromJson(start.after(log).toJson());
    }

    /** Has an editor start again from the text of what it stored. */
    static void reload(Replica replica) {
        List<Operation> pending = replica.pending().stream()
                .map(operation -> Operation.fromJson(operation.toJson()))
                .toList();
        replica.reload(
                new Replica.Stored(Snapshot.fromJson(replica.confirmed().toJson()), List.of(), pending, List.of()));
    }

    Project project() {
        return state.project();
    }

    Project replayed() {
        return start.after(log).project();
    }

    private void commit(Replica from, Operation operation) {
        String name = operation.id().substring(0, operation.id().indexOf('-'));
        Author author = new Author(name, name);
        int sequence = log.size() + 1;
        Draft draft = new Draft(state.project());
        try {
            Commit commit = new Commit(sequence, author, sequence, draft.apply(operation, author, sequence));
            log.add(Commit.fromJson(commit.toJson()));
            state = new Snapshot(sequence, operation.id(), draft.project());
        } catch (InputException e) {
            from.refuse(operation.id(), e.reason());
        }
    }
}
