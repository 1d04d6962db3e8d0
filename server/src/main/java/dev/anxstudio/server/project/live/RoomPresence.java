package dev.anxstudio.server.project.live;

import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.sync.PeerPosition;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.db.ChangeEvent;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who is in one project, on this node and on others, and the changes not yet sent to the editors. */
final class RoomPresence {
    /** Nodes announce their peers every few seconds, so a peer not announced for this long has left. */
    private static final Duration REMOTE_TIMEOUT = Duration.ofSeconds(15);

    private final Map<String, Peer> peers = new LinkedHashMap<>();
    private final Map<String, Long> remoteSeen = new HashMap<>();
    private final Set<String> changed = new LinkedHashSet<>();
    private final Set<String> changedHere = new LinkedHashSet<>();

    void show(Peer peer) {
        peers.put(peer.connection(), peer);
        changed.add(peer.connection());
        changedHere.add(peer.connection());
    }

    void remove(String connection) {
        if (peers.remove(connection) != null) {
            changed.add(connection);
            changedHere.add(connection);
        }
    }

    /** Applies another node's presence update. */
    void receiveRemote(SyncMessage.Peers update) {
        for (Peer peer : update.present()) {
            remoteSeen.put(peer.connection(), System.nanoTime());
            if (!peer.equals(peers.put(peer.connection(), peer))) {
                changed.add(peer.connection());
            }
        }
        update.gone().forEach(this::forget);
    }

    /** Has everyone on this node announced to the other nodes again, and forgets those of silent nodes. */
    void renew() {
        peers.keySet().stream().filter(peer -> !remoteSeen.containsKey(peer)).forEach(changedHere::add);
        for (Map.Entry<String, Long> seen : Map.copyOf(remoteSeen).entrySet()) {
            if (System.nanoTime() - seen.getValue() > REMOTE_TIMEOUT.toNanos()) {
                forget(seen.getKey());
            }
        }
    }

    SyncMessage.Peers everyone() {
        return describe(peers.keySet());
    }

    /** What has changed since this was last asked; null if nothing has. */
    SyncMessage.@Nullable Peers takeForEditors() {
        SyncMessage.Peers update = changed.isEmpty() ? null : describe(changed);
        changed.clear();
        return update;
    }

    /** What has changed on this node since this was last asked, in pieces that each fit an event. */
    List<String> takeForNodes() {
        List<String> pieces = new ArrayList<>();
        for (String connection : changedHere) {
            String json = describe(Set.of(connection)).toJson();
            Peer peer = peers.get(connection);
            if (peer != null && json.getBytes(StandardCharsets.UTF_8).length > ChangeEvent.MAX_DETAIL_BYTES) {
                PeerPosition unselected =
                        new PeerPosition(peer.place().playhead(), peer.place().playing(), List.of());
                json = new SyncMessage.Peers(List.of(peer.at(unselected)), List.of()).toJson();
            }
            pieces.add(json);
        }
        changedHere.clear();
        return pieces;
    }

    private void forget(String connection) {
        remoteSeen.remove(connection);
        peers.remove(connection);
        changed.add(connection);
    }

    private SyncMessage.Peers describe(Set<String> connections) {
        List<Peer> present = new ArrayList<>();
        List<String> gone = new ArrayList<>();
        for (String connection : connections) {
            Peer peer = peers.get(connection);
            if (peer == null) {
                gone.add(connection);
            } else {
                present.add(peer);
            }
        }
        return new SyncMessage.Peers(present, gone);
    }
}
