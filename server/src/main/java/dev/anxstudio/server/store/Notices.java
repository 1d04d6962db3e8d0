package dev.anxstudio.server.store;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries notices to this node's listeners and, on PostgreSQL, to every other node's. */
public final class Notices implements AutoCloseable {
    private final List<Consumer<Notice>> listeners = new CopyOnWriteArrayList<>();
    private final @Nullable PostgresChannel channel;

    public Notices(Database database) {
        List<Consumer<Notice>> receivers = listeners;
        channel = database.dialect() == Dialect.POSTGRESQL
                ? PostgresChannel.open(database, notice -> receivers.forEach(listener -> listener.accept(notice)))
                : null;
    }

    public void listen(Consumer<Notice> listener) {
        listeners.add(listener);
    }

    /** Tells this node before it returns, and the others soon. Call it after the transaction, not within. */
    public void tellAll(Notice notice) {
        tellOthers(notice);
        listeners.forEach(listener -> listener.accept(notice));
    }

    /** Never blocks. */
    public void tellOthers(Notice notice) {
        if (channel != null) {
            channel.send(notice);
        }
    }

    @Override
    public void close() {
        if (channel != null) {
            channel.close();
        }
    }
}
