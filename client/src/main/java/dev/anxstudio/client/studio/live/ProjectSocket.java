package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Signal;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.sync.PeerPosition;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.SyncClient;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Registration;
import org.teavm.jso.websocket.WebSocket;

/** A project's WebSocket. It connects again after every break, until the server says that this would not help. */
public final class ProjectSocket {
    /** The server sends a message every five seconds, so after this long the socket is dead though it may look open. */
    private static final int MAX_SILENCE_MS = 20_000;

    /** The welcome may bring a whole project over a slow line. */
    private static final int MAX_WELCOME_MS = 120_000;

    private final StoredProject project;
    private final SyncClient sync;
    private final Backoff backoff = new Backoff();
    private final Signal changed = new Signal();
    private final Signal receiving = new Signal();
    private final List<SyncMessage> held = new ArrayList<>();
    private final List<Registration> windowListeners = new ArrayList<>();
    private SyncMessage.OnAir broadcast = new SyncMessage.OnAir("off", 0, 0);
    private boolean holding;
    private @Nullable WebSocket socket;
    private State state = State.CONNECTING;

    /** The name of the person whose unsent edits this copy holds, while someone else is signed in. */
    private @Nullable String awaited;

    /** Either the timeout for a silent socket, or the delay before reconnecting. */
    private int timer;

    /** The state of the connection. */
    enum State {
        CONNECTING,
        LIVE,
        OFFLINE,
        ACCESS_DENIED,
        CLOSED
    }

    public ProjectSocket(StoredProject project) {
        this.project = project;
        this.sync = new SyncClient(project.replica());
    }

    public void open() {
        Window window = Window.current();
        windowListeners.add(window.onEvent("online", event -> retry()));
        windowListeners.add(window.onEvent("offline", event -> connectionLost()));
        project.listen(this::flush);
        connect();
    }

    /** Fires after each message and each change of state. The replica may have changed. */
    public Signal changed() {
        return changed;
    }

    /** Fires before a message that may change the replica. */
    Signal receiving() {
        return receiving;
    }

    /** While this is on, others' edits wait, as if the line were slow. */
    void holdCommits(boolean hold) {
        holding = hold;
        if (!hold && !held.isEmpty()) {
            // Some browsers report a composition's last input after its end.
            Window.setTimeout(this::receiveHeld, 0);
        }
    }

    State state() {
        return state;
    }

    public boolean isLive() {
        return state == State.LIVE;
    }

    /** As the server last told of it. */
    public SyncMessage.OnAir broadcast() {
        return broadcast;
    }

    public Role role() {
        return ProjectCache.role(project);
    }

    /** Whether this editor has a role, and has not been denied access. */
    public boolean may(Role needed) {
        return state != State.ACCESS_DENIED && role().includes(needed);
    }

    /** For a request that acts on the project as the server has it. */
    public void requireAllSent() {
        if (hasUnsent()) {
            throw InputException.unsupported(
                    Location.NONE, "your latest edits have not reached the server yet; try again when they have");
        }
    }

    public boolean hasUnsent() {
        return !project.replica().pending().isEmpty();
    }

    /** This editor's identity on the server; {@link Author#LOCAL} until the server has sent it. */
    public Author self() {
        Peer self = sync.self();
        return self == null ? Author.LOCAL : self.author();
    }

    List<Peer> peers() {
        return sync.peers();
    }

    /** Why the server ended the last connection; empty if it did not say. */
    public String reason() {
        if (awaited != null) {
            return "edits by " + awaited + " are waiting in this browser, and are sent when they sign in here again";
        }
        SyncMessage.Closed closed = sync.closed();
        return closed == null ? "" : closed.reason();
    }

    @Nullable
    String awaited() {
        return awaited;
    }

    /** Gives up the edits that wait for their author, and connects as whoever is signed in. */
    void discardWaiting() {
        Replica replica = project.replica();
        List.copyOf(replica.pending()).forEach(operation -> replica.refuse(operation.id(), ""));
        replica.refused().forEach(replica::dismiss);
        changed.fire();
        retry();
    }

