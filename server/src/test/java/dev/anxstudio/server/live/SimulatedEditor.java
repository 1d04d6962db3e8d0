package dev.anxstudio.server.live;

import dev.anxstudio.edit.Author;
import dev.anxstudio.edit.Commit;
import dev.anxstudio.edit.Journal;
import dev.anxstudio.edit.Message;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Refusal;
import dev.anxstudio.edit.Replica;
import dev.anxstudio.edit.Snapshot;
import dev.anxstudio.edit.Sync;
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
    Sync sync;
    Wire wire;

    private final List<Commit> commits = new ArrayList<>();
    private final Map<String, Operation> pending = new LinkedHashMap<>();
    private final Map<String, Refusal> refused = new LinkedHashMap<>();
    private Snapshot snapshot = Snapshot.EMPTY;
    private int starts;

    /** One connection. What the editor sent on it can still arrive after the editor has given it up. */
    static final class Wire implements Outlet {
        final Deque<String> toServer = new ArrayDeque<>();
        final Deque<String> toEditor = new ArrayDeque<>();
        Connection connection;

        @Override
        public void send(String json) {
            toEditor.add(json);
        }

        @Override
        public void ping() {}

        @Override
        public void close(Message.Closed last) {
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
        sync = new Sync(replica);
        wire = null;
    }

    void flush() {
        for (Message message = sync.outgoing(); message != null; message = sync.outgoing()) {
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
    public void refused(Refusal refusal) {
        refused.put(refusal.operation().id(), refusal);
    }
}
