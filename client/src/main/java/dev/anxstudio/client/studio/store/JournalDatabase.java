package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.Promise;
import java.util.Optional;

/** Where the projects' journals are stored. All tabs share it. In a browser it is {@link IndexedDbJournals}. */
interface JournalDatabase {

    /** All of a project's journal but its folds. Fails if there is no such project. */
    Promise<JournalContents> read(String project);

    Promise<Optional<JournalEntry>> readFold(String project, String id);

    /** Runs {@link JournalWrite#applyTo} in one transaction, which stores all of it or nothing. */
    Promise<JournalUpdate> write(JournalWrite write);

    /** The changes that a write can make to its project. */
    interface Transaction {
        /** Replaces the entry of the same kind and id. Entries are read back by {@code order}. */
        void put(JournalEntry entry, double order);

        void remove(JournalEntry entry);

        /** Removes every entry of a kind. */
        void removeAll(String kind);

        void putSummary(ProjectSummary summary, double revision);
    }
}
