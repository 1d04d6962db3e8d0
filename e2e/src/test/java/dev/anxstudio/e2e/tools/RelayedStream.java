package dev.anxstudio.e2e.tools;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** An open-ended reply of a {@link StaticHost}, at the test's pace. A listener first gets all since the last break. */
public final class RelayedStream {
    private List<byte[]> pieces = new ArrayList<>();
    private int breaks;
    private boolean ended;

    public synchronized void send(byte[] bytes) {
        pieces.add(bytes);
        notifyAll();
    }

    /** Lets the present listeners go, and forgets what was sent. */
    public synchronized void breakOff() {
        pieces = new ArrayList<>();
        breaks++;
        notifyAll();
    }

    public synchronized void end() {
        ended = true;
        notifyAll();
    }

    void serve(HttpExchange exchange) throws IOException {
        int joined = breaks();
        exchange.sendResponseHeaders(200, 0);
        OutputStream out = exchange.getResponseBody();
        try {
            byte[] piece;
            for (int i = 0; (piece = await(i, joined)) != null; i++) {
                out.write(piece);
                out.flush();
            }
        } catch (InterruptedException hostClosed) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized int breaks() {
        return breaks;
    }

    private synchronized byte[] await(int index, int joined) throws InterruptedException {
        while (breaks == joined && index >= pieces.size() && !ended) {
            wait();
        }
        return breaks == joined && index < pieces.size() ? pieces.get(index) : null;
    }
}
