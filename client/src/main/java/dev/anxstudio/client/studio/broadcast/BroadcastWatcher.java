package dev.anxstudio.client.studio.broadcast;

import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.LiveBridge;
import dev.anxstudio.client.playback.LiveMain;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.LivePlayhead;
import dev.anxstudio.client.studio.session.Transport;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.edit.sync.SyncMessage;
import java.util.List;

/**
 * Plays the broadcast in the editor. The playhead is the time of the picture on show and never that of a clock, so a
 * clip lies where its maker saw it, however late their picture is.
 */
final class BroadcastWatcher implements LivePlayhead {
    private static final String SCRIPTS = "player/";

    private final EditorScreen screen;
    private final Transport transport;
    private final String path;
    private final TemplateView bar = new TemplateView("watch-bar");
    private final TemplateView stage = new TemplateView("watch-stage");
    private final RecordingPlayer elements = new RecordingPlayer(stage.get("picture"), SCRIPTS, type -> {});
    private final Runnable drive = this::drive;
    private LiveBridge.Stream player;
    private SyncMessage.OnAir air;

    /** The position while the player loads; NaN before the first picture. Without a picture it is the present. */
    private double last = Double.NaN;

    private boolean open = true;

    BroadcastWatcher(EditorScreen screen, SyncMessage.OnAir air) {
        this.screen = screen;
        this.air = air;
        transport = screen.workspace().transport();
        path = Api.project(screen.workspace().stored().id()) + "/broadcast";
        screen.commands()
                .add("present", "Back to the present", this::toPresent)
                .keys("Shift+L")
                .when(() -> open);
        screen.commands().get("backwards").unless(() -> open);
        screen.commands().bind(bar.root(), screen.timeline()::focus);
        bar.get("end").onClick(this::confirmEnd);
        screen.banners().insertBefore(bar.root(), screen.banners().querySelector("*"));
        screen.stage().append(stage.root());
        screen.liveTimeline().follow(() -> this.air.present());
        player = join();
        transport.follow(this);
        transport.changed().listen(drive);
        transport.play();
    }

    void update(SyncMessage.OnAir state, boolean mayEnd) {
        air = state;
        bar.get("end").setHidden(!mayEnd || air.state().equals("finishing"));
        show();
    }

    @Override
    public double position() {
        last = player.readyState() > 0 ? player.currentTime() : last;
        return Double.isNaN(last) || !player.error().isEmpty() ? air.present() : last;
    }

    @Override
    public boolean canMove() {
        return true;
    }

    @Override
    public void seek(double time) {
        last = Math.max(air.start(), Math.min(time, air.present()));
        player.seek(last);
    }

    void close() {
        open = false;
        transport.changed().forget(drive);
        transport.follow(null);
        player.close();
        bar.root().remove();
        stage.root().remove();
        screen.liveTimeline().finish();
    }

    private void toPresent() {
        if (!player.error().isEmpty()) {
            player.close();
            player = join();
        }
        transport.setRate(1);
        transport.play();
        player.seek(player.endTime());
    }

    private LiveBridge.Stream join() {
        return elements.openStream(
                new LiveMain(Url.resolve(SCRIPTS)), Api.url(path + "/stream"), new LiveBridge.Host() {
                    @Override
                    public void event(String type) {
                        onPlayerEvent(type);
                    }

                    /** The editor has the clips from the project itself. */
                    @Override
                    public void describe(String model) {}
                });
    }

    private void confirmEnd() {
        Dialog.report("End the broadcast?", "It ends for everyone, and becomes this project's recording.", List.of())
                .withRequest("End", () -> Api.delete(path))
                .show();
    }

    private void drive() {
        player.setMuted(transport.isMuted());
        player.setVolume(screen.workspace().media().volume());
        if (transport.isPlaying()) {
            player.setRate(transport.speed());
            player.play();
        } else {
            player.pause();
        }
        show();
    }

    private void onPlayerEvent(String type) {
        if (type.equals("blocked") && transport.isMuted()) {
            transport.pause();
        } else if (type.equals("blocked")) {
            transport.setMuted(true);
            Toasts.tell("The browser started the broadcast without sound. Press the loudspeaker to hear it.");
        }
        show();
    }

    private void show() {
        double behind = air.present() - position();
        boolean away = !player.atPresent() || !transport.isPlaying();
        bar.get("state")
                .setText(
                        switch (air.state()) {
                            case "waiting" -> "Waiting for the source…";
                            case "finishing" -> "Finishing…";
                            default -> "On air";
                        });
        bar.root().toggleAttribute("data-running", air.state().equals("on-air"));
        bar.get("time").setText(TimeDisplay.length(Math.floor(air.present())));
        bar.get("behind").setText(away ? TimeDisplay.length(Math.max(0, behind)) + " behind" : "");
        bar.get("present").setHidden(!away && player.error().isEmpty());
        String problem = player.error().isEmpty() ? player.warning() : player.error();
        stage.get("note").setHidden(player.videoWidth() > 0 && player.error().isEmpty());
        stage.get("text").setText(player.readyState() > 0 || !problem.isEmpty() ? "" : "Joining the broadcast…");
        bar.get("problem").setText(problem);
    }
}
