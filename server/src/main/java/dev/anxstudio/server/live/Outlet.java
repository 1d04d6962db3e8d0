package dev.anxstudio.server.live;

import dev.anxstudio.edit.Message;

/** The way to one editor. None of its methods waits for them. */
interface Outlet {

    void send(String json);

    default void send(Message message) {
        send(message.toJson());
    }

    void ping();

    /** Says why, and closes. */
    void close(Message.Closed last);

    /** Closes at once. */
    void drop();
}
