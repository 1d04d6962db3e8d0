package dev.anxstudio.server.project.content;

import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.OmitIfNull;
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
            @Description("The kind of item, such as clip or comment")
            String subject,

            String key,

            @Description("Fields as in a snapshot; absent if the item is added") @OmitIfNull @Nullable
            Json before,

            @Description("Absent if the item is removed") @OmitIfNull @Nullable
            Json after) {
        static ItemChange of(Change change) {
            return new ItemChange(
                    change.subject().label(),
                    change.key(),
                    change.adds() ? null : change.before(),
                    change.removes() ? null : change.after());
        }
    }

    static CommitReply of(Commit commit) {
        return of(commit, Integer.MAX_VALUE, null);
    }

    static CommitReply abridged(Commit commit, int maxChanges) {
        return of(commit, maxChanges, commit.operation().changes().size());
    }

    private static CommitReply of(Commit commit, int maxChanges, @Nullable Integer changeCount) {
        List<ItemChange> changes = commit.operation().changes().stream()
                .limit(maxChanges)
                .map(ItemChange::of)
                .toList();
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
