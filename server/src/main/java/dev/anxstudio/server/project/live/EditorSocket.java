package dev.anxstudio.server.project.live;

import dev.anxstudio.edit.sync.SyncMessage;

/** The way to one editor. None of its methods waits for them. */
interface EditorSocket {

    void send(String json);

    default void send(SyncMessage message) {
        send(message.toJson());
    }

    void ping();

    /** Says why, and closes. */
    void close(SyncMessage.Closed last);

    /** Closes at once. */
    void drop();
}
