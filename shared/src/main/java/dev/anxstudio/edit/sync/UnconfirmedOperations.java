package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.Erasure;
import dev.anxstudio.edit.Operation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A replica's operations that the server lacks, pending or refused, oldest first. It keeps the journal in step. */
final class UnconfirmedOperations {
    private final Journal journal;
    private final Map<String, Operation> pending = new LinkedHashMap<>();
    private final Map<String, RejectedOperation> refused = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();

    UnconfirmedOperations(Journal journal) {
        this.journal = journal;
    }

    void load(Replica.Stored stored) {
        pending.clear();
        refused.clear();
        stored.pending().forEach(operation -> pending.put(operation.id(), operation));
        stored.refused().forEach(refusal -> refused.put(refusal.operation().id(), refusal));
        seen.addAll(pending.keySet());
        stored.commits().forEach(commit -> pending.remove(commit.operation().id()));
    }

    Collection<Operation> pending() {
        return Collections.unmodifiableCollection(pending.values());
    }

    boolean isPending(String id) {
        return pending.containsKey(id);
    }

    List<RejectedOperation> refused() {
        return List.copyOf(refused.values());
    }

    void add(Operation operation) {
        pending.put(operation.id(), operation);
        seen.add(operation.id());
        journal.added(operation);
    }

    /** Adds one that the journal has already. False if it was known. */
    boolean adopt(Operation operation) {
        boolean unknown = seen.add(operation.id());
        if (unknown) {
            pending.put(operation.id(), operation);
        }
        return unknown;
    }

    /** These are not pending, and are not to be adopted later. */
    void settle(List<String> ids) {
        seen.addAll(ids);
        List<String> ended = new ArrayList<>(ids);
        ended.removeIf(id -> pending.remove(id) == null);
        if (!ended.isEmpty()) {
            journal.settled(ended);
        }
    }

    /** False if it was not pending. */
    boolean refuse(String id, String reason) {
        Operation operation = pending.get(id);
        if (operation != null) {
            keep(new RejectedOperation(operation, reason));
            settle(List.of(id));
        }
        return operation != null;
    }

    void keep(RejectedOperation refusal) {
        refused.put(refusal.operation().id(), refusal);
        journal.refused(refusal);
    }

    void dismiss(String id) {
        refused.remove(id);
        journal.dismissed(id);
    }

    /** Gives them all the keys that the project has after an erasure. */
    void translate(Erasure erasure) {
        journal.settled(new ArrayList<>(pending.keySet()));
        pending.replaceAll((id, operation) -> erasure.translate(operation));
        pending.values().forEach(journal::added);
        refused().forEach(old -> keep(new RejectedOperation(erasure.translate(old.operation()), old.reason())));
    }
}
