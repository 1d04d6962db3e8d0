package dev.anxstudio.server.live;

import dev.anxstudio.edit.Commit;
import dev.anxstudio.edit.Message;
import dev.anxstudio.edit.Peer;
import dev.anxstudio.server.log.Logs;
import dev.anxstudio.server.log.ProjectLog;
import dev.anxstudio.server.store.Notice;
import dev.anxstudio.server.store.Notices;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** One project's connections on this node. */
final class Room {
    private static final String SIGN_OF_LIFE = new Message.Peers(List.of(), List.of()).toJson();

    private final List<Connection> connections = new CopyOnWriteArrayList<>();
    private final Presence presence = new Presence();
    private final Consumer<List<Commit>> follower = this::passOn;
    private final String project;
    private final Notices notices;
    private final ProjectLog log;

    Room(String project, Logs logs, Notices notices) {
        this.project = project;
        this.notices = notices;
        this.log = logs.follow(project, follower);
        notices.tellOthers(new Notice(Notice.Kind.ROLL_CALL, project, ""));
    }

    String project() {
        return project;
    }

    ProjectLog log() {
        return log;
    }

    List<Connection> connections() {
        return connections;
    }

    void enter(Connection connection) {
        connections.add(connection);
    }

    /** Tells an editor who is here, and the others that they have come. */
    synchronized void introduce(Connection connection) {
        show(connection.identity());
        connection.pass(presence.everyone().toJson());
    }

    synchronized void show(Peer peer) {
        if (connections.stream().anyMatch(open -> open.identity().connection().equals(peer.connection()))) {
            presence.show(peer);
        }
    }

    synchronized void leave(Connection connection) {
        connections.remove(connection);
        presence.remove(connection.identity().connection());
    }

    synchronized void hear(Message.Peers fromAnotherNode) {
        presence.hear(fromAnotherNode);
    }

    synchronized void renewPresence() {
        presence.renew();
    }

    /** Passes on the moves since the last time in one message, so that their cost does not grow with their number. */
    synchronized void flushPresence() {
        Message.Peers update = presence.takeForEditors();
        if (update != null) {
            tell(update.toJson());
        }
        for (String piece : presence.takeForNodes()) {
            notices.tellOthers(new Notice(Notice.Kind.PRESENCE, project, piece));
        }
    }

    /** Pages cannot see pings, so they get a message too, by which to notice a dead connection. */
    void keepAlive() {
        connections.forEach(Connection::keepAlive);
        tell(SIGN_OF_LIFE);
    }

    void close() {
        log.unfollow(follower);
        flushPresence();
    }

    private void passOn(List<Commit> commits) {
        tell(new Message.Committed(commits).toJson());
    }

    private void tell(String json) {
        connections.forEach(connection -> connection.pass(json));
    }
}
