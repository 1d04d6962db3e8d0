package dev.anxstudio.client.studio.comments;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.changes.ChangeText;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.live.ProjectSocket;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.timeline.ClipMarks;
import dev.anxstudio.client.studio.timeline.TimelineFrame;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.Redraw;
import dev.anxstudio.client.studio.ui.Tabs;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.item.CommentThread;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The Comments tab: threads in the order of the recording, and a field that starts one. */
public final class CommentsPanel {
    private static final String TAB = "Comments";
    private static final double MOMENT_MARK_Y = 18;

    private final TemplateView view = new TemplateView("comments-panel");
    private final Workspace workspace;
    private final CommentActions actions;
    private final Tabs tabs;
    private final Html tab;
    private final KeyedRows<CommentThread> rows;
    private final CommentField commentField;
    private List<CommentThread> threads = List.of();

    /** The moment that a new thread is about. It is fixed at the first keystroke, while playing goes on. */
    private double moment;

    /** The connection is null for a project that is not shared. */
    public static void attach(EditorScreen screen, @Nullable ProjectSocket connection) {
        new CommentsPanel(screen, connection).refresh();
    }

    private CommentsPanel(EditorScreen screen, @Nullable ProjectSocket connection) {
        workspace = screen.workspace();
        actions = new CommentActions(workspace, connection);
        tabs = screen.tabs();
        rows = new KeyedRows<>(view.get("threads"), thread -> thread.first().key(), () -> new ThreadRow(actions));
        commentField = new CommentField(view.get("text"), view.get("send"), this::start);
        tab = tabs.add(TAB, view.root(), this::refresh);
        view.get("filter").on("change", event -> refresh());
        screen.commands().group("Working together");
        screen.commands()
                .add("comment", "Comment on the selected clip, or on this moment", () -> {
                    tabs.show(TAB);
                    view.get("text").focus();
                })
                .keys("C");
        screen.timeline().addOverlay(this::paint);
        Redraw redraw = new Redraw(this::refresh);
        workspace.changed().listen(redraw::request);
        workspace.selection().changed().listen(redraw::request);
        workspace.changed().listen(() -> threads = workspace.project().threads());
        workspace.transport().moved().listen(this::showSubject);
        if (connection != null) {
            connection.changed().listen(() -> showRights(connection));
        }
        threads = workspace.project().threads();
    }

    private void showRights(ProjectSocket connection) {
        if (view.get("composer").isHidden() == connection.may(Role.COMMENTER)) {
            refresh();
        }
    }

    private void refresh() {
        long open =
                threads.stream().filter(thread -> !thread.first().resolved()).count();
        tab.setAttribute("data-count", open == 0 ? "" : Long.toString(open));
        view.get("composer").setHidden(!actions.mayWrite());
        if (!tabs.isShowing(TAB)) {
            return;
        }
        String filter = view.get("filter").getValue();
        List<CommentThread> listed = new ArrayList<>(threads);
        listed.removeIf(thread -> filter.equals(thread.first().resolved() ? "open" : "resolved") && !isInUse(thread));
        listed.sort(Comparator.comparingDouble(thread -> actions.time(thread.first())));
        rows.show(listed);
        view.get("count").setText(threads.isEmpty() ? "" : open + " open, " + (threads.size() - open) + " resolved");
        view.get("none").setHidden(!listed.isEmpty());
        view.get("none-title").setText(threads.isEmpty() ? "No comments yet" : "No " + filter + " threads");
        showSubject();
    }

    private boolean isInUse(CommentThread thread) {
        return rows.row(thread.first().key()) instanceof ThreadRow row && row.isInUse();
    }

    private void showSubject() {
        if (!tabs.isShowing(TAB)) {
            return;
        }
        moment = commentField.hasDraft() ? moment : workspace.transport().position();
        PlacedClip clip = workspace.selection().only();
        view.get("on-clip-label").setHidden(clip == null);
        view.get("clip").setText(clip == null ? "" : "On " + ChangeText.name(clip.clip()));
        view.get("moment").setText("At " + workspace.times().format(moment));
    }

    private boolean start(String text) {
        PlacedClip clip =
                view.get("on-clip").isChecked() ? workspace.selection().only() : null;
        Timestamp time = Timestamp.of(Seconds.exact(Math.max(0, clip == null ? moment : clip.start())));
        List<String> added = new ArrayList<>();
        if (!actions.edit("Comment", edit -> added.add(edit.addComment(clip == null ? "" : clip.key(), time, text)))) {
            return false;
        }
        if (view.get("filter").getValue().equals("resolved")) {
            view.get("filter").setValue("open");
        }
        refresh();
        reveal(Objects.requireNonNull(rows.row(added.get(0))).root());
        return true;
    }

    private void reveal(Html row) {
        Html scroller = view.get("scroller");
        scroller.setScrollTop(scroller.getScrollTop()
                + row.getBoundingClientRect().getTop()
                - scroller.getBoundingClientRect().getTop());
    }

    /** An open thread is a dot in its author's colour: on its clip, or for a moment on the ruler. */
    private void paint(TimelineFrame frame) {
        for (CommentThread thread : threads) {
            Comment first = thread.first();
            double time = actions.time(first);
            if (first.resolved()) {
                continue;
            }
            if (workspace.laneLayout().clip(first.clip()) != null) {
                ClipMarks.dot(frame, workspace.laneLayout(), first.clip(), Labels.colour(first.author()), 0);
            } else if (frame.view().visible().clamp(time) == time) {
                ClipMarks.dot(frame, frame.x(time), MOMENT_MARK_Y, Labels.colour(first.author()));
            }
        }
    }
}
