package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.Operation;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The editor's side of the conversation with a server, apart from the socket. After each event here and each edit of
 * the replica, send whatever {@link #outgoing} gives until it gives null.
 */
public final class SyncClient {
    private static final int MAX_OPERATIONS_AT_ONCE = 200;
    private static final int PREFERRED_BYTES = 500_000;
    private static final int ENVELOPE_BYTES = 1_000;

    private final Replica replica;
    private final Map<String, Peer> peers = new LinkedHashMap<>();
    private final Set<String> inFlight = new HashSet<>();
    private State state = State.OFFLINE;
    private @Nullable Peer self;
    private SyncMessage.@Nullable Closed closed;
    private PeerPosition place = PeerPosition.START;
    private PeerPosition sentPlace = PeerPosition.START;
    private int maxBytes;

    private enum State {
        OFFLINE,
        CONNECTED,
        GREETED,
        LIVE
    }

    public SyncClient(Replica replica) {
        this.replica = replica;
    }

    /** A socket has opened. */
    public void connected() {
        disconnected();
        state = State.CONNECTED;
    }

    /** The socket has closed. Whatever was not confirmed is sent again on the next one. */
    public void disconnected() {
        state = State.OFFLINE;
        inFlight.clear();
        peers.clear();
        sentPlace = PeerPosition.START;
    }

    /** Tells the others where this editor is. */
    public void moveTo(PeerPosition newPlace) {
        place = newPlace;
    }

    /** The next message to send, or null if there is none for now. */
    public @Nullable SyncMessage outgoing() {
        if (state == State.CONNECTED) {
            state = State.GREETED;
            Snapshot confirmed = replica.confirmed();
            return new SyncMessage.Hello(confirmed.sequence(), confirmed.lastOperation(), replica.unverified());
        }
        if (state != State.LIVE) {
            return null;
        }
        inFlight.removeIf(id -> !replica.isPending(id));
        List<Operation> batch = inFlight.isEmpty() ? nextBatch() : List.of();
        if (!batch.isEmpty()) {
            inFlight.addAll(Replica.ids(batch));
            return new SyncMessage.Submit(batch);
        }
        if (!place.equals(sentPlace)) {
            sentPlace = place;
            return new SyncMessage.Moved(place);
        }
        return null;
    }

    public void receive(SyncMessage message) {
        if (message instanceof SyncMessage.Welcome welcome && state == State.GREETED) {
            welcomed(welcome);
        } else if (message instanceof SyncMessage.Closed last) {
            closed = last;
            disconnected();
        } else if (message instanceof SyncMessage.Peers update) {
            update.present().forEach(peer -> peers.put(peer.connection(), peer));
            update.gone().forEach(peers::remove);
        } else if (state == State.LIVE) {
            receiveLive(message);
        }
    }

    /** Whether the server has welcomed this editor, and edits are flowing. */
    public boolean isLive() {
        return state == State.LIVE;
    }

    /** This editor's name and role as the server last gave them; null before the first welcome. */
    public @Nullable Peer self() {
        return self;
    }

    /** The others who have the project open. */
    public List<Peer> peers() {
        List<Peer> others = new ArrayList<>(peers.values());
        others.removeIf(peer -> self != null && peer.connection().equals(self.connection()));
        return others;
    }

    /** Why the server last ended a connection; null again once it has welcomed this editor. */
    public SyncMessage.@Nullable Closed closed() {
        return closed;
    }

    private void welcomed(SyncMessage.Welcome welcome) {
        state = State.LIVE;
        closed = null;
        self = welcome.you();
        maxBytes = welcome.maxBytes();
        replica.signAs(welcome.you().author());
        Snapshot snapshot = welcome.snapshot();
        if (snapshot != null) {
            replica.keepLost(snapshot, welcome.settled());
        }
        confirm(snapshot, welcome.commits(), welcome.settled());
    }

    private void receiveLive(SyncMessage message) {
        if (message instanceof SyncMessage.Committed committed) {
            confirm(null, committed.commits(), List.of());
        } else if (message instanceof SyncMessage.Settled settled) {
            confirm(null, List.of(), settled.operationIds());
        } else if (message instanceof SyncMessage.Refused refused) {
            replica.refuse(refused.operationId(), refused.reason());
        }
    }

    /** Passes over commits that are known already. After a gap it says hello again, to be sent what is missing. */
    private void confirm(@Nullable Snapshot snapshot, List<Commit> commits, List<String> settled) {
        int sequence = (snapshot == null ? replica.confirmed() : snapshot).sequence();
        List<Commit> next = Replica.following(sequence, commits);
        if (!commits.isEmpty() && commits.get(commits.size() - 1).sequence() > sequence + next.size()) {
            connected();
        } else {
            replica.confirm(snapshot, next, settled);
        }
    }

    private List<Operation> nextBatch() {
        List<Operation> batch = new ArrayList<>();
        int room = maxBytes - ENVELOPE_BYTES;
        int bytes = 0;
        for (Operation operation : new ArrayList<>(replica.pending())) {
            int size = operation.toJson().getBytes(StandardCharsets.UTF_8).length;
            if (size > room) {
                replica.refuse(operation.id(), "the edit is larger than the server's limit of " + maxBytes + " bytes");
                continue;
            }
            bytes += size;
            boolean full = batch.size() == MAX_OPERATIONS_AT_ONCE || bytes > Math.min(room, PREFERRED_BYTES);
            if (full && !batch.isEmpty()) {
                break;
            }
            batch.add(operation);
        }
        return batch;
    }
}
