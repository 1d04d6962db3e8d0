package dev.anxstudio.server.project.log;

import dev.anxstudio.edit.Draft;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The operations of one transaction, while they are checked, merged and numbered. */
final class CommitBatch {
    private final Snapshot start;
    private final Draft draft;
    private final Limits limits;
    private final Map<String, Integer> known;
    private final List<Commit> commits = new ArrayList<>();
    private final long time = System.currentTimeMillis();
    private final StructureLimits structure;
    private int clips;
    private int comments;

    /** Begins after {@code start}; {@code known} has the sequences of the operations that are in the log already. */
    CommitBatch(Snapshot start, Map<String, Integer> known, Limits limits) {
        this.start = start;
        this.draft = new Draft(start.project());
        this.structure = new StructureLimits(start.project());
        this.known = known;
        this.limits = limits;
        this.clips = start.project().document().clips().size();
        this.comments = start.project().comments().size();
    }

    static void requireWithin(Limits limits, int clips, int comments) {
        if (clips > limits.clips() || comments > limits.comments()) {
            String most = clips > limits.clips() ? limits.clips() + " clips" : limits.comments() + " comments";
            throw InputException.overLimit(Location.NONE, "a project on this server can have at most " + most);
        }
    }

    SubmitResult add(Operation operation, Author author, Role role) {
        Integer earlier = known.get(operation.id());
        if (earlier != null) {
            return new SubmitResult(operation.id(), earlier, true, null);
        }
        try {
            Permissions.check(operation, author, role, draft);
            int moreClips = growth(operation, ItemKind.CLIP);
            int moreComments = growth(operation, ItemKind.COMMENT);
            requireWithin(
                    limits, moreClips > 0 ? clips + moreClips : 0, moreComments > 0 ? comments + moreComments : 0);
            structure.check(operation);
            Operation merged = draft.apply(operation, author, time);
            structure.count(merged);
            clips += growth(merged, ItemKind.CLIP);
            comments += growth(merged, ItemKind.COMMENT);
            int sequence = start.sequence() + commits.size() + 1;
            commits.add(new Commit(sequence, author, time, merged));
            known.put(operation.id(), sequence);
            return new SubmitResult(operation.id(), sequence, false, null);
        } catch (RuntimeException e) {
            // Even a fault of our own refuses just this operation, and not the others in the transaction.
            return new SubmitResult(operation.id(), 0, false, HttpError.of(e));
        }
    }

    List<Commit> commits() {
        return commits;
    }

    Snapshot result() {
        if (commits.isEmpty()) {
            return start;
        }
        Commit last = commits.get(commits.size() - 1);
        return new Snapshot(last.sequence(), last.operation().id(), draft.project(), start.erased());
    }

    static int growth(Operation operation, ItemKind subject) {
        return operation.changes().stream()
                .filter(change -> change.subject() == subject)
                .mapToInt(change -> (change.adds() ? 1 : 0) - (change.removes() ? 1 : 0))
                .sum();
    }
}
