package dev.anxstudio.server.db;

import dev.anxstudio.server.tasks.TaskScheduler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;

/** Passes connections on to PostgreSQL on loopback, and can let one go silent, unclosed, as it commits an edit. */
final class SilencingRelay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final AtomicBoolean armed = new AtomicBoolean();
    private volatile boolean commitArrives;

    SilencingRelay(int target) throws IOException {
        inBackground(() -> {
            while (!listener.isClosed()) {
                Socket client = listener.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
                sockets.addAll(List.of(client, server));
                AtomicBoolean silent = new AtomicBoolean();
                inBackground(() -> pass(client, server, silent));
                inBackground(() -> pass(server, client, silent));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    /** Loses either the next edit's COMMIT, or only the answer to it. */
    void silenceNextCommit(boolean arrives) {
        commitArrives = arrives;
        armed.set(true);
    }

    private void pass(Socket from, Socket to, AtomicBoolean silent) throws IOException {
        byte[] buffer = new byte[1 << 16];
        boolean editing = false;
        to.setTcpNoDelay(true);
        for (int count = from.getInputStream().read(buffer);
                count > 0;
                count = from.getInputStream().read(buffer)) {
            boolean passes = !silent.get();
            String text = new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
            // An edit ends with some updates, the first of which is of its project.
            boolean updates = text.contains("UPDATE ");
            if (editing && !updates && armed.getAndSet(false)) {
                silent.set(true);
                passes = commitArrives;
            }
            editing = updates && (editing || text.contains("UPDATE projects SET sequence"));
            if (passes) {
                to.getOutputStream().write(buffer, 0, count);
            }
        }
        if (!silent.get()) {
            to.close();
        }
    }

    private interface Transfer {
        void run() throws IOException;
    }

    private static void inBackground(Transfer transfer) {
        TaskScheduler.daemons("relay")
                .newThread(() -> {
                    try {
                        transfer.run();
                    } catch (IOException expected) {
                        // One end has closed.
                    }
                })
                .start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
