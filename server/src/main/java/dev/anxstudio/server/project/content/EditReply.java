package dev.anxstudio.server.project.content;

import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.OmitIfNull;
import org.jspecify.annotations.Nullable;

/** The answer to an edit, which is sent once the edit is durable. */
record EditReply(
        @Description("The edit's place in the project's history")
        int sequence,

        @Description("That of the item which it added, if it added one") @OmitIfNull @Nullable
        String key) {
    static EditReply of(Commit commit) {
        return new EditReply(commit.sequence(), null);
    }

    static EditReply of(Commit commit, ItemKind added) {
        return commit.operation().changes().stream()
                .filter(change -> change.subject() == added && change.adds())
                .findFirst()
                .map(change -> new EditReply(commit.sequence(), change.key()))
                .orElseGet(() -> of(commit));
    }
}
