package dev.anxstudio.server.project.log;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.tasks.TaskScheduler;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** All projects' logs. Those that are followed, and a few recently used ones, stay in memory. */
public final class LogRegistry {
    private static final int MAX_RECENT = 32;

    /** How long a commit on another node can go unseen if its event was lost. */
    private static final Duration CHECK_INTERVAL = Duration.ofSeconds(2);

    /** Every log that something still refers to, so that a project never has two on one node. */
    private final Cache<String, ProjectLog> open =
            Caffeine.newBuilder().weakValues().build();

    /** Keeps the logs that are used most from being collected. */
    private final Cache<String, ProjectLog> recent =
            Caffeine.newBuilder().maximumSize(MAX_RECENT).build();

    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final LogStore store;
    private final EventBus events;
    private final TaskScheduler scheduler;
    private final Limits limits;

    /** Is called for edits on the node that commits them, in order and once they are durable. Editors wait while it runs. */
    public interface Listener {
        void committed(String project, Snapshot after, List<Commit> commits);
    }

    public LogRegistry(Database database, EventBus events, TaskScheduler scheduler, Limits limits) {
        this.store = new LogStore(database);
        this.events = events;
        this.scheduler = scheduler;
        this.limits = limits;
    }

    /** Keeps the followed logs up to date with what other nodes commit. */
    public void watchOtherNodes() {
        events.listen(event -> {
            if (event.kind() == ChangeEvent.Kind.COMMITS) {
                scheduler.soon("read another node's edits", () -> refresh(event.project()::equals));
            } else if (event.kind() == ChangeEvent.Kind.ERASED) {
                ProjectLog log = open.getIfPresent(event.project());
                if (log != null) {
                    scheduler.soon("forget an erased history", log::current);
                }
            }
        });
        scheduler.every(CHECK_INTERVAL, "look for other nodes' edits", () -> refresh(project -> true));
    }

    /** A project's log. If there is no such project, its methods answer 404. */
    public ProjectLog of(String project) {
        return recent.get(project, absent -> open.get(project, id -> new ProjectLog(id, store, this)));
    }

    /**
     * Gives every later commit, from any node, to {@code follower} in order. It must not block. The caller keeps the
     * returned log for as long as it follows it.
     */
    public ProjectLog follow(String project, ProjectLog.Follower follower) {
        ProjectLog log = of(project);
        log.follow(follower);
        return log;
    }

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    /** Stores a new project, which nobody has a role in yet. */
    public void create(String project, Project start) {
        CommitBatch.requireWithin(
                limits, start.document().clips().size(), start.comments().size());
        StructureLimits.check(start);
        store.create(project, start);
    }

    Limits limits() {
        return limits;
    }

    void committed(String project, Snapshot after, List<Commit> commits) {
        events.publishToOtherNodes(new ChangeEvent(ChangeEvent.Kind.COMMITS, project, ""));
        for (Listener listener : listeners) {
            TaskScheduler.attempt("follow an edit", () -> listener.committed(project, after, commits));
        }
    }

    void saveSoon(String project, Snapshot snapshot) {
        scheduler.soon("save a snapshot", () -> store.save(project, snapshot));
    }

    private void refresh(Predicate<String> wanted) {
        open.asMap().forEach((project, log) -> {
            if (log.isFollowed() && wanted.test(project)) {
                log.current();
            }
        });
    }
}
