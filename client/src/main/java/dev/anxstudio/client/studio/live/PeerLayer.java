package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.timeline.ClipMarks;
import dev.anxstudio.client.studio.timeline.TimelineFrame;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.edit.sync.Peer;
import java.util.List;

/** Draws the others' selections and playheads on the timeline, each in their colour and with their name. */
public final class PeerLayer {
    private static final double TAG_HEIGHT = 16;
    private static final double TAG_PADDING = 5;
    private static final double MAX_NAME_WIDTH = 110;
    private static final double TAG_TOP = 26;
    private static final int TAG_LEVELS = 3;

    private final Workspace workspace;
    private final PresenceTracker presence;

    private PeerLayer(Workspace workspace, PresenceTracker presence) {
        this.workspace = workspace;
        this.presence = presence;
    }

    public static void attach(EditorScreen screen, PresenceTracker presence) {
        screen.timeline().addOverlay(new PeerLayer(screen.workspace(), presence)::paint);
        presence.changed().listen(screen.timeline()::repaint);
    }

    private void paint(TimelineFrame frame) {
        List<Peer> peers = presence.peers();
        for (int i = 0; i < peers.size(); i++) {
            Peer peer = peers.get(i);
            String colour = Labels.colour(peer.author());
            for (String key : peer.place().selection()) {
                ClipMarks.outline(frame, workspace.laneLayout(), key, colour);
            }
            double time = presence.playhead(peer);
            if (frame.view().visible().clamp(time) == time) {
                paintPlayhead(frame, frame.x(time), TAG_TOP + i % TAG_LEVELS * (TAG_HEIGHT + 1), peer, colour);
            }
        }
    }

    private static void paintPlayhead(TimelineFrame frame, double x, double top, Peer peer, String colour) {
        String name = peer.author().name();
        frame.font(11);
        double room = Math.min(
                MAX_NAME_WIDTH, Math.ceil(frame.canvas().measureText(name).getWidth()) + 1);
        double width = room + 2 * TAG_PADDING;
        double left = x + width > frame.view().width() ? x + 1 - width : x - 1;
        frame.ink(colour, 1);
        frame.canvas().fillRect(x - 1, top, 2, frame.geometry().height() - top);
        frame.box(left, top, width, TAG_HEIGHT);
        frame.canvas().fill();
        frame.ink("#fff", 1);
        frame.write(
                name, left + TAG_PADDING, top + TAG_HEIGHT / 2 + 0.5, room < MAX_NAME_WIDTH ? MAX_NAME_WIDTH : room);
    }
}
