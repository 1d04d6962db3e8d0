package dev.anxstudio.server.db;

import dev.anxstudio.server.tasks.TaskScheduler;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries events between nodes by LISTEN and NOTIFY. It connects again by itself after a database outage. */
final class PostgresChannel {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresChannel.class);

    /** The name has the payload's version: {@code node kind project detail}. */
    private static final String CHANNEL = "anx_notices_1";

    private static final int MAX_QUEUED = 10_000;
    private static final int POLL_MILLIS = 1_000;
    private static final int ANSWER_SECONDS = 10;

    private final String node = Secrets.newId();
    private final BlockingQueue<ChangeEvent> outbox = new ArrayBlockingQueue<>(MAX_QUEUED);
    private final ExecutorService threads = Executors.newFixedThreadPool(2, TaskScheduler.daemons("events"));
    private final AtomicBoolean interrupted = new AtomicBoolean();
    private final Database database;
    private final Consumer<ChangeEvent> receiver;

    private PostgresChannel(Database database, Consumer<ChangeEvent> receiver) {
        this.database = database;
        this.receiver = receiver;
    }

    static PostgresChannel open(Database database, Consumer<ChangeEvent> receiver) {
        PostgresChannel channel = new PostgresChannel(database, receiver);
        channel.threads.execute(() -> channel.runUntilClosed(channel::listen));
        channel.threads.execute(() -> channel.runUntilClosed(channel::sendQueued));
        return channel;
    }

    void send(ChangeEvent event) {
        if (!outbox.offer(event)) {
            LOG.debug("dropped an event: the database is not taking them");
        }
    }

    void close() {
        threads.shutdownNow();
    }

    private interface DatabaseTask {
        void run() throws SQLException, InterruptedException;
    }

    private void runUntilClosed(DatabaseTask task) {
        try {
            while (!threads.isShutdown()) {
                try {
                    task.run();
                } catch (SQLException | RuntimeException e) {
                    if (!threads.isShutdown()) {
                        warnOnce(e);
                        Thread.sleep(POLL_MILLIS);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void warnOnce(Exception failure) {
        if (!interrupted.getAndSet(true)) {
            LOG.warn("events between nodes are interrupted: {}", failure.getMessage());
        }
    }

    private void sendQueued() throws InterruptedException {
        List<ChangeEvent> events = new ArrayList<>(List.of(outbox.take()));
        outbox.drainTo(events);
        database.change(handle -> {
            for (ChangeEvent event : events) {
                String payload = String.join(" ", node, event.kind().name(), event.project(), event.detail());
                handle.execute("SELECT pg_notify(?, ?)", CHANNEL, payload);
            }
        });
    }

    private void listen() throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        database.url(), ConnectionPools.driverTimeouts(Duration.ofSeconds(ANSWER_SECONDS)));
                Statement statement = connection.createStatement()) {
            statement.execute("LISTEN " + CHANNEL);
            while (!threads.isShutdown()) {
                if (interrupted.getAndSet(false)) {
                    LOG.info("events between nodes are passing again");
                }
                PGNotification[] received =
                        connection.unwrap(PGConnection.class).getNotifications(POLL_MILLIS);
                if (received.length == 0 && !connection.isValid(ANSWER_SECONDS)) {
                    return;
                }
                for (PGNotification notification : received) {
                    deliver(notification.getParameter().split(" ", 4));
                }
            }
        }
    }

    private void deliver(String[] parts) {
        if (parts.length == 4 && !parts[0].equals(node)) {
            receiver.accept(new ChangeEvent(ChangeEvent.Kind.valueOf(parts[1]), parts[2], parts[3]));
        }
    }
}
