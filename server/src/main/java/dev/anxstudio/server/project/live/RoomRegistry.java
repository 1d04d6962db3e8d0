package dev.anxstudio.server.project.live;

import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.sync.PeerPosition;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Authorizer;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.broadcast.BroadcastStore;
import dev.anxstudio.server.project.listing.VisitStore;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.tasks.TaskScheduler;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adds sockets to their projects' rooms, and disconnects them when their access ends. */
public final class RoomRegistry {
    private static final Duration PRESENCE_INTERVAL = Duration.ofMillis(100);

    /** Also how long an expiry, or a revocation whose event was lost, can take to end a silent connection. */
    private static final Duration CHECK_INTERVAL = Duration.ofSeconds(5);

    private final Map<String, Room> rooms = new ConcurrentHashMap<>();
    private final Map<String, EditorConnection> bySocket = new ConcurrentHashMap<>();
    private final Queue<EditorConnection> departed = new ConcurrentLinkedQueue<>();
    private final Authorizer authorizer;
    private final LogRegistry logs;

    private final BroadcastStore broadcasts;
    private final Limits limits;
    private final Consumer<EditorConnection> looked;

    private RoomRegistry(
            Authorizer authorizer,
            LogRegistry logs,
            BroadcastStore broadcasts,
            Limits limits,
            Consumer<EditorConnection> looked) {
        this.authorizer = authorizer;
        this.logs = logs;

        this.broadcasts = broadcasts;
        this.limits = limits;
        this.looked = looked;
    }

    public static RoomRegistry start(
            Authorizer authorizer,
            LogRegistry logs,
            BroadcastStore broadcasts,
            TaskScheduler scheduler,
            Limits limits,
            VisitStore visits) {
        RoomRegistry all = new RoomRegistry(
                authorizer,
                logs,
                broadcasts,
                limits,
                connection -> scheduler.soon(
                        "note a visit",
                        () -> visits.record(
                                connection.identity().author().id(),
                                connection.room().project())));
        broadcasts.events().listen(all::receiveRemote);
        scheduler.every(PRESENCE_INTERVAL, "send presence updates", all::flushRooms);
        scheduler.every(
                CHECK_INTERVAL,
                "keep connections alive",
                () -> all.rooms.values().forEach(room -> {
                    room.keepAlive();
                    room.renewPresence();
                    room.announceBroadcast();
                }));
        scheduler.every(
                CHECK_INTERVAL,
                "check connections' access",
                () -> all.bySocket.values().forEach(EditorConnection::recheck));
        return all;
    }

    public void addTo(RouteRegistry routes) {
        routes.socket("/api/projects/{project}/live", Access.VIEWER, "The WebSocket for live editing", this::handle);
    }

    public int connectionCount() {
        return bySocket.size();
    }

    /** Asks every editor to connect again, which with several nodes takes them to another. */
    public void disconnectAll() {
        bySocket.values().forEach(connection -> connection.close("the server is stopping", true));
    }

    private void handle(WsConfig socket) {
        socket.onConnect(this::open);
        socket.onMessage(context -> with(context, connection -> connection.receive(context.message())));
        socket.onPong(context -> with(context, EditorConnection::heard));
        socket.onClose(this::leave);
        socket.onError(this::leave);
    }

    private void with(WsContext socket, Consumer<EditorConnection> action) {
        EditorConnection connection = bySocket.get(socket.sessionId());
        if (connection != null) {
            action.accept(connection);
        }
    }

    private void open(WsContext socket) {
        EditorSocket editorSocket = new WebEditorSocket(socket.session);
        String project = socket.pathParam("project");
        String secret = Authorizer.secret(socket::header, socket::cookie);
        String name = Secrets.newId();
        Supplier<@Nullable Peer> admission = () -> {
            Caller caller = authorizer.identify(secret);
            Role role = authorizer.roleIn(project, caller);
            return caller == null || role == null ? null : new Peer(name, caller.author(), role, PeerPosition.START);
        };
        try {
            Peer identity = admission.get();
            if (identity == null) {
                editorSocket.close(new SyncMessage.Closed(EditorConnection.NO_ACCESS, false));
            } else {
                enter(
                        socket.sessionId(),
                        project,
                        room -> new EditorConnection(room, editorSocket, identity, admission, limits)
                                .followingBroadcast(socket.queryParam("broadcast") != null));
            }
        } catch (RuntimeException e) {
            editorSocket.close(new SyncMessage.Closed(HttpError.of(e).detail(), true));
        }
    }

    private synchronized void enter(String socket, String project, Function<Room, EditorConnection> connect) {
        Room room = rooms.computeIfAbsent(project, absent -> new Room(project, logs, broadcasts));
        if (room.connections().size() >= limits.connections()) {
            throw new HttpError(503, "the project is open in " + limits.connections() + " windows, which is the limit");
        }
        EditorConnection connection = connect.apply(room);
        room.enter(connection);
        bySocket.put(socket, connection);
        looked.accept(connection);
    }

    /** A failed send ends a socket on the sender's thread, which may hold a room's lock; so this waits for no lock. */
    private void leave(WsContext socket) {
        EditorConnection connection = bySocket.remove(socket.sessionId());
        if (connection != null) {
            departed.add(connection);
            looked.accept(connection);
        }
    }

    private void receiveRemote(ChangeEvent event) {
        Room room = rooms.get(event.project());
        if (event.kind() == ChangeEvent.Kind.ACCESS) {
            for (EditorConnection connection : bySocket.values()) {
                if (connection.room().project().equals(event.project())
                        || connection.identity().author().id().equals(event.detail())) {
                    TaskScheduler.attempt("check a connection's access", connection::recheck);
                }
            }
        } else if (room != null && event.kind() == ChangeEvent.Kind.BROADCAST) {
            TaskScheduler.attempt("announce a broadcast", room::announceBroadcast);
        } else if (room != null && event.kind() == ChangeEvent.Kind.ROLL_CALL) {
            room.renewPresence();
        } else if (room != null && event.kind() == ChangeEvent.Kind.PRESENCE) {
            room.receiveRemote((SyncMessage.Peers) SyncMessage.fromJson(event.detail()));
        }
    }

    /** Removes closed connections, closes the empty rooms, and sends presence updates to the rest. */
    private synchronized void flushRooms() {
        for (EditorConnection connection = departed.poll(); connection != null; connection = departed.poll()) {
            Room room = connection.room();
            room.leave(connection);
            if (room.connections().isEmpty()) {
                rooms.remove(room.project());
                room.close();
            }
        }
        rooms.values().forEach(Room::flushPresence);
    }
}
