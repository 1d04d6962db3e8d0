package dev.anxstudio.server.live;

import dev.anxstudio.edit.Message;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Peer;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.RateLimit;
import dev.anxstudio.server.log.ProjectLog;
import dev.anxstudio.server.log.Receipt;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One editor's socket to one project. Its messages are handled one at a time, in order. */
final class Connection {
    static final String NO_ACCESS = "you have no access to this project, or it is in the trash";

    private static final Duration MAX_SILENCE = Duration.ofMinutes(2);

    private final Room room;
    private final Outlet outlet;
    private final Supplier<@Nullable Peer> admission;
    private final Peer identity;
    private final Limits limits;
    private final RateLimit rate;

    /** What has come for this editor while its welcome is being written; null at other times. */
    private @Nullable List<String> held;

    private volatile boolean welcomed;
    private volatile boolean closed;
    private volatile long lastHeard = System.nanoTime();

    /** Makes a connection; {@code admission} says who its session or token stands for by now, and in what role. */
    Connection(Room room, Outlet outlet, Peer identity, Supplier<@Nullable Peer> admission, Limits limits) {
        this.room = room;
        this.outlet = outlet;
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

    void receive(String text) {
        heard();
        try {
            if (!closed) {
                rate.take("");
                handle(Message.fromJson(text));
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            HttpError error = HttpError.of(e);
            close(error.detail(), error.isPassing());
        }
    }

    void heard() {
        lastHeard = System.nanoTime();
    }

    /** Sends a message meant for all, once this editor has been welcomed. */
    synchronized void pass(String json) {
        if (held != null) {
            held.add(json);
        } else if (welcomed && !closed) {
            outlet.send(json);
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
            outlet.drop();
        } else {
            outlet.ping();
        }
    }

    void close(String reason, boolean retry) {
        if (!closed) {
            closed = true;
            outlet.close(new Message.Closed(reason, retry));
        }
    }

    private void handle(Message message) {
        if (message instanceof Message.Hello hello) {
            greet(hello);
        } else if (welcomed && message instanceof Message.Submit submit) {
            commit(submit.operations());
        } else if (welcomed && message instanceof Message.Moved moved) {
            room.show(identity.at(moved.place()));
        } else {
            throw HttpError.badRequest("an editor sends hello first, then submit and moved");
        }
    }

    /** The welcome may hold a whole project, so it is written while the others go on editing. */
    private void greet(Message.Hello hello) {
        if (recheck()) {
            ProjectLog.CatchUp lacking = room.log().greet(hello, this::hold);
            outlet.send(new Message.Welcome(
                    identity, lacking.snapshot(), lacking.commits(), lacking.settled(), limits.bodyBytes()));
            release();
            room.introduce(this);
        }
    }

    private synchronized void hold() {
        held = new ArrayList<>();
    }

    private synchronized void release() {
        Objects.requireNonNull(held).forEach(outlet::send);
        held = null;
        welcomed = true;
    }

    /** Those that are committed now need no answer here: the room has passed them on by the time the log returns. */
    private void commit(List<Operation> operations) {
        if (!recheck()) {
            return;
        }
        List<String> repeated = new ArrayList<>();
        for (Receipt receipt : room.log().submit(operations, identity.author(), identity.role())) {
            HttpError refusal = receipt.refusal();
            if (refusal != null) {
                outlet.send(new Message.Refused(receipt.operationId(), refusal.detail()));
            } else if (receipt.repeated()) {
                repeated.add(receipt.operationId());
            }
        }
        if (!repeated.isEmpty()) {
            outlet.send(new Message.Settled(repeated));
        }
    }
}
