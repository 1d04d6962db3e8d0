package dev.anxstudio.client.studio.changes;

import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.PrincipalChanges;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.merge.ValueMerge;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One entry of the history: a commit, or a run of similar commits by one person, such as keystrokes or nudges.
 *
 * @param first the sequence of its first commit
 * @param last that of its last, which is the version that it led to
 * @param time of its last commit, in milliseconds since 1970
 * @param changes what it did altogether; only the first few if it did a lot
 * @param changeCount how many there were in all
 */
public record CommitGroup(
        int first, int last, Author author, double time, String label, List<Change> changes, int changeCount) {
    private static final double MAX_PAUSE_MS = 5 * 60_000;

    public static CommitGroup of(Commit commit, int changeCount) {
        Operation operation = commit.operation();
        List<Change> principal = PrincipalChanges.of(operation.changes());
        return new CommitGroup(
                commit.sequence(),
                commit.sequence(),
                commit.author(),
                (double) commit.time(),
                operation.label(),
                principal,
                changeCount - operation.changes().size() + principal.size());
    }

    /**
     * Joins the runs among the groups, which come oldest first. A run goes on past others' commits, but not past a
     * sequence in {@code named}.
     */
    public static List<CommitGroup> joined(Collection<CommitGroup> groups, Set<Integer> named) {
        List<CommitGroup> runs = new ArrayList<>();
        Map<String, Integer> latestByAuthor = new HashMap<>();
        for (CommitGroup next : groups) {
            Integer index = latestByAuthor.get(next.author.id());
            if (index != null && runs.get(index).isContinuedBy(next)) {
                runs.set(index, runs.get(index).followedBy(next));
            } else {
                latestByAuthor.put(next.author.id(), runs.size());
                runs.add(next);
            }
            if (named.contains(next.last)) {
                latestByAuthor.clear();
            }
        }
        runs.sort(Comparator.comparingInt(CommitGroup::last));
        return runs;
    }

    private boolean isContinuedBy(CommitGroup next) {
        if (changeCount != 1 || next.changeCount != 1) {
            return false;
        }
        Change earlier = changes.get(0);
        Change later = next.changes.get(0);
        return author.id().equals(next.author.id())
                && label.equals(next.label)
                && next.time - time <= MAX_PAUSE_MS
                && earlier.subject() == later.subject()
                && later.subject() != ItemKind.TRACK
                && earlier.key().equals(later.key())
                && alters(earlier)
                && alters(later);
    }

    private CommitGroup followedBy(CommitGroup next) {
        Change earlier = changes.get(0);
        Change later = next.changes.get(0);
        Json before = Json.object();
        Json after = Json.object();
        for (String field : later.fields()) {
            before.put(field, later.before().get(field));
        }
        for (String field : earlier.fields()) {
            before.put(field, earlier.before().get(field));
            after.put(field, earlier.after().get(field));
        }
        for (String field : later.fields()) {
            if (earlier.fields().contains(field)) {
                // What others wrote in between goes on both sides, so that the difference is this author's alone.
                before.put(
                        field,
                        ValueMerge.byCharacter()
                                .merge(field, after.get(field), later.before().get(field), before.get(field)));
            }
            after.put(field, later.after().get(field));
        }
        Change both = new Change(later.subject(), later.key(), before, after);
        return new CommitGroup(first, next.last, next.author, next.time, label, List.of(both), 1);
    }

    private static boolean alters(Change change) {
        return !change.adds() && !change.removes();
    }
}
