package dev.anxstudio.testing;

import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.sync.PeerPosition;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.edit.sync.SyncClient;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.db.Secrets;
import java.net.URI;
import java.net.http.WebSocket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** An editor on a project's WebSocket, running the same replica as the studio does. */
public final class LiveEditor implements AutoCloseable {
    private final String project;
    private final Replica replica;
    private final SyncClient sync;
    private Link link;

    /** An editor who is not yet connected; {@code project} is a path, {@code /api/projects/ID}. */
    public LiveEditor(String project, Journal journal) {
        this.project = project;
        this.replica = new Replica(Secrets.newId(), Replica.Stored.of(Snapshot.EMPTY), journal);
        this.sync = new SyncClient(replica);
    }

    /** Connects, and waits to be welcomed. */
    public static LiveEditor join(ApiClient api, String project) {
        return new LiveEditor(project, Journal.NONE).connect(api).awaitLive();
    }

    /** Opens a socket, in place of any other. It throws if the handshake fails. */
    public LiveEditor connect(ApiClient api) {
        Link next = new Link();
        synchronized (this) {
            close();
            link = next;
        }
        WebSocket.Builder builder = ApiClient.HTTP.newWebSocketBuilder();
        api.headers().forEach(builder::header);
        builder.buildAsync(URI.create(api.url().replace("http", "ws") + project + "/live"), next)
                .join();
        return this;
    }

    public LiveEditor awaitLive() {
        Await.until("the editor is welcomed", () -> read((mine, conversation) -> conversation.isLive()));
        return this;
    }

    /** Makes an edit, and returns its operation's id. */
    public synchronized String edit(Consumer<Edit> action) {
        Operation operation = replica.edit("Edit", action);
        flush();
        return operation.id();
    }

    public synchronized void moveTo(PeerPosition place) {
        sync.moveTo(place);
        flush();
    }

    /** Sends any text, whether or not it is a message. */
    public synchronized void sendRaw(String text) {
        link.send(text);
    }

    public synchronized <T> T read(BiFunction<Replica, SyncClient, T> reader) {
        return reader.apply(replica, sync);
    }

    public Project project() {
        return read((mine, conversation) -> mine.project());
    }

    public List<Peer> peers() {
        return read((mine, conversation) -> conversation.peers());
    }

    public synchronized boolean isConnected() {
        return link != null && link.socket != null;
    }

    /** Waits until the server has answered every edit. */
    public void awaitSaved() {
        Await.until(
                "no edit is pending",
                () -> read((mine, conversation) -> mine.pending().isEmpty()));
    }

    /** Waits until the server has ended the connection, and returns what it said. */
    public SyncMessage.Closed awaitClosed() {
        Await.until("the server closes", () -> read((mine, conversation) -> conversation.closed() != null));
        return read((mine, conversation) -> conversation.closed());
    }

    /** Goes offline without a word. */
    @Override
    public synchronized void close() {
        if (isConnected()) {
            link.socket.abort();
        }
        link = null;
        sync.disconnected();
    }

    private void flush() {
        for (SyncMessage message = sync.outgoing(); message != null; message = sync.outgoing()) {
            link.send(message.toJson());
        }
    }

    private final class Link implements WebSocket.Listener {
        private final StringBuilder received = new StringBuilder();
        private WebSocket socket;
        private CompletableFuture<WebSocket> sent;

        void send(String text) {
            sent = sent.thenCompose(open -> open.sendText(text, true));
        }

        @Override
        public void onOpen(WebSocket opened) {
            ifCurrent(() -> {
                socket = opened;
                sent = CompletableFuture.completedFuture(opened);
                sync.connected();
                flush();
            });
            opened.request(Long.MAX_VALUE);
        }

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            received.append(part);
            if (last) {
                SyncMessage message = SyncMessage.fromJson(received.toString());
                received.setLength(0);
                ifCurrent(() -> {
                    sync.receive(message);
                    flush();
                });
            }
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
            ifCurrent(LiveEditor.this::close);
            return null;
        }

        @Override
        public void onError(WebSocket from, Throwable failure) {
            ifCurrent(LiveEditor.this::close);
        }

        private void ifCurrent(Runnable action) {
            synchronized (LiveEditor.this) {
                if (link == this) {
                    action.run();
                }
            }
        }
    }
}
