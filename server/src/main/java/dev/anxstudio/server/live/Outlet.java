package dev.anxstudio.server.live;

import dev.anxstudio.edit.Message;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;

/** The sending side of a socket. It never waits: a reader who falls far behind is cut off, and catches up later. */
final class Outlet {
    private static final int MAX_BACKLOG_CHARACTERS = 32_000_000;

    private final Session session;
    private final AtomicLong backlog = new AtomicLong();

    Outlet(Session session) {
        this.session = session;
    }

    void send(Message message) {
        send(message.toJson());
    }

    void send(String json) {
        if (backlog.getAndAdd(json.length()) > MAX_BACKLOG_CHARACTERS) {
            drop();
        } else {
            session.sendText(json, Callback.from(() -> backlog.addAndGet(-json.length()), failure -> drop()));
        }
    }

    void ping() {
        session.sendPing(ByteBuffer.allocate(0), Callback.NOOP);
    }

    /** Says why, and closes. */
    void close(String reason, boolean retry) {
        send(new Message.Closed(reason, retry));
        session.close(retry ? StatusCode.TRY_AGAIN_LATER : StatusCode.POLICY_VIOLATION, null, Callback.NOOP);
    }

    void drop() {
        session.disconnect();
    }
}
