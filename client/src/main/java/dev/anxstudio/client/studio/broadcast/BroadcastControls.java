package dev.anxstudio.client.studio.broadcast;

import dev.anxstudio.client.studio.capture.CaptureDialog;
import dev.anxstudio.client.studio.capture.CaptureEncoder;
import dev.anxstudio.client.studio.capture.CaptureSource;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.live.ProjectSocket;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Follows a project's broadcast: the editor watches it, unless this tab is its source. */
public final class BroadcastControls {
    private final EditorScreen screen;
    private final ProjectSocket connection;
    private final DoubleConsumer goTo;
    private final TemplateView button = new TemplateView("broadcast-button");
    private @Nullable BroadcastWatcher watcher;
    private boolean sending;
    private boolean closed;

    /** {@code goTo} puts the playhead at a time once the project's media reach that far. */
    public static void attach(EditorScreen screen, ProjectSocket connection, DoubleConsumer goTo) {
        BroadcastControls controls = new BroadcastControls(screen, connection, goTo);
        connection.changed().listen(controls::refresh);
        controls.refresh();
    }

    private BroadcastControls(EditorScreen screen, ProjectSocket connection, DoubleConsumer goTo) {
        this.screen = screen;
        this.connection = connection;
        this.goTo = goTo;
        button.root().onClick(this::offer);
        screen.headerSlot().append(button.root());
        TemplateView first = new TemplateView("first-broadcast-button");
        first.root().onClick(this::offer);
        screen.offerForEmptyProject(first.root());
        screen.closing().listen(() -> {
            closed = true;
            stopWatching();
        });
    }

    private void offer() {
        BroadcastDialog.show(
                screen.workspace().stored().id(), () -> CaptureDialog.show("Broadcast", "Go on air", this::send));
    }

    private void send(CaptureSource source) {
        SyncMessage.OnAir air = connection.broadcast();
        if (air.state().equals("on-air")) {
            throw InputException.unsupported(Location.NONE, "another source is on air in this project");
        }
        if (!connection.isLive()) {
            throw InputException.unsupported(Location.NONE, "there is no connection to the server");
        }
        TimeRange media = screen.workspace().media().span();
        double start = watcher != null ? air.present() : media == null ? 0 : media.end();
        CaptureEncoder encoder = new CaptureEncoder(source);
        stopWatching();
        sending = true;
        new BroadcastSession(screen, source, encoder, start, () -> {
            sending = false;
            refresh();
        });
        refresh();
    }

    private void refresh() {
        SyncMessage.OnAir air = connection.broadcast();
        boolean recording = watcher == null && screen.liveTimeline().isFollowing();
        button.root()
                .setHidden(
                        !connection.may(Role.EDITOR) || sending || air.state().equals("on-air"));
        button.root().setDisabled(recording);
        if (closed || sending || recording || (watcher == null && air.state().equals("finishing"))) {
            return;
        }
        if (!air.state().equals("off")) {
            watcher = watcher == null ? new BroadcastWatcher(screen, air) : watcher;
            watcher.update(air, connection.may(Role.EDITOR));
        } else if (watcher != null) {
            double position = watcher.position();
            stopWatching();
            goTo.accept(position);
            Toasts.tell("The broadcast is over. Its recording is now part of this project.");
        }
    }

    private void stopWatching() {
        if (watcher != null) {
            watcher.close();
            watcher = null;
        }
    }
}
