package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.Transport;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Signal;
import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.sync.PeerPosition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;

/** Tells the others where this editor is, and keeps track of where they are. */
public final class PresenceTracker {
    private static final int TICK_MS = 100;

    private final Workspace workspace;
    private final ProjectSocket connection;
    private final Signal changed = new Signal();
    private Map<String, PeerPlayhead> playheads = new HashMap<>();
    private List<Peer> peers = List.of();
    private PeerPlayhead reported = new PeerPlayhead(PeerPosition.START, 0);

    public PresenceTracker(EditorScreen screen, ProjectSocket connection) {
        this.workspace = screen.workspace();
        this.connection = connection;
        connection.changed().listen(this::updatePeers);
        int ticker = Window.setInterval(this::tick, TICK_MS);
        screen.closing().listen(() -> Window.clearInterval(ticker));
    }

    /** Fires when someone comes, goes or moves, and several times a second while anyone plays. */
    Signal changed() {
        return changed;
    }

    List<Peer> peers() {
        return peers;
    }

    /** Where someone's playhead is by now. */
    double playhead(Peer peer) {
        PeerPlayhead last = playheads.get(peer.connection());
        double time = last == null ? peer.place().playhead() : last.playheadAt(Performance.now());
        return workspace.laneLayout().extent().clamp(time);
    }

    String name(Peer peer) {
        return peer.author().name()
                + (peer.author().id().equals(connection.self().id()) ? " (you)" : "");
    }

    private void updatePeers() {
        List<Peer> now = connection.peers();
        if (now.equals(peers)) {
            return;
        }
        Map<String, PeerPlayhead> next = new HashMap<>();
        for (Peer peer : now) {
            PeerPlayhead known = playheads.get(peer.connection());
            boolean unmoved = known != null && known.place().equals(peer.place());
            next.put(peer.connection(), unmoved ? known : new PeerPlayhead(peer.place(), Performance.now()));
        }
        playheads = next;
        peers = now;
        changed.fire();
    }

    private void tick() {
        Transport transport = workspace.transport();
        PeerPosition place = new PeerPosition(
                transport.position(),
                transport.isPlaying(),
                new ArrayList<>(workspace.selection().keys()),
                OwnCaret.current(workspace));
        if (reported.isOutdatedBy(place, Performance.now())) {
            reported = new PeerPlayhead(place, Performance.now());
            connection.moveTo(place);
        }
        if (peers.stream().anyMatch(peer -> peer.place().playing())) {
            changed.fire();
        }
    }
}
