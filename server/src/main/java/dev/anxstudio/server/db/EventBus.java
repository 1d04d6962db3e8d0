package dev.anxstudio.server.db;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries events to this node's listeners and, on PostgreSQL, to every other node's. */
public final class EventBus implements AutoCloseable {
    private final List<Consumer<ChangeEvent>> listeners = new CopyOnWriteArrayList<>();
    private final @Nullable PostgresChannel channel;

    public EventBus(Database database) {
        List<Consumer<ChangeEvent>> receivers = listeners;
        channel = database.dialect() == Dialect.POSTGRESQL
                ? PostgresChannel.open(database, event -> receivers.forEach(listener -> listener.accept(event)))
                : null;
    }

    public void listen(Consumer<ChangeEvent> listener) {
        listeners.add(listener);
    }

    /** Delivers to this node at once, and to the others soon. Call it after the transaction, not within. */
    public void publish(ChangeEvent event) {
        publishToOtherNodes(event);
        listeners.forEach(listener -> listener.accept(event));
    }

    /** Never blocks. */
    public void publishToOtherNodes(ChangeEvent event) {
        if (channel != null) {
            channel.send(event);
        }
    }

    @Override
    public void close() {
        if (channel != null) {
            channel.close();
        }
    }
}
