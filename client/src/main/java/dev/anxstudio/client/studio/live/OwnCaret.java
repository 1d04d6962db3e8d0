package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.SplitCaret;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.edit.text.Caret;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps this editor's caret and selection with their characters while others' edits arrive. */
public final class OwnCaret {
    private final EditorScreen screen;
    private final Workspace workspace;
    private @Nullable Selection held;

    private record Selection(Html input, Caret start, Caret end, String direction, LaneLayout layout) {}

    private OwnCaret(EditorScreen screen) {
        this.screen = screen;
        this.workspace = screen.workspace();
    }

    /** Call it after the workspace has begun to follow the connection. */
    public static void attach(EditorScreen screen, ProjectSocket connection) {
        OwnCaret caret = new OwnCaret(screen);
        connection.receiving().listen(caret::hold);
        connection.changed().listen(caret::restore);
        // Setting a field's value ends an input method's composition, so others' edits wait for its end.
        screen.root().on("compositionstart", event -> connection.holdCommits(true));
        screen.root().on("compositionend", event -> connection.holdCommits(false));
        screen.root().on("focusout", event -> connection.holdCommits(false));
    }

    /** Where this editor is typing; null if not in a shared text. */
    static @Nullable Caret current(Workspace workspace) {
        SharedField field = SharedField.of(Html.focused(), workspace);
        return field == null ? null : field.caret(field.input().getSelectionEnd(), workspace);
    }

    private void hold() {
        Html input = Html.focused();
        SharedField field = SharedField.of(input, workspace);
        held = field == null
                ? null
                : new Selection(
                        input,
                        field.caret(input.getSelectionStart(), workspace),
                        field.caret(input.getSelectionEnd(), workspace),
                        input.getSelectionDirection(),
                        workspace.laneLayout());
    }

    /** Goes along with the words at the caret, if a split has moved them to a new clip. */
    private boolean followSplit(Selection was) {
        Caret end = was.end();
        SplitCaret moved = end.field().equals("title") || was.input() != Html.focused()
                ? null
                : SplitCaret.find(was.layout(), workspace.laneLayout(), end.clip(), end.offset());
        if (moved == null) {
            return false;
        }
        workspace.selection().select(List.of(moved.clip()));
        screen.editText();
        SharedField field = SharedField.of(Html.focused(), workspace);
        if (field != null && moved.offset() >= field.start()) {
            field.input().setSelectionRange(moved.offset() - field.start(), moved.offset() - field.start());
        }
        return true;
    }

    private void restore() {
        Selection was = held;
        held = null;
        if (was != null && followSplit(was)) {
            return;
        }
        SharedField field =
                was == null || was.input() != Html.focused() ? null : SharedField.of(was.input(), workspace);
        if (was == null || field == null || !field.shows(was.start())) {
            return;
        }
        boolean collapsed = was.start().equals(was.end());
        int start = workspace.project().find(was.start(), collapsed ? Caret.Side.TYPING : Caret.Side.AFTER);
        int end = collapsed ? start : workspace.project().find(was.end(), Caret.Side.BEFORE);
        Html input = field.input();
        int from = start - field.start();
        int to = Math.max(start, end) - field.start();
        if (from >= 0 && (from != input.getSelectionStart() || to != input.getSelectionEnd())) {
            input.setSelectionRange(from, to, was.direction());
        }
    }
}
