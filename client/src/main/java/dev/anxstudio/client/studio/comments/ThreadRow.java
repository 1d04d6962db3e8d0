package dev.anxstudio.client.studio.comments;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.changes.ChangeText;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.item.CommentThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thread: what it is about, its comments, and a field for the next. */
final class ThreadRow implements KeyedRows.Row<CommentThread> {
    private final TemplateView view = new TemplateView("thread");
    private final CommentActions actions;
    private final KeyedRows<Comment> comments;
    private final CommentField reply;
    private @Nullable Comment first;

    ThreadRow(CommentActions actions) {
        this.actions = actions;
        comments = new KeyedRows<>(view.get("comments"), Comment::key, () -> new CommentRow(actions));
        reply = new CommentField(
                view.get("reply"),
                view.get("send"),
                text -> actions.edit("Reply", edit -> edit.reply(first().key(), text)));
        view.get("go").onClick(this::go);
        view.get("resolve")
                .onClick(() -> actions.edit(
                        first().resolved() ? "Reopen thread" : "Resolve thread",
                        edit -> edit.resolveThread(first().key(), !first().resolved())));
    }

    @Override
    public Html root() {
        return view.root();
    }

    @Override
    public void show(CommentThread thread) {
        first = thread.first();
        Workspace workspace = actions.workspace();
        String clip = first.clip();
        view.get("time").setText(Labels.moment(actions.time(first)));
        view.get("about")
                .setText(
                        clip.isEmpty()
                                ? ""
                                : ChangeText.name(workspace.project().clip(clip)));
        view.get("resolve").setText(first.resolved() ? "Reopen" : "Resolve");
        view.get("resolve").setAttribute("data-icon", first.resolved() ? "undo" : "check");
        view.get("resolve").setHidden(!actions.mayWrite());
        view.get("replying").setHidden(!actions.mayWrite());
        view.root().toggleAttribute("data-resolved", first.resolved());
        view.root()
                .toggleAttribute("data-selected", workspace.selection().keys().contains(clip));
        List<Comment> all = new ArrayList<>(List.of(first));
        all.addAll(thread.replies());
        comments.show(all);
    }

    /** Whether a reply is being written, which must not vanish when someone else resolves the thread. */
    boolean isInUse() {
        return reply.hasDraft() || view.get("reply") == Html.focused();
    }

    private Comment first() {
        return Objects.requireNonNull(first);
    }

    private void go() {
        Workspace workspace = actions.workspace();
        PlacedClip clip = workspace.laneLayout().clip(first().clip());
        if (clip != null) {
            workspace.goTo(clip);
        } else {
            workspace.transport().seek(actions.time(first()));
        }
    }
}
