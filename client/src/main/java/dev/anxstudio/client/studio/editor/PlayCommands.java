package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Transport;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.timeline.TimelineView;
import dev.anxstudio.client.studio.ui.Commands;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The commands that move the playhead and the view. */
final class PlayCommands {
    private static final double ZOOM_STEP = 2;

    /** Playing goes on this much before where it stopped, so that the word that was cut is heard whole. */
    private static final double REWIND_SECONDS = 1;

    private PlayCommands() {}

    static void addPlaying(Commands commands, Workspace workspace, PlayerPane playerPane) {
        Transport transport = workspace.transport();
        commands.group("Play");
        commands.add("play", "Play or pause", () -> {
                    if (transport.isPlaying()) {
                        transport.pause();
                    } else {
                        transport.play();
                    }
                })
                .keys("Space");
        commands.add("play-selection", "Play the selection", transport::playSelection)
                .keys("Shift+Space")
                .anywhere("Ctrl+Enter")
                .when(() -> workspace.selection().span() != null);
        commands.add("backwards", "Shuttle back", () -> transport.shuttle(-1)).keys("J");
        commands.add("stop", "Stop", transport::pause).keys("K");
        commands.add("forwards", "Shuttle forward", () -> transport.shuttle(1)).keys("L");
        commands.add("slower", "Slower", () -> playerPane.changeRate(-1))
                .keys("<")
                .anywhere("Shift+F2");
        commands.add("faster", "Faster", () -> playerPane.changeRate(1))
                .keys(">")
                .anywhere("Shift+F8");
        commands.add("loop", "Loop the selection", () -> transport.setLooping(!transport.isLooping()))
                .keys("R")
                .pressedWhen(transport::isLooping);
        commands.add("mute", "Mute", () -> transport.setMuted(!transport.isMuted()))
                .pressedWhen(transport::isMuted);

        commands.group("Move the playhead");
        commands.add("frame-back", "Back one frame", () -> transport.step(-1)).keys("←");
        commands.add("frame-forward", "Forward one frame", () -> transport.step(1))
                .keys("→");
        commands.add("second-back", "Back one second", () -> transport.seek(transport.position() - 1))
                .keys("Shift+←");
        commands.add("second-forward", "Forward one second", () -> transport.seek(transport.position() + 1))
                .keys("Shift+→");
        commands.add(
                        "start",
                        "To the start",
                        () -> transport.seek(workspace.laneLayout().extent().start()))
                .keys("Home");
        commands.add(
                        "end",
                        "To the end",
                        () -> transport.seek(workspace.laneLayout().extent().end()))
                .keys("End");
        commands.add("go", "To a time that you type", playerPane::focusTime).keys("G");
    }

    /** For someone who types what they hear. A pause leaves the playhead where it is, so that a clip can end there. */
    static void addListening(Commands commands, Transport transport) {
        commands.add("resume", "Pause, or play from a second back", () -> {
                    if (transport.isPlaying()) {
                        transport.pause();
                    } else {
                        transport.seek(transport.position() - REWIND_SECONDS);
                        transport.play();
                    }
                })
                .anywhere("Ctrl+Space", "F8", "MediaPlayPause")
                .afterHolding(transport::pause);
        commands.add("back-two", "Back two seconds", () -> transport.seek(transport.position() - 2))
                .anywhere("F2", "MediaTrackPrevious");
    }

    static void addZooming(Commands commands, Workspace workspace, TimelineView timeline) {
        Consumer<@Nullable TimeRange> frame = span -> {
            workspace.viewport().frame(span == null ? workspace.laneLayout().extent() : span);
            timeline.repaint();
        };
        commands.add("zoom-in", "Zoom in", () -> timeline.zoom(ZOOM_STEP)).keys("+", "=");
        commands.add("zoom-out", "Zoom out", () -> timeline.zoom(1 / ZOOM_STEP)).keys("-");
        commands.add("zoom-all", "Show everything", () -> frame.accept(null)).keys("0");
        commands.add(
                        "zoom-selection",
                        "Zoom to the selection",
                        () -> frame.accept(workspace.selection().span()))
                .keys("Z");
    }
}
