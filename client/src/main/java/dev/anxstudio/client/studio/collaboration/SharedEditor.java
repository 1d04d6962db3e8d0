package dev.anxstudio.client.studio.collaboration;

import dev.anxstudio.client.studio.accounts.AccountMenu;
import dev.anxstudio.client.studio.api.ErasedMedia;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.api.User;
import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.broadcast.BroadcastControls;
import dev.anxstudio.client.studio.comments.CommentsPanel;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.history.HistoryPanel;
import dev.anxstudio.client.studio.live.ConflictsDialog;
import dev.anxstudio.client.studio.live.OwnCaret;
import dev.anxstudio.client.studio.live.PeerCarets;
import dev.anxstudio.client.studio.live.PeerLayer;
import dev.anxstudio.client.studio.live.PresenceBar;
import dev.anxstudio.client.studio.live.PresenceTracker;
import dev.anxstudio.client.studio.live.ProjectSocket;
import dev.anxstudio.client.studio.live.RejectedEditsDialog;
import dev.anxstudio.client.studio.live.SyncState;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.sharing.PublishDialog;
import dev.anxstudio.client.studio.sharing.ShareDialog;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.transfer.MediaSync;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.Objects;

/** Adds a shared project's features to the editor. The header shows them in the order in which they are added here. */
record SharedEditor(Studio studio, LoginSession session, EditorScreen screen) {

    void open() {
        Workspace workspace = screen.workspace();
        ProjectSocket connection = new ProjectSocket(workspace.stored());
        connection.changed().listen(workspace::refresh);
        ErasedMedia erased = new ErasedMedia(studio.localProjects(), workspace.stored());
        connection.changed().listen(() -> {
            if (connection.isLive()) {
                erased.remove()
                        .then(
                                removed -> workspace.refresh(),
                                failure -> Toasts.failed("Could not remove erased media", failure));
            }
        });
        screen.closing().listen(connection::close);
        session.changed().listen(() -> identify(connection));

        ConflictsDialog.attach(screen);
        RejectedEditsDialog.attach(screen, this::keepCopy);
        MediaSync.attach(screen, connection);
        new SyncState(screen, connection, session, this::keepCopy).refresh();
        PresenceTracker presence = new PresenceTracker(screen, connection);
        PresenceBar.attach(screen, presence);
        PeerLayer.attach(screen, presence);
        PeerCarets.attach(screen, presence);
        OwnCaret.attach(screen, connection);
        addButtons(connection);
        BroadcastControls.attach(screen, connection, seconds -> DeepLinkSeek.goTo(screen, seconds));
        AccountMenu.attach(Objects.requireNonNull(screen.headerSlot().closest("header")), studio, session);
        CommentsPanel.attach(screen, connection);
        HistoryPanel.attach(screen, connection);

        connection.open();
        identify(connection);
    }

    private void identify(ProjectSocket connection) {
        User user = session.user();
        if (user != null) {
            connection.actAs(user.author());
        }
    }

    private void addButtons(ProjectSocket connection) {
        String id = screen.workspace().stored().id();
        TemplateView buttons = new TemplateView("share-buttons");
        buttons.get("share").onClick(() -> ShareDialog.show(id, session, connection.may(Role.OWNER)));
        buttons.get("publish").onClick(() -> PublishDialog.show(screen.workspace(), connection));
        screen.headerSlot().append(buttons.root());
    }

    /** Opens a local copy of the project, with every edit that the server lacks or has refused. */
    private void keepCopy() {
        Workspace workspace = screen.workspace();
        StoredProject copy = studio.localProjects()
                .create(Snapshot.of(workspace.stored().replica().projectWithRefused()));
        ProjectCache.copyMediaInfo(workspace, copy);
        String title = copy.replica().project().document().head().title().text();
        copy.replica().edit("Edit the title", edit -> edit.setTitle((title + " (my copy)").trim()));
        studio.edit(copy);
        Toasts.tell("This copy is yours alone, and has all your edits in it.");
    }
}
