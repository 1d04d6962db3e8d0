package dev.anxstudio.server.project.log;

import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.Draft;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.http.HttpError;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each role may change. Every operation passes here, whether it came by socket or by request. */
final class Permissions {
    private static final Set<String> CHANGEABLE_IN_COMMENTS = Set.of("text", "resolved");

    private Permissions() {}

    /** Throws an {@link HttpError} unless the operation may be applied to the draft. */
    static void check(Operation operation, Author author, Role role, Draft draft) {
        require(role.includes(Role.COMMENTER), "a viewer cannot change the project");
        for (Change change : operation.changes()) {
            if (change.subject() == ItemKind.COMMENT) {
                checkComment(change, author, role, draft.comment(change.key()));
            } else {
                require(role.includes(Role.EDITOR), "a commenter can change only comments");
            }
        }
    }

    private static void checkComment(Change change, Author author, Role role, @Nullable Comment comment) {
        boolean own = comment == null || comment.author().id().equals(author.id());
        if (change.removes()) {
            require(own || role == Role.OWNER, "only its author or an owner can delete a comment");
        } else if (!change.adds()) {
            require(CHANGEABLE_IN_COMMENTS.containsAll(change.fields()), "a comment cannot be moved or signed anew");
            require(own || !change.fields().contains("text"), "only its author can reword a comment");
        }
    }

    private static void require(boolean allowed, String reason) {
        if (!allowed) {
            throw HttpError.forbidden(reason);
        }
    }
}
