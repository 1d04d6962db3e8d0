package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.GrowingWaveform;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.timeline.LiveLayer;
import dev.anxstudio.client.studio.ui.Commands;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/** Makes the editor's timeline grow with a recording that is still being made, and offers to mark its last seconds. */
public final class LiveTimeline {
    /** The timeline grows by this much at a time, because all its lanes are then laid out again. */
    private static final double GROWTH_SECONDS = 30;

    /** There is always this much room ahead, for a new clip. */
    private static final double ROOM_SECONDS = 5;

    /** A view that shows everything stops widening here, and follows the playhead instead. */
    private static final double WIDEST_SECONDS = 60;

    private static final int INTERVAL_MS = 100;

    /** These need the whole file. */
    private static final List<String> NEED_THE_FILE = List.of(
            "build", "build-tracks", "preview", "save-anx", "save-website", "save-media", "save-cut", "save-clips");

    private final EditorScreen screen;
    private final Workspace workspace;
    private GrowingWaveform waveform = new GrowingWaveform();
    private @Nullable DoubleSupplier present;
    private double end;
    private int timer;

    LiveTimeline(EditorScreen screen) {
        this.screen = screen;
        workspace = screen.workspace();
        Commands commands = screen.commands();
        commands.group("Live");
        commands.add("mark-recent", "Mark the last ten seconds", this::mark)
                .keys("H")
                .anywhere("F9")
                .when(() -> present != null && workspace.isEditable());
        NEED_THE_FILE.forEach(id -> commands.get(id).unless(() -> present != null));
        screen.timeline().addOverlay(frame -> {
            if (present != null) {
                LiveLayer.paint(frame, waveform, present.getAsDouble());
            }
        });
        screen.closing().listen(() -> Window.clearInterval(timer));
    }

    /** {@code length} tells how many seconds there are so far. */
    public void follow(DoubleSupplier length) {
        present = length;
        Window.clearInterval(timer);
        timer = Window.setInterval(this::advance, INTERVAL_MS);
        advance();
    }

    /** Leaves the timeline to the project's files again. */
    public void finish() {
        Window.clearInterval(timer);
        present = null;
        end = 0;
        waveform = new GrowingWaveform();
        workspace.media().setLiveSpan(null);
        workspace.refresh();
    }

    public boolean isFollowing() {
        return present != null;
    }

    public GrowingWaveform waveform() {
        return waveform;
    }

    private void advance() {
        double needed = (present == null ? 0 : present.getAsDouble()) + ROOM_SECONDS;
        if (needed > end) {
            boolean wasShort = end <= WIDEST_SECONDS;
            end = Math.ceil(needed / GROWTH_SECONDS) * GROWTH_SECONDS;
            workspace.media().setLiveSpan(new TimeRange(0, end));
            workspace.refresh();
            Viewport viewport = workspace.viewport();
            if (wasShort && end > WIDEST_SECONDS && viewport.showsAll()) {
                viewport.zoom(end / WIDEST_SECONDS, end);
            }
        }
        screen.timeline().repaint();
    }

    /** Selects the mark, unless that would take the user away from a clip that they are typing in. */
    private void mark() {
        List<String> marks = new ArrayList<>();
        double time = workspace.transport().position();
        workspace.edit(
                "Mark the last ten seconds", edit -> marks.add(RecentMark.add(edit, workspace.laneLayout(), time)));
        if (!Html.focused().matches(Commands.TEXT_FIELDS)) {
            String active = workspace.selection().lane().name();
            workspace.selection().select(marks);
            workspace.selection().activate(active);
        }
    }
}
