package dev.anxstudio.server.publish.live;

import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.project.broadcast.Broadcast;
import dev.anxstudio.server.project.broadcast.BroadcastStore;
import dev.anxstudio.server.project.log.ProjectLog;
import dev.anxstudio.server.publish.LivePublications;
import dev.anxstudio.server.tasks.TaskScheduler;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Every listener of this node. One thread serves all who are keeping up, and never waits for any of them. */
public final class LiveFeeds implements AutoCloseable {
    /** Events only speed up what is found out this often anyway. */
    private static final long POLL_MILLIS = 2_000;

    /** Edits and segments that come closer together than this are passed on together. */
    private static final long PAUSE_MILLIS = 50;

    private final Map<String, LiveFeed> feeds = new ConcurrentHashMap<>();
    private final Semaphore news = new Semaphore(0);
    private final Thread thread = TaskScheduler.daemons("listeners").newThread(this::run);
    private final BroadcastStore store;
    private final LivePublications publications;
    private volatile boolean closed;

    private LiveFeeds(BroadcastStore store, LivePublications publications) {
        this.store = store;
        this.publications = publications;
    }

    public static LiveFeeds start(BroadcastStore store, LivePublications publications) {
        LiveFeeds all = new LiveFeeds(store, publications);
        store.events().listen(event -> {
            if (event.kind() != ChangeEvent.Kind.PRESENCE) {
                all.changed(event.project());
            }
        });
        publications.logs().listen((project, after, commits) -> all.changed(project));
        publications.publications().listen(all::changed);
        all.thread.start();
        return all;
    }

    /** Breaks every stream off, so that its listener comes back to this node or another. */
    @Override
    public void close() {
        closed = true;
        news.release();
        feeds.values().forEach(feed -> feed.listeners().forEach(StreamListener::drop));
    }

    /** Adds the listener that {@code admit} makes for the broadcast's feed. No lock is held meanwhile. */
    StreamListener enter(Broadcast broadcast, Function<LiveFeed, StreamListener> admit) {
        ProjectLog log = publications.logs().of(broadcast.project());
        LiveFeed feed = feeds.compute(broadcast.id(), (id, known) -> {
            LiveFeed entered = known == null ? new LiveFeed(broadcast, log) : known;
            entered.arriving().incrementAndGet();
            return entered;
        });
        try {
            StreamListener listener = admit.apply(feed);
            feed.listeners().add(listener);
            return listener;
        } finally {
            feed.arriving().decrementAndGet();
        }
    }

    private void changed(String project) {
        if (feeds.values().stream().anyMatch(feed -> feed.broadcast().project().equals(project))) {
            news.release();
        }
    }

    private void run() {
        try {
            while (!closed) {
                closeEmptyFeeds();
                for (LiveFeed feed : feeds.values()) {
                    TaskScheduler.attempt("serve a broadcast", () -> feed.refresh(store, publications));
                }
                Thread.sleep(PAUSE_MILLIS);
                if (news.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    news.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void closeEmptyFeeds() {
        for (String id : feeds.keySet()) {
            feeds.computeIfPresent(
                    id,
                    (key, feed) ->
                            feed.arriving().get() == 0 && feed.listeners().isEmpty() ? null : feed);
        }
    }
}
