package dev.anxstudio.server.publish.live;

import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.server.project.broadcast.Broadcast;
import dev.anxstudio.server.project.broadcast.BroadcastStore;
import dev.anxstudio.server.project.log.ProjectLog;
import dev.anxstudio.server.publish.LivePublications;
import dev.anxstudio.server.tasks.TaskScheduler;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** One broadcast's listeners on this node, and what they all need to know of it. */
final class LiveFeed {
    /** Listeners are let go once the finished file is served, unless making that takes longer than this. */
    private static final long MAX_FINISH_WAIT_MILLIS = 3_000;

    private final Set<StreamListener> listeners = ConcurrentHashMap.newKeySet();
    private final Map<Audience, AudienceClips> audiences = new ConcurrentHashMap<>();
    private final AtomicInteger arriving = new AtomicInteger();
    private final ProjectLog log;
    private volatile Broadcast broadcast;
    private volatile boolean over;
    private long openAt = System.currentTimeMillis();

    LiveFeed(Broadcast broadcast, ProjectLog log) {
        this.broadcast = broadcast;
        this.log = log;
    }

    Broadcast broadcast() {
        return broadcast;
    }

    /** Whether no segment will follow. Ask this before asking how many there are. */
    boolean isOver() {
        return over;
    }

    /** How many are about to be among the listeners. */
    AtomicInteger arriving() {
        return arriving;
    }

    Set<StreamListener> listeners() {
        return listeners;
    }

    /** The clips for a new listener, with every edit that has been acknowledged. */
    AudienceClips clipsFor(Audience audience) {
        Snapshot state = log.current();
        AudienceClips clips = audiences.computeIfAbsent(audience, absent -> new AudienceClips(audience, state));
        clips.update(state);
        return clips;
    }

    /** Reads what is new, and has each listener write it. One thread calls this. */
    void refresh(BroadcastStore store, LivePublications publications) {
        Set<AudienceClips> inUse = new HashSet<>();
        listeners.forEach(listener -> inUse.add(listener.clips()));
        audiences.values().retainAll(inUse);
        // Finishing ends the live publication too. Read in this order, that is never taken for a withdrawal.
        List<AudienceClips> unpublished = new ArrayList<>(inUse);
        unpublished.removeIf(clips -> clips.checkTerms(publications));
        Broadcast now = store.byId(broadcast.id());
        if (now == null) {
            listeners.forEach(StreamListener::drop);
            return;
        }
        if (now.phase() == Broadcast.Phase.OPEN) {
            unpublished.forEach(AudienceClips::withdraw);
        }
        if (broadcast.phase() == Broadcast.Phase.OPEN) {
            openAt = System.currentTimeMillis();
        }
        unpublished.forEach(inUse::remove);
        if (!over) {
            Snapshot state = log.current();
            inUse.forEach(clips -> TaskScheduler.attempt("put clips into a broadcast", () -> clips.update(state)));
        }
        broadcast = now;
        over = now.phase() == Broadcast.Phase.ENDED || System.currentTimeMillis() - openAt > MAX_FINISH_WAIT_MILLIS;
        listeners.forEach(StreamListener::wake);
    }
}
