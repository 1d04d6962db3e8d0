package dev.anxstudio.server.project.live;

import dev.anxstudio.edit.sync.SyncMessage;

/** A WebSocket to one editor. None of its methods blocks. */
interface EditorSocket {

    void send(String json);

    default void send(SyncMessage message) {
        send(message.toJson());
    }

    void ping();

    /** Sends the reason, and closes. */
    void close(SyncMessage.Closed last);

    /** Closes at once. */
    void drop();
}
