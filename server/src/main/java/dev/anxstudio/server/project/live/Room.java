package dev.anxstudio.server.project.live;

import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.log.ProjectLog;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** One project's connections on this node. */
final class Room {
    private static final String SIGN_OF_LIFE = new SyncMessage.Peers(List.of(), List.of()).toJson();

    private final List<EditorConnection> connections = new CopyOnWriteArrayList<>();
    private final RoomPresence presence = new RoomPresence();
    private final Consumer<List<Commit>> follower = this::passOn;
    private final String project;
    private final EventBus events;
    private final ProjectLog log;

    Room(String project, LogRegistry logs, EventBus events) {
        this.project = project;
        this.events = events;
        this.log = logs.follow(project, follower);
        events.tellOthers(new ChangeEvent(ChangeEvent.Kind.ROLL_CALL, project, ""));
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

    /** Tells an editor who is here, and the others that they have come. */
    synchronized void introduce(EditorConnection connection) {
        show(connection.identity());
        connection.pass(presence.everyone().toJson());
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

    synchronized void hear(SyncMessage.Peers fromAnotherNode) {
        presence.hear(fromAnotherNode);
    }

    synchronized void renewPresence() {
        presence.renew();
    }

    /** Passes on the moves since the last time in one message, so that their cost does not grow with their number. */
    synchronized void flushPresence() {
        SyncMessage.Peers update = presence.takeForEditors();
        if (update != null) {
            tell(update.toJson());
        }
        for (String piece : presence.takeForNodes()) {
            events.tellOthers(new ChangeEvent(ChangeEvent.Kind.PRESENCE, project, piece));
        }
    }

    /** Pages cannot see pings, so they get a message too, by which to notice a dead connection. */
    void keepAlive() {
        connections.forEach(EditorConnection::keepAlive);
        tell(SIGN_OF_LIFE);
    }

    void close() {
        log.unfollow(follower);
        flushPresence();
    }

    private void passOn(List<Commit> commits) {
        tell(new SyncMessage.Committed(commits).toJson());
    }

    private void tell(String json) {
        connections.forEach(connection -> connection.pass(json));
    }
}
