package dev.anxstudio.server.project.log;

import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.Draft;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.text.json.Json;
import java.util.List;

/** The past as a role may see it. A comment that has been deleted is only for editors and owners. */
public record HistoryView(Project now, Role role) {
    public Commit of(Commit commit) {
        Operation whole = commit.operation();
        List<Change> shown = whole.changes().stream().filter(this::shows).toList();
        return new Commit(
                commit.sequence(),
                commit.author(),
                commit.time(),
                new Operation(whole.id(), whole.label(), shown, whole.version()));
    }

    public Snapshot of(Snapshot earlier) {
        List<Change> removals = earlier.project().comments().stream()
                .map(comment -> new Change(ItemKind.COMMENT, comment.key(), Json.object(), Json.NULL))
                .filter(removal -> !shows(removal))
                .toList();
        if (removals.isEmpty()) {
            return earlier;
        }
        Draft draft = new Draft(earlier.project());
        draft.replay(new Operation("view", "", removals));
        return new Snapshot(earlier.sequence(), earlier.lastOperation(), draft.project(), earlier.erased());
    }

    boolean showsAllOf(List<Commit> commits) {
        return commits.stream()
                .flatMap(commit -> commit.operation().changes().stream())
                .allMatch(this::shows);
    }

    private boolean shows(Change change) {
        return role.includes(Role.EDITOR) || change.subject() != ItemKind.COMMENT || now.comment(change.key()) != null;
    }
}
