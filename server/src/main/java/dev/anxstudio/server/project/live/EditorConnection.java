package dev.anxstudio.server.project.live;

import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.RateLimit;
import dev.anxstudio.server.project.log.ProjectLog;
import dev.anxstudio.server.project.log.SubmitResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One editor's socket to one project. Its messages are handled one at a time, in order. */
final class EditorConnection {
    static final String NO_ACCESS = "you have no access to this project, or it is in the trash";

    private static final Duration MAX_SILENCE = Duration.ofMinutes(2);

    private final Room room;
    private final EditorSocket editorSocket;
    private final Supplier<@Nullable Peer> admission;
    private final Peer identity;
    private final Limits limits;
    private final RateLimit rate;

    /** Messages queued while the welcome message is being written; null at other times. */
    private @Nullable List<String> held;

    /** The last erasure of the history that the editor was welcomed with. */
    private volatile int erased;

    private volatile boolean welcomed;
    private volatile boolean closed;
    private volatile boolean readsOnlyVersion1;
    private volatile boolean followsBroadcast;
    private volatile long lastHeard = System.nanoTime();

    /** Makes a connection; {@code admission} gives the current holder of its session or token, and their role. */
    EditorConnection(
            Room room, EditorSocket editorSocket, Peer identity, Supplier<@Nullable Peer> admission, Limits limits) {
        this.room = room;
        this.editorSocket = editorSocket;
        this.identity = identity;
        this.admission = admission;
        this.limits = limits;
        this.rate = new RateLimit("messages", limits.requestsPerSecond(), Duration.ofSeconds(1));
    }

    Peer identity() {
        return identity;
    }

    Room room() {
        return room;
    }

    EditorConnection followingBroadcast(boolean follows) {
        followsBroadcast = follows;
        return this;
    }

    boolean followsBroadcast() {
        return followsBroadcast;
    }

    boolean readsOnlyVersion1() {
        return readsOnlyVersion1;
    }

    void receive(String text) {
        heard();
        try {
            if (!closed) {
                rate.take("");
                handle(SyncMessage.fromJson(text));
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            HttpError error = HttpError.of(e);
            close(error.detail(), error.isTransient());
        }
    }

    void heard() {
        lastHeard = System.nanoTime();
    }

    /** Sends a broadcast message, after the welcome message. */
    synchronized void deliver(String json) {
        if (held != null) {
            held.add(json);
        } else if (welcomed && !closed) {
            editorSocket.send(json);
        }
    }

    /** Ends the connection if its editor's access has ended or changed, and says whether it is still open. */
    boolean recheck() {
        Peer now = closed ? identity : admission.get();
        if (now == null) {
            close(NO_ACCESS, false);
        } else if (!now.equals(identity)) {
            close("your role or name has changed", true);
        }
        return !closed;
    }

    /** Browsers answer pings by themselves, so long silence means that the other end is gone. */
    void keepAlive() {
        if (System.nanoTime() - lastHeard > MAX_SILENCE.toNanos()) {
            editorSocket.drop();
        } else {
            editorSocket.ping();
        }
    }

    void close(String reason, boolean retry) {
        if (!closed) {
            closed = true;
            editorSocket.close(new SyncMessage.Closed(reason, retry));
        }
    }

    private void handle(SyncMessage message) {
        if (message instanceof SyncMessage.Hello hello) {
            greet(hello);
        } else if (welcomed && message instanceof SyncMessage.Submit submit) {
            commit(submit.operations());
        } else if (welcomed && message instanceof SyncMessage.Moved moved) {
            room.show(identity.at(moved.place()));
        } else {
            throw HttpError.badRequest("an editor sends hello first, then submit and moved");
        }
    }

    /** The welcome may hold a whole project, so it is written while the others go on editing. */
    private void greet(SyncMessage.Hello hello) {
        if (recheck()) {
            ProjectLog.CatchUp lacking = room.log().greet(hello, identity.role(), () -> hold(hello));
            erased = lacking.erased();
            editorSocket.send(new SyncMessage.Welcome(
                    identity, lacking.snapshot(), lacking.commits(), lacking.settled(), limits.bodyBytes()));
            release();
            room.introduce(this);
            room.announceBroadcast();
        }
    }

    private synchronized void hold(SyncMessage.Hello hello) {
        readsOnlyVersion1 = hello.reads() < 2;
        held = new ArrayList<>();
    }

    private synchronized void release() {
        Objects.requireNonNull(held).forEach(editorSocket::send);
        held = null;
        welcomed = true;
    }

    /** Those that are committed now need no answer here: the room has passed them on by the time the log returns. */
    private void commit(List<Operation> operations) {
        if (!recheck()) {
            return;
        }
        List<String> repeated = new ArrayList<>();
        for (SubmitResult result : room.log().submit(operations, identity.author(), identity.role(), erased)) {
            HttpError refusal = result.refusal();
            if (refusal != null) {
                editorSocket.send(new SyncMessage.Refused(result.operationId(), refusal.detail()));
            } else if (result.repeated()) {
                repeated.add(result.operationId());
            }
        }
        if (!repeated.isEmpty()) {
            editorSocket.send(new SyncMessage.Settled(repeated));
        }
    }
}
