package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.studio.accounts.SignIn;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Banner;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.edit.sync.Role;
import java.util.List;
import org.teavm.jso.browser.Window;

/** Shows whether the server has the user's edits, and offers to sign in or keep a copy when access is denied. */
public final class SyncState {
    /** Edits usually arrive at once. Saying so at each keystroke would only flicker. */
    private static final int SLOW_MS = 1000;

    private final TemplateView view = new TemplateView("sync-state");
    private final Workspace workspace;
    private final ProjectSocket connection;
    private final LoginSession session;
    private final Banner signedOut;
    private final Banner accessDenied;
    private final Banner otherAuthor;
    private ProjectSocket.State shown = ProjectSocket.State.CONNECTING;
    private boolean slow;
    private int slowTimer;

    /** {@code keepCopy} makes a project of one's own from what this browser has. */
    public SyncState(EditorScreen screen, ProjectSocket connection, LoginSession session, Runnable keepCopy) {
        this.workspace = screen.workspace();
        this.connection = connection;
        this.session = session;
        signedOut = new Banner(screen.banners())
                .withButton("Keep a copy", keepCopy)
                .withButton("Sign in", () -> new SignIn(session, connection::retry).showDialog("Sign in"));
        accessDenied = new Banner(screen.banners())
                .withButton("Keep a copy", keepCopy)
                .withButton("Try again", connection::retry);
        otherAuthor = new Banner(screen.banners())
                .withButton("Keep a copy", keepCopy)
                .withButton("Discard them", this::askToDiscard);
        screen.headerSlot().append(view.root());
        connection.changed().listen(this::refresh);
        workspace.stored().listen(this::refresh);
        session.changed().listen(this::refresh);
    }

    public void refresh() {
        ProjectSocket.State state = connection.state();
        if (state != shown) {
            shown = state;
            if (state == ProjectSocket.State.ACCESS_DENIED
                    || (state == ProjectSocket.State.LIVE && session.user() == null)) {
                session.refresh();
            }
        }
        if (workspace.isEditable() != connection.may(Role.EDITOR)) {
            workspace.setReadOnly(workspace.isEditable());
        }
        watchDelay();
        showState(state);
        showBanners(state == ProjectSocket.State.ACCESS_DENIED);
    }

    private void watchDelay() {
        if (!connection.hasUnsent()) {
            Window.clearTimeout(slowTimer);
            slowTimer = 0;
            slow = false;
        } else if (slowTimer == 0) {
            slowTimer = Window.setTimeout(
                    () -> {
                        slow = true;
                        showState(connection.state());
                    },
                    SLOW_MS);
        }
    }

    private void showState(ProjectSocket.State state) {
        String right = switch (connection.role()) {
            case VIEWER -> " · View only";
            case COMMENTER -> " · Comments only";
            default -> "";
        };
        String reason = explanation();
        switch (state) {
            case LIVE ->
                show(
                        slow ? "busy" : "live",
                        slow ? "Sending…" : "Live" + right,
                        "Edits reach the others as you make them.");
            case OFFLINE ->
                show(
                        "offline",
                        connection.hasUnsent() ? "Offline · Edits waiting" : "Offline" + right,
                        reason + " Your edits are kept in this browser, and are merged on your return.");
            case ACCESS_DENIED -> show("shut-out", "No access", reason);
            default -> show("busy", "Connecting…", "Your edits are kept in this browser until the server has them.");
        }
    }

    private String explanation() {
        String reason = connection.reason();
        return reason.isEmpty() ? "The server cannot be reached." : Labels.capitalised(reason) + ".";
    }

    private void show(String look, String text, String explanation) {
        view.root().setAttribute("data-state", look);
        view.root().setAttribute("title", explanation);
        view.root().setText(text);
    }

    private void showBanners(boolean out) {
        String edits =
                connection.hasUnsent() ? " Your latest edits have not reached the server, and are still here." : "";
        boolean anonymous = session.hasServer() && session.user() == null;
        signedOut.show(out && anonymous ? "You are signed out." + edits : "");
        boolean waiting = connection.awaited() != null;
        accessDenied.show(out && !anonymous && !waiting ? explanation() + edits : "");
        otherAuthor.show(out && !anonymous && waiting ? explanation() : "");
    }

    private void askToDiscard() {
        Dialog.report("Discard the edits by " + connection.awaited() + "?", "The server does not have them.", List.of())
                .withAction("Discard", connection::discardWaiting)
                .show();
    }
}
