package dev.anxstudio.server.project.content;

import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.PrincipalChanges;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.OmitIfNull;
import dev.anxstudio.server.http.StoredSchema;
import dev.anxstudio.text.json.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation as it was merged into a project's log. */
record CommitReply(
        String id,
        String label,
        List<ItemChange> changes,
        int sequence,
        Author author,
        long time,

        @Description("In the history, where only the first changes are listed") @OmitIfNull @Nullable
        Integer changeCount) {

    record ItemChange(
            @Description("The kind of item") ItemKind subject,

            String key,

            @Description("Fields as in a snapshot; absent if the item is added")
            @StoredSchema("StoredItem")
            @OmitIfNull
            @Nullable
            Json before,

            @Description("Absent if the item is removed") @StoredSchema("StoredItem") @OmitIfNull @Nullable
            Json after,

            @Description("From version 2: what its author saw that a merge needs to know")
            @StoredSchema("StoredContext")
            @OmitIfNull
            @Nullable
            Json context) {
        static ItemChange of(Change change) {
            return new ItemChange(
                    change.subject(),
                    change.key(),
                    change.adds() ? null : change.before(),
                    change.removes() ? null : change.after(),
                    change.context().isNull() ? null : change.context());
        }
    }

    static CommitReply of(Commit commit) {
        return of(commit, commit.operation().changes(), null);
    }

    /** From version 2, what only followed from another change is neither listed nor counted. */
    static CommitReply abridged(Commit commit, int maxChanges, int version) {
        List<Change> all = commit.operation().changes();
        List<Change> changes = version > 1 ? PrincipalChanges.of(all) : all;
        return of(commit, changes.subList(0, Math.min(maxChanges, changes.size())), changes.size());
    }

    private static CommitReply of(Commit commit, List<Change> listed, @Nullable Integer changeCount) {
        List<ItemChange> changes = listed.stream().map(ItemChange::of).toList();
        return new CommitReply(
                commit.operation().id(),
                commit.operation().label(),
                changes,
                commit.sequence(),
                commit.author(),
                commit.time(),
                changeCount);
    }
}
