package dev.anxstudio.server.project.live;

import dev.anxstudio.edit.sync.SyncMessage;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;

/** Sends over a WebSocket. A reader who falls far behind is cut off, and catches up later. */
final class WebEditorSocket implements EditorSocket {
    private static final int MAX_BACKLOG_CHARACTERS = 32_000_000;

    private final Session session;
    private final AtomicLong backlog = new AtomicLong();

    WebEditorSocket(Session session) {
        this.session = session;
    }

    @Override
    public void send(String json) {
        if (backlog.getAndAdd(json.length()) > MAX_BACKLOG_CHARACTERS) {
            drop();
        } else {
            session.sendText(json, Callback.from(() -> backlog.addAndGet(-json.length()), failure -> drop()));
        }
    }

    @Override
    public void ping() {
        session.sendPing(ByteBuffer.allocate(0), Callback.NOOP);
    }

    @Override
    public void close(SyncMessage.Closed last) {
        send(last);
        session.close(last.retry() ? StatusCode.TRY_AGAIN_LATER : StatusCode.POLICY_VIOLATION, null, Callback.NOOP);
    }

    @Override
    public void drop() {
        session.disconnect();
    }
}
