package dev.anxstudio.server.project.live;

import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.RejectedOperation;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.edit.sync.SyncClient;
import dev.anxstudio.edit.sync.SyncMessage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An editor whose messages wait in queues until the simulation delivers them, and whose storage is a few lists. */
final class SimulatedEditor implements Journal {
    final Author author;
    final Set<String> made = new LinkedHashSet<>();
    final Set<String> acknowledged = new LinkedHashSet<>();
    Replica replica;
    SyncClient sync;
    Wire wire;

    private final List<Commit> commits = new ArrayList<>();
    private final Map<String, Operation> pending = new LinkedHashMap<>();
    private final Map<String, RejectedOperation> refused = new LinkedHashMap<>();
    private Snapshot snapshot = Snapshot.EMPTY;
    private int starts;

    /** One connection. What the editor sent on it can still arrive after the editor has given it up. */
    static final class Wire implements EditorSocket {
        final Deque<String> toServer = new ArrayDeque<>();
        final Deque<String> toEditor = new ArrayDeque<>();
        EditorConnection connection;

        @Override
        public void send(String json) {
            toEditor.add(json);
        }

        @Override
        public void ping() {}

        @Override
        public void close(SyncMessage.Closed last) {
            throw new AssertionError("the server closed a connection: " + last.reason());
        }

        @Override
        public void drop() {}
    }

    SimulatedEditor(String name) {
        author = new Author(name, name);
        restart();
    }

    /** Loses all but what was stored, as when the tab is killed. */
    void restart() {
        Replica.Stored stored = new Replica.Stored(
                Snapshot.fromJson(snapshot.toJson()),
                List.copyOf(commits),
                List.copyOf(pending.values()),
                List.copyOf(refused.values()));
        replica = new Replica(author.id() + starts++, stored, this);
        sync = new SyncClient(replica);
        wire = null;
    }

    void flush() {
        for (SyncMessage message = sync.outgoing(); message != null; message = sync.outgoing()) {
            wire.toServer.add(message.toJson());
        }
    }

    Set<String> refusedIds() {
        return refused.keySet();
    }

    @Override
    public void added(Operation operation) {
        made.add(operation.id());
        pending.put(operation.id(), Operation.fromJson(operation.toJson()));
    }

    @Override
    public void committed(List<Commit> next) {
        commits.addAll(next);
    }

    @Override
    public void settled(List<String> operationIds) {
        operationIds.forEach(pending::remove);
        operationIds.stream().filter(id -> !refused.containsKey(id)).forEach(acknowledged::add);
    }

    @Override
    public void replaced(Snapshot next) {
        snapshot = next;
        commits.clear();
    }

    @Override
    public void refused(RejectedOperation refusal) {
        refused.put(refusal.operation().id(), refusal);
    }
}
