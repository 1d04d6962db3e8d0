package dev.anxstudio.server.project.live;

import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.project.broadcast.BroadcastStore;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.log.ProjectLog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** One project's connections on this node. */
final class Room {
    private static final String HEARTBEAT = new SyncMessage.Peers(List.of(), List.of()).toJson();

    private final List<EditorConnection> connections = new CopyOnWriteArrayList<>();
    private final RoomPresence presence = new RoomPresence();
    private final ProjectLog.Follower follower = new ProjectLog.Follower() {
        @Override
        public void committed(Project before, List<Commit> commits) {
            broadcastCommits(before, commits);
        }

        /** An editor of any version that connects again is sent a snapshot, and keeps its pending edits. */
        @Override
        public void erased() {
            connections.forEach(connection -> connection.close("the history was erased", true));
        }
    };
    /** Keeps an older state of the broadcast from being sent after a newer one. */
    private final Object announcing = new Object();

    private final String project;
    private final EventBus events;
    private final BroadcastStore broadcasts;
    private final ProjectLog log;

    Room(String project, LogRegistry logs, BroadcastStore broadcasts) {
        this.project = project;
        this.events = broadcasts.events();
        this.broadcasts = broadcasts;
        this.log = logs.follow(project, follower);
        events.publishToOtherNodes(new ChangeEvent(ChangeEvent.Kind.ROLL_CALL, project, ""));
    }

    String project() {
        return project;
    }

    ProjectLog log() {
        return log;
    }

    List<EditorConnection> connections() {
        return connections;
    }

    void enter(EditorConnection connection) {
        connections.add(connection);
    }

    /** Sends a new editor the list of peers, and announces it to them. */
    synchronized void introduce(EditorConnection connection) {
        show(connection.identity());
        connection.deliver(presence.everyone().toJson());
    }

    synchronized void show(Peer peer) {
        if (connections.stream().anyMatch(open -> open.identity().connection().equals(peer.connection()))) {
            presence.show(peer);
        }
    }

    synchronized void leave(EditorConnection connection) {
        connections.remove(connection);
        presence.remove(connection.identity().connection());
    }

    synchronized void receiveRemote(SyncMessage.Peers fromAnotherNode) {
        presence.receiveRemote(fromAnotherNode);
    }

    synchronized void renewPresence() {
        presence.renew();
    }

    /** Sends all presence changes since the last flush in one message, so that their cost does not grow with their number. */
    synchronized void flushPresence() {
        SyncMessage.Peers update = presence.takeForEditors();
        if (update != null) {
            broadcast(update.toJson());
        }
        for (String piece : presence.takeForNodes()) {
            events.publishToOtherNodes(new ChangeEvent(ChangeEvent.Kind.PRESENCE, project, piece));
        }
    }

    /** Tells those who have asked whether the project is on air. Editors of an earlier release know no such message. */
    void announceBroadcast() {
        List<EditorConnection> following =
                connections.stream().filter(EditorConnection::followsBroadcast).toList();
        if (!following.isEmpty()) {
            synchronized (announcing) {
                String json = broadcasts.statusOf(project).toMessage().toJson();
                following.forEach(connection -> connection.deliver(json));
            }
        }
    }

    /** Pages cannot see pings, so they get a message too, by which to notice a dead connection. */
    void keepAlive() {
        connections.forEach(EditorConnection::keepAlive);
        broadcast(HEARTBEAT);
    }

    void close() {
        log.unfollow(follower);
        flushPresence();
    }

    /** Writes the message once for each version of operations that someone here reads. */
    private void broadcastCommits(Project before, List<Commit> commits) {
        Map<Boolean, String> messages = new HashMap<>();
        for (EditorConnection connection : connections) {
            connection.deliver(messages.computeIfAbsent(
                    connection.readsOnlyVersion1(),
                    old -> new SyncMessage.Committed(old ? Commit.inVersion1(before, commits) : commits).toJson()));
        }
    }

    private void broadcast(String json) {
        connections.forEach(connection -> connection.deliver(json));
    }
}
