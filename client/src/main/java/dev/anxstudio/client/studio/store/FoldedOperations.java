package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.io.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operations that had been folded into a project's snapshot when it was opened. Only undo needs them. */
final class FoldedOperations {
    /** The setting that counts a project's folds. */
    static final String COUNT = "folds";

    /** The setting that counts those that its snapshot includes. Later ones were made by a tab of release 0.1. */
    static final String IN_SNAPSHOT = "folds in snapshot";

    private final JournalDatabase database;
    private final String project;
    private final Replica replica;
    private int unread;
    private @Nullable Promise<Boolean> reading;

    FoldedOperations(JournalDatabase database, String project, Replica replica, int count) {
        this.database = database;
        this.project = project;
        this.replica = replica;
        unread = count;
    }

    /** The entry that stores the operations of the fold that follows {@code count} others. */
    static JournalEntry entry(int count, Collection<Operation> operations) {
        StringBuilder lines = new StringBuilder();
        operations.forEach(operation -> lines.append(operation.toJson()).append('\n'));
        return new JournalEntry(JournalEntry.FOLD, Integer.toString(count), lines.toString());
    }

    /** Reads a journal. Operations that an older tab has folded into its own snapshot count as pending. */
    static Promise<JournalContents> readJournal(JournalDatabase database, String project) {
        return database.read(project).chain(contents -> {
            Promise<JournalContents> whole = Promise.done(contents);
            for (int fold = contents.count(COUNT) - 1; fold >= contents.count(IN_SNAPSHOT); fold--) {
                String id = Integer.toString(fold);
                whole = whole.chain(later -> database.readFold(project, id)
                        .map(entry -> entry.isPresent() ? later.after(operations(entry.get())) : later));
            }
            return whole;
        });
    }

    boolean hasUnread() {
        return unread > 0 && replica.canExtendUndo();
    }

    /** Adds the latest unread fold to the undo history. Calls made during the read share its promise. */
    Promise<Boolean> readNext() {
        if (reading == null || !reading.isPending()) {
            reading = database.readFold(project, Integer.toString(unread - 1)).map(fold -> {
                replica.extendUndo(operations(fold.orElseThrow(
                        () -> InputException.notFound("this browser no longer has the earlier edits"))));
                unread--;
                return true;
            });
        }
        return reading;
    }

    private static List<Operation> operations(JournalEntry fold) {
        List<Operation> operations = new ArrayList<>();
        String lines = fold.text();
        int start = 0;
        while (start < lines.length()) {
            int end = lines.indexOf('\n', start);
            operations.add(Operation.fromJson(lines.substring(start, end)));
            start = end + 1;
        }
        return operations;
    }
}
