package dev.anxstudio.server.live;

import dev.anxstudio.edit.Message;
import dev.anxstudio.edit.Peer;
import dev.anxstudio.edit.Place;
import dev.anxstudio.edit.Role;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.Gate;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.Routes;
import dev.anxstudio.server.log.Logs;
import dev.anxstudio.server.store.Chores;
import dev.anxstudio.server.store.Notice;
import dev.anxstudio.server.store.Notices;
import dev.anxstudio.server.store.Secrets;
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

/** Lets sockets into their projects' rooms, and puts them out when their access ends. */
public final class Rooms {
    private static final Duration PRESENCE_PAUSE = Duration.ofMillis(100);

    /** Also how long an expiry, or a revocation whose notice was lost, can take to end a silent connection. */
    private static final Duration CHECK_PAUSE = Duration.ofSeconds(5);

    private final Map<String, Room> rooms = new ConcurrentHashMap<>();
    private final Map<String, Connection> bySocket = new ConcurrentHashMap<>();
    private final Queue<Connection> departed = new ConcurrentLinkedQueue<>();
    private final Gate gate;
    private final Logs logs;
    private final Notices notices;
    private final Limits limits;

    private Rooms(Gate gate, Logs logs, Notices notices, Limits limits) {
        this.gate = gate;
        this.logs = logs;
        this.notices = notices;
        this.limits = limits;
    }

    public static Rooms start(Gate gate, Logs logs, Notices notices, Chores chores, Limits limits) {
        Rooms all = new Rooms(gate, logs, notices, limits);
        notices.listen(all::hear);
        chores.every(PRESENCE_PAUSE, "tell who is where", all::tidy);
        chores.every(
                CHECK_PAUSE,
                "keep connections alive",
                () -> all.rooms.values().forEach(room -> {
                    room.keepAlive();
                    room.renewPresence();
                }));
        chores.every(
                CHECK_PAUSE,
                "check connections' access",
                () -> all.bySocket.values().forEach(Connection::recheck));
        return all;
    }

    public void addTo(Routes routes) {
        routes.socket("/api/projects/{project}/live", Access.VIEWER, "The WebSocket for live editing", this::handle);
    }

    public int connectionCount() {
        return bySocket.size();
    }

    /** Asks every editor to connect again, which with several nodes takes them to another. */
    public void dismissAll() {
        bySocket.values().forEach(connection -> connection.close("the server is stopping", true));
    }

    private void handle(WsConfig socket) {
        socket.onConnect(this::open);
        socket.onMessage(context -> with(context, connection -> connection.receive(context.message())));
        socket.onPong(context -> with(context, Connection::heard));
        socket.onClose(this::leave);
        socket.onError(this::leave);
    }

    private void with(WsContext socket, Consumer<Connection> action) {
        Connection connection = bySocket.get(socket.sessionId());
        if (connection != null) {
            action.accept(connection);
        }
    }

    private void open(WsContext socket) {
        Outlet outlet = new SocketOutlet(socket.session);
        String project = socket.pathParam("project");
        String secret = Gate.secret(socket::header, socket::cookie);
        String name = Secrets.newId();
        Supplier<@Nullable Peer> admission = () -> {
            Caller caller = gate.identify(secret);
            Role role = gate.roleIn(project, caller);
            return caller == null || role == null ? null : new Peer(name, caller.author(), role, Place.START);
        };
        try {
            Peer identity = admission.get();
            if (identity == null) {
                outlet.close(new Message.Closed(Connection.NO_ACCESS, false));
            } else {
                enter(socket.sessionId(), project, room -> new Connection(room, outlet, identity, admission, limits));
            }
        } catch (RuntimeException e) {
            outlet.close(new Message.Closed(HttpError.of(e).detail(), true));
        }
    }

    private synchronized void enter(String socket, String project, Function<Room, Connection> connect) {
        Room room = rooms.computeIfAbsent(project, absent -> new Room(project, logs, notices));
        if (room.connections().size() >= limits.connections()) {
            throw new HttpError(503, "the project is open in " + limits.connections() + " windows, which is the limit");
        }
        Connection connection = connect.apply(room);
        room.enter(connection);
        bySocket.put(socket, connection);
    }

    /** A failed send ends a socket on the sender's thread, which may hold a room's lock; so this waits for no lock. */
    private void leave(WsContext socket) {
        Connection connection = bySocket.remove(socket.sessionId());
        if (connection != null) {
            departed.add(connection);
        }
    }

    private void hear(Notice notice) {
        Room room = rooms.get(notice.project());
        if (notice.kind() == Notice.Kind.ACCESS) {
            for (Connection connection : bySocket.values()) {
                if (connection.room().project().equals(notice.project())
                        || connection.identity().author().id().equals(notice.detail())) {
                    Chores.attempt("check a connection's access", connection::recheck);
                }
            }
        } else if (room != null && notice.kind() == Notice.Kind.ROLL_CALL) {
            room.renewPresence();
        } else if (room != null && notice.kind() == Notice.Kind.PRESENCE) {
            room.hear((Message.Peers) Message.fromJson(notice.detail()));
        }
    }

    /** Takes the departed out of their rooms, closes the empty ones, and tells the rest who is where. */
    private synchronized void tidy() {
        for (Connection connection = departed.poll(); connection != null; connection = departed.poll()) {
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
