package dev.anxstudio.client.studio.broadcast;

import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.LivePlayhead;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.edit.sync.SyncMessage;
import java.util.List;

/** Follows a broadcast that another source sends. The playhead stays at its present. */
final class BroadcastWatcher implements LivePlayhead {
    private final EditorScreen screen;
    private final String path;
    private final TemplateView bar = new TemplateView("watch-bar");
    private final TemplateView stage = new TemplateView("watch-stage");
    private SyncMessage.OnAir air;

    BroadcastWatcher(EditorScreen screen, SyncMessage.OnAir air) {
        this.screen = screen;
        this.air = air;
        path = Api.project(screen.workspace().stored().id()) + "/broadcast";
        screen.commands().bind(bar.root(), screen.timeline()::focus);
        bar.get("end").onClick(this::confirmEnd);
        screen.banners().insertBefore(bar.root(), screen.banners().querySelector("*"));
        screen.stage().append(stage.root());
        screen.liveTimeline().follow(this::position);
        screen.workspace().transport().follow(this);
    }

    void update(SyncMessage.OnAir state, boolean mayEnd) {
        air = state;
        bar.get("end").setHidden(!mayEnd || air.state().equals("finishing"));
        bar.get("state")
                .setText(
                        switch (air.state()) {
                            case "waiting" -> "Waiting for the source…";
                            case "finishing" -> "Finishing…";
                            default -> "On air";
                        });
        bar.root().toggleAttribute("data-running", air.state().equals("on-air"));
        bar.get("time").setText(TimeDisplay.length(Math.floor(air.present())));
    }

    @Override
    public double position() {
        return air.present();
    }

    void close() {
        screen.workspace().transport().follow(null);
        bar.root().remove();
        stage.root().remove();
        screen.liveTimeline().finish();
    }

    private void confirmEnd() {
        Dialog.report("End the broadcast?", "It ends for everyone, and becomes this project's recording.", List.of())
                .withRequest("End", () -> Api.delete(path))
                .show();
    }
}
