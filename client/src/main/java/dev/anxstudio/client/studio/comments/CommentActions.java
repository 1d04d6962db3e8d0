package dev.anxstudio.client.studio.comments;

import dev.anxstudio.client.studio.live.ProjectSocket;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What this editor can do with a project's comments.
 *
 * @param connection null in a project that is not shared
 */
record CommentActions(Workspace workspace, @Nullable ProjectSocket connection) {

    boolean mayWrite() {
        return connection == null || connection.may(Role.COMMENTER);
    }

    boolean mayEdit(Comment comment) {
        Author author = comment.author();
        return mayWrite()
                && (author.id().isEmpty()
                        || (connection != null
                                && author.id().equals(connection.self().id())));
    }

    boolean mayDelete(Comment comment) {
        return mayEdit(comment) || (connection != null && connection.may(Role.OWNER));
    }

    /** Where a thread is now: at its clip's start as long as the clip lasts. */
    double time(Comment first) {
        PlacedClip clip = workspace.laneLayout().clip(first.clip());
        if (clip != null) {
            return clip.start();
        }
        Timestamp time = first.time();
        Timeline timeline = workspace.laneLayout().timeline();
        return (time == null || !timeline.canPlace(time) ? timeline.basetime() : timeline.seconds(time)).toDouble();
    }

    /** Goes straight to the replica, since a commenter's workspace is locked. Tells whether it worked. */
    boolean edit(String label, Consumer<Edit> action) {
        try {
            workspace.stored().replica().edit(label, action);
        } catch (InputException e) {
            Toasts.failed("Nothing was changed", e);
            return false;
        }
        workspace.refresh();
        return true;
    }
}
