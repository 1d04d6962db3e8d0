package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.Operation;
import java.util.List;

/**
 * Told whatever a {@link Replica} needs stored to be opened again with nothing lost. What one call to the replica
 * reports belongs in one transaction.
 */
public interface Journal {
    /** Stores nothing. */
    Journal NONE = new Journal() {};

    /** An operation joins the end of the pending ones. */
    default void added(Operation operation) {}

    /** These follow the stored snapshot and commits. */
    default void committed(List<Commit> commits) {}

    /** These operations are no longer pending. */
    default void settled(List<String> operationIds) {}

    /** This takes the place of the stored snapshot and of all stored commits. */
    default void replaced(Snapshot snapshot) {}

    /** The history was erased on the server. Whatever else is stored from before this snapshot must go. */
    default void erased(Snapshot snapshot) {}

    default void refused(RejectedOperation refusal) {}

    /** The refusal of this operation need not be kept any longer. */
    default void dismissed(String operationId) {}
}
