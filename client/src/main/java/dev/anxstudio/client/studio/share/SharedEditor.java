package dev.anxstudio.client.studio.share;

import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.share.access.PublishDialog;
import dev.anxstudio.client.studio.share.access.ShareDialog;
import dev.anxstudio.client.studio.share.account.AccountMenu;
import dev.anxstudio.client.studio.share.api.Copies;
import dev.anxstudio.client.studio.share.api.Session;
import dev.anxstudio.client.studio.share.api.User;
import dev.anxstudio.client.studio.share.live.Company;
import dev.anxstudio.client.studio.share.live.Conflicts;
import dev.anxstudio.client.studio.share.live.Connection;
import dev.anxstudio.client.studio.share.live.PeerLayer;
import dev.anxstudio.client.studio.share.live.Presence;
import dev.anxstudio.client.studio.share.live.Refusals;
import dev.anxstudio.client.studio.share.live.SyncState;
import dev.anxstudio.client.studio.share.media.MediaSync;
import dev.anxstudio.client.studio.share.panels.CommentsPanel;
import dev.anxstudio.client.studio.share.panels.HistoryPanel;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Notices;
import dev.anxstudio.client.studio.ui.View;
import dev.anxstudio.edit.Role;
import dev.anxstudio.edit.Snapshot;
import java.util.Objects;

/** Adds to the editor all that a shared project has. The header shows the parts in the order in which they join here. */
record SharedEditor(Studio studio, Session session, EditorScreen screen) {

    void open() {
        Workspace workspace = screen.workspace();
        Connection connection = new Connection(workspace.stored());
        connection.changed().listen(workspace::refresh);
        screen.closing().listen(connection::close);
        session.changed().listen(() -> {
            User user = session.user();
            if (user != null) {
                connection.actAs(user.id());
            }
        });

        Conflicts.attach(screen);
        Refusals.attach(screen, this::keepCopy);
        MediaSync.attach(screen, connection);
        new SyncState(screen, connection, session, this::keepCopy).refresh();
        Presence presence = new Presence(screen, connection);
        Company.attach(screen, presence);
        PeerLayer.attach(screen, presence);
        addButtons(connection);
        AccountMenu.attach(Objects.requireNonNull(screen.headerSlot().closest("header")), studio, session);
        CommentsPanel.attach(screen, connection);
        HistoryPanel.attach(screen, connection);

        connection.open();
    }

    private void addButtons(Connection connection) {
        String id = screen.workspace().stored().id();
        View buttons = new View("share-buttons");
        buttons.get("share").onClick(() -> ShareDialog.show(id, session, connection.may(Role.OWNER)));
        buttons.get("publish").onClick(() -> PublishDialog.show(id, connection));
        screen.headerSlot().append(buttons.root());
    }

    /** Opens a project of this browser alone, with every edit in it that the server lacks or has refused. */
    private void keepCopy() {
        Workspace workspace = screen.workspace();
        StoredProject copy =
                studio.library().create(Snapshot.of(workspace.stored().replica().projectWithRefused()));
        Copies.lendMedia(workspace, copy);
        String title = copy.replica().project().document().head().title().text();
        copy.replica().edit("Edit the title", edit -> edit.setTitle((title + " (my copy)").trim()));
        studio.edit(copy);
        Notices.tell("This copy is yours alone, and has all your edits in it.");
    }
}
