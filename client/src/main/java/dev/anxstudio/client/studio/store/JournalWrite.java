package dev.anxstudio.client.studio.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A batch of entries for one transaction.
 *
 * @param baseRevision the revision that the writing tab last saw; 0 for a project that has not been stored yet
 * @param foldEntries how many of the first entries make up a fold
 */
record JournalWrite(ProjectSummary summary, double baseRevision, List<JournalEntry> entries, int foldEntries) {

    String project() {
        return summary.id();
    }

    /**
     * Appends the entries to the journal.
     *
     * @param revision the project's revision as the transaction finds it; 0 if it is not there
     * @return null if the project has been deleted, and nothing was written
     */
    @Nullable
    JournalUpdate applyTo(JournalDatabase.Transaction transaction, double revision) {
        if (revision == 0 && baseRevision > 0) {
            return null;
        }
        // If another tab has written meanwhile, this tab's snapshot may lack what that one has folded away.
        List<JournalEntry> written = revision == baseRevision ? entries : entries.subList(foldEntries, entries.size());
        double order = revision;
        for (JournalEntry entry : written) {
            order++;
            if (entry.kind().equals(JournalEntry.SNAPSHOT)) {
                transaction.removeAll(JournalEntry.COMMIT);
            } else if (entry.kind().equals(Version1Journal.SNAPSHOT)) {
                transaction.removeAll(Version1Journal.COMMIT);
            }
            if (entry.text().isEmpty()) {
                transaction.remove(entry);
                JournalEntry older = Version1Journal.counterpart(entry);
                if (older != null) {
                    transaction.remove(older);
                }
            } else {
                transaction.put(entry, order);
            }
        }
        transaction.putSummary(summary, order);
        return new JournalUpdate(
                revision, order, written.stream().allMatch(JournalEntry::isIncremental) ? written : null);
    }
}
