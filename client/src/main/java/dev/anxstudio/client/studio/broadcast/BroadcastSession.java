package dev.anxstudio.client.studio.broadcast;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.capture.CaptureEncoder;
import dev.anxstudio.client.studio.capture.CaptureSource;
import dev.anxstudio.client.studio.capture.CaptureView;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.files.ExportActions;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.RelatedTiming;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Banner;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Project;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The editor while this tab is on air. */
final class BroadcastSession implements BroadcastUplink.Listener {
    /** A loss shorter than this is not worth a warning. */
    private static final double NOTICEABLE_SECONDS = 1;

    private final EditorScreen screen;
    private final Workspace workspace;
    private final CaptureSource source;
    private final Runnable over;
    private final TemplateView controls = new TemplateView("on-air-controls");
    private final BroadcastUplink uplink;
    private final CaptureView view;
    private final Banner notice;
    private Project beforeDrop;
    private double droppedAt;
    private boolean stopping;

    /** Goes on air. {@code start} is where the broadcast is expected to begin, and {@code over} runs at its end. */
    BroadcastSession(EditorScreen screen, CaptureSource source, CaptureEncoder encoder, double start, Runnable over) {
        this.screen = screen;
        this.source = source;
        this.over = over;
        workspace = screen.workspace();
        beforeDrop = workspace.project();
        notice = new Banner(screen.banners()).dismissible();
        uplink = new BroadcastUplink(workspace.stored().id(), source, encoder, start, this);
        view = new CaptureView(screen, source, uplink::position, controls.root(), lost -> {
            notice.show(lost + ", so the broadcast has ended.");
            stop();
        });
        view.showState("Connecting…", false);
        controls.get("end")
                .onClick(() -> Dialog.report(
                                "End the broadcast?",
                                "It ends for everyone, and becomes this project's recording.",
                                List.of())
                        .withAction("End", this::stop)
                        .show());
        screen.setLeavingWarning("The broadcast will end, and become this project's recording.");
        screen.closing().listen(() -> {
            stop();
            view.close();
        });
        HostPage.soon(screen.timeline()::focus);
    }

    private void stop() {
        if (!stopping) {
            stopping = true;
            uplink.stop();
            source.close();
            controls.get("end").setDisabled(true);
            view.showState("Finishing…", false);
        }
    }

    @Override
    public void dropped() {
        beforeDrop = workspace.project();
        droppedAt = uplink.position();
        view.showState("Reconnecting…", false);
        notice.show("The connection was lost. Keep this tab open: it goes on recording, and sends that when it can.");
    }

    @Override
    public void accepted(double lostSeconds) {
        view.showState(stopping ? "Finishing…" : "On air", !stopping);
        notice.show(
                lostSeconds < NOTICEABLE_SECONDS
                        ? ""
                        : "Back on air. About " + Wording.count((int) (lostSeconds + 0.5), "second") + " at "
                                + TimeDisplay.length(droppedAt - lostSeconds)
                                + " never reached the server. Check any clips that you made then.");
        if (lostSeconds > 0 && HostPage.holds(screen.root())) {
            moveNewClips(lostSeconds);
        }
    }

    /** The server joins the stream without a gap, so the clips made since the drop go earlier with their media. */
    private void moveNewClips(double seconds) {
        LaneLayout layout = workspace.laneLayout();
        List<PlacedClip> clips = new ArrayList<>();
        layout.lanes().forEach(lane -> clips.addAll(lane.clips()));
        clips.removeIf(clip -> clip.start() < droppedAt || beforeDrop.clip(clip.key()) != null);
        if (!clips.isEmpty()) {
            List<PlacedClip> movers = new RelatedTiming(layout).movers(clips);
            workspace.edit("Move clips", edit -> TimingEdits.move(edit, layout, movers, -seconds, 0));
        }
    }

    @Override
    public void ended(String failure, @Nullable LocalFile unsent) {
        stopping = true;
        source.close();
        if (!HostPage.holds(screen.root())) {
            return;
        }
        screen.setLeavingWarning("");
        view.close();
        if (unsent != null) {
            notice.withButton("Save what was not sent", () -> ExportActions.download(unsent, unsent.getName()));
        }
        if (!failure.isEmpty()) {
            notice.show("This tab is off air: " + failure + ".");
        }
        over.run();
    }
}