    public void moveTo(PeerPosition place) {
        sync.moveTo(place);
        flush();
    }

    /** Tries again at once, unless there is a socket already. */
    void retry() {
        if (socket == null && state != State.CLOSED) {
            backoff.reset();
            connect();
        }
    }

    /** Connects anew if someone else has signed in, since a socket keeps the identity that it began with. */
    public void actAs(Author person) {
        if (!self().id().isEmpty() && !self().id().equals(person.id())) {
            disconnect();
        }
        if (state != State.CLOSED && claim(person)) {
            retry();
        }
    }

    /** Ends the connection if it would send one person's edits in another's name. */
    private boolean claim(Author person) {
        awaited = ProjectCache.claim(project, person);
        if (awaited != null) {
            end(false);
        }
        return awaited == null;
    }

    public void close() {
        disconnect();
        windowListeners.forEach(Registration::dispose);
        state = State.CLOSED;
        ProjectCache.setUnsent(project.id(), hasUnsent());
    }

    private void connect() {
        WebSocket next = new WebSocket(Api.socketUrl(Api.project(project.id()) + "/live?broadcast=true"));
        socket = next;
        after(MAX_SILENCE_MS, this::connectionLost);
        next.onOpen(event -> ifCurrent(next, this::sendHello));
        next.onMessage(event -> ifCurrent(next, () -> arrived(read(event.getDataAsString()))));
        next.onClose(event -> ifCurrent(next, this::connectionLost));
    }

    private void ifCurrent(WebSocket source, Runnable action) {
        if (source == socket) {
            action.run();
        }
    }

    private void sendHello() {
        after(MAX_WELCOME_MS, this::connectionLost);
        sync.connected();
        flush();
    }

    private void arrived(SyncMessage message) {
        if (message instanceof SyncMessage.OnAir state) {
            broadcast = state;
            changed.fire();
        } else if (message instanceof SyncMessage.Peers || message instanceof SyncMessage.Closed) {
            receive(message);
        } else {
            held.add(message);
            receiveHeld();
        }
    }

    private void receiveHeld() {
        while (!holding && !held.isEmpty()) {
            receiving.fire();
            receive(held.remove(0));
        }
    }

    private void receive(SyncMessage message) {
        if (message instanceof SyncMessage.Welcome first && !claim(first.you().author())) {
            return;
        }
        sync.receive(message);
        if (message instanceof SyncMessage.Closed last) {
            end(last.retry());
            return;
        }
        if (message instanceof SyncMessage.Welcome welcome) {
            state = State.LIVE;
            ProjectCache.setRole(project, welcome.you().role());
        } else if (!hasUnsent()) {
            // Not at the welcome: a server that cannot store the edits would be called again and again without a pause.
            backoff.reset();
        }
        after(sync.isLive() ? MAX_SILENCE_MS : MAX_WELCOME_MS, this::connectionLost);
        flush();
        changed.fire();
    }

    private static SyncMessage read(String text) {
        try {
            return SyncMessage.fromJson(text);
        } catch (InputException e) {
            return new SyncMessage.Closed("the server is newer than this page; reload it, and your edits go on", false);
        }
    }

    private void flush() {
        ProjectCache.setUnsent(project.id(), hasUnsent());
        WebSocket open = socket;
        for (SyncMessage next = sync.outgoing(); next != null && open != null; next = sync.outgoing()) {
            open.send(next.toJson());
        }
    }

    private void connectionLost() {
        if (socket != null) {
            end(true);
        }
    }

    private void end(boolean again) {
        disconnect();
        state = again && state != State.ACCESS_DENIED ? State.OFFLINE : State.ACCESS_DENIED;
        if (again) {
            after(backoff.nextMs(Math.random()), this::connect);
        }
        changed.fire();
    }

    private void disconnect() {
        Window.clearTimeout(timer);
        held.clear();
        sync.disconnected();
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }

    private void after(int milliseconds, Runnable action) {
        Window.clearTimeout(timer);
        timer = Window.setTimeout(action::run, milliseconds);
    }
}
