package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.io.Problems;
import dev.anxstudio.server.db.FolderBinding;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.project.broadcast.Broadcast.Phase;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.media.MediaFile;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.server.tasks.TaskScheduler;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A broadcast's life: who may send, how long a source is waited for, and when it is over. */
public final class BroadcastService implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BroadcastService.class);
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration CHECK_INTERVAL = Duration.ofSeconds(2);

    /** How long the segments of one that has ended stay for listeners who are behind. */
    private static final Duration AFTERLIFE = Duration.ofMinutes(1);

    private final Set<SourceConnection> sources = ConcurrentHashMap.newKeySet();
    private final Set<Broadcast> finishing = ConcurrentHashMap.newKeySet();
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
    private final BroadcastStore store;
    private final SegmentFiles files;
    private final MediaLibrary library;
    private final LogRegistry logs;
    private final Limits limits;

    /** Its own threads, since a lease must be renewed however busy the others are. */
    private final TaskScheduler scheduler = new TaskScheduler();

    public BroadcastService(SegmentFiles files, MediaLibrary library, LogRegistry logs, Limits limits) {
        this.store = files.store();
        this.files = files;
        this.library = library;
        this.logs = logs;
        this.limits = limits;
    }

    /** Begins to look after the broadcasts of all nodes. Call it once all {@linkplain #listen listeners} are there. */
    public void start(FolderBinding binding) {
        scheduler.every(TICK, "store a broadcast", () -> sources.forEach(SourceConnection::keepUp));
        scheduler.every(CHECK_INTERVAL, "keep finishing broadcasts", () -> finishing.forEach(store::renew));
        scheduler.every(
                CHECK_INTERVAL, "finish abandoned broadcasts", () -> store.all().forEach(this::tend));
        scheduler.every(AFTERLIFE, "delete old segments", () -> {
            if (binding.holds()) {
                files.sweep();
            }
        });
    }

    /** Calls {@code listener} with the project, once a broadcast has become its original and before listeners are let go. */
    public void listen(Consumer<String> listener) {
        listeners.add(listener);
    }

    /** Lets the sources go, to return to this node or another. */
    public void dismissSources() {
        sources.forEach(source -> source.interrupt(new HttpError(503, "the server is stopping")));
    }

    @Override
    public void close() {
        scheduler.close();
    }

    /**
     * Takes a stream until it ends, and returns the original that the broadcast has then become. If this throws, the
     * broadcast waits for a source to return, unless it has met a limit.
     */
    MediaFile receive(BroadcastSource source, LongConsumer begun, Problems problems) throws IOException {
        library.quota().requireRoom(source.project(), 0);
        Broadcast held = claim(source);
        try {
            SourceConnection connection = new SourceConnection(source, held, files, limits, library.quota());
            sources.add(connection);
            try {
                connection.receive(begun, problems);
            } finally {
                sources.remove(connection);
            }
        } catch (IOException | RuntimeException e) {
            TaskScheduler.attempt("let a source go", () -> letGo(held, e));
            throw e;
        }
        MediaFile original = finish(held);
        if (original == null) {
            throw HttpError.conflict("the broadcast was stopped, or another source has taken it over");
        }
        return original;
    }

    /** Ends a project's broadcast now, whether a source is sending or not. */
    void stop(String project) {
        for (Broadcast seen = store.current(project);
                seen != null && seen.phase() == Phase.OPEN;
                seen = store.current(project)) {
            finish(seen);
        }
    }

    /** Waits until it is plain whether the present holder is alive: that renews its lease every second or so. */
    private Broadcast claim(BroadcastSource source) {
        Broadcast first = store.current(source.project());
        for (Broadcast seen = first; ; seen = store.current(source.project())) {
            Broadcast held = null;
            if (seen == null) {
                long start = new EarlierMedia(
                                logs.of(source.project()).current().project().document(), library.of(source.project()))
                        .end();
                held = store.begin(source.project(), source.author(), source.grace(), start);
            } else if (seen.phase() == Phase.OPEN && !seen.isHeld()) {
                held = store.takeOver(seen, Phase.OPEN, source.grace().toMillis());
            } else if (seen.phase() == Phase.FINISHING) {
                throw HttpError.conflict("the last broadcast is being stored; try again shortly");
            } else if (first == null || seen.heard() != first.heard()) {
                throw HttpError.conflict("another source is on air in this project");
            }
            if (held != null) {
                return held;
            }
            LockSupport.parkNanos(TICK.toNanos());
        }
    }

    private void letGo(Broadcast held, Exception cause) {
        Broadcast now = store.byId(held.id());
        if (now != null && !now.hasMedia()) {
            store.delete(held);
        } else if (cause instanceof HttpError error && (error.status() == 413 || error.status() == 507)) {
            finish(held);
        } else {
            store.release(held);
        }
    }

    private void tend(Broadcast seen) {
        if (seen.phase() == Phase.ENDED) {
            if (seen.hasBeenSilentFor(AFTERLIFE.toMillis())) {
                store.delete(seen);
            }
        } else if (!seen.isHeld() && (seen.phase() == Phase.FINISHING || seen.hasBeenSilentFor(seen.graceMillis()))) {
            TaskScheduler.attempt("finish a broadcast", () -> finish(seen));
        }
    }

    /** Null if it has changed hands, or has nothing to keep. After a failure the lease lapses, and it is tried again. */
    private @Nullable MediaFile finish(Broadcast seen) {
        Broadcast held = store.takeOver(seen, Phase.FINISHING, seen.graceMillis());
        if (held == null) {
            return null;
        }
        if (!held.hasMedia() || !files.exist(held)) {
            LOG.warn("a broadcast of project {} has no stored media, and is given up", held.project());
            store.delete(held);
            return null;
        }
        finishing.add(held);
        try {
            MediaFile original = new BroadcastFinisher(files, library, logs).finish(held);
            listeners.forEach(listener -> listener.accept(held.project()));
            store.end(held);
            return original;
        } finally {
            finishing.remove(held);
        }
    }
}
