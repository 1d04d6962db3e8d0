package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The end of the log as a replica has stored it: a snapshot, and the commits since. From these it recovers what a
 * server lacks that was restored from a backup.
 */
final class RecentCommits {
    private final Snapshot base;
    private final List<Commit> commits = new ArrayList<>();

    RecentCommits(Snapshot base) {
        this.base = base;
    }

    void addAll(List<Commit> next) {
        commits.addAll(next);
    }

    int size() {
        return commits.size();
    }

    /** The operations to ask a server about. */
    List<String> ids() {
        List<String> ids = new ArrayList<>();
        if (!base.lastOperation().isEmpty()) {
            ids.add(base.lastOperation());
        }
        commits.forEach(commit -> ids.add(commit.operation().id()));
        return ids;
    }

    /**
     * The operations that would bring back what the server has lost; none if it has lost nothing. The editor's own
     * commits are given as they were. If others' are lost too, or older ones, a single operation stands for them all,
     * without the comments that others wrote.
     *
     * @param known those of {@link #ids} that are in the server's log
     */
    List<Operation> lost(Snapshot server, Set<String> known, String authorId, String newId) {
        int common = countKnown(known);
        boolean baseKnown = common > 0
                || (base.lastOperation().isEmpty()
                        ? server.sequence() >= base.sequence()
                        : known.contains(base.lastOperation()));
        List<Operation> own = ownLost(known, authorId);
        if (baseKnown && own.size() == commits.size() - common) {
            return own;
        }
        Project ancestor = (baseKnown ? base.after(commits.subList(0, common)) : server).project();
        Project latest = base.after(commits).project();
        Operation all = Edit.make(ancestor, newId, "Edits since the backup", edit -> edit.restore(latest));
        own.removeIf(operation -> !operation.changes().stream().allMatch(c -> c.subject() == ItemKind.COMMENT));
        if (!all.changes().isEmpty()) {
            own.add(0, all);
        }
        return own;
    }

    /** The editor's own commits that the server has lost. */
    List<Operation> ownLost(Set<String> known, String authorId) {
        List<Operation> own = new ArrayList<>();
        for (Commit commit : commits.subList(countKnown(known), commits.size())) {
            if (commit.author().id().equals(authorId)) {
                own.add(commit.operation());
            }
        }
        return own;
    }

    private int countKnown(Set<String> known) {
        int count = 0;
        while (count < commits.size()
                && known.contains(commits.get(count).operation().id())) {
            count++;
        }
        return count;
    }
}
