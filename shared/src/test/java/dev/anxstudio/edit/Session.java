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
            for (Operation operation : List.copyOf(replica.pending())) {
                commit(replica, Operation.fromJson(operation.toJson()));
            }
        }
        for (Replica replica : replicas) {
            replica.confirm(null, log.subList(replica.confirmed().sequence(), log.size()), List.of());
        }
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
