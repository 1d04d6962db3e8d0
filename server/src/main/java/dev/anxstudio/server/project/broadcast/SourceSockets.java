package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.http.Authorizer;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.project.media.MediaFile;
import dev.anxstudio.server.tasks.TaskScheduler;
import dev.anxstudio.text.json.Json;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.jspecify.annotations.Nullable;

/** Takes a broadcast in binary messages, since a browser cannot stream the body of a request over HTTP/1.1. */
final class SourceSockets {
    private final Map<String, MessageInput> inputs = new ConcurrentHashMap<>();
    private final BroadcastService service;
    private final Authorizer authorizer;

    SourceSockets(BroadcastService service, Authorizer authorizer) {
        this.service = service;
        this.authorizer = authorizer;
    }

    void handle(WsConfig socket) {
        socket.onConnect(this::open);
        socket.onBinaryMessage(context -> with(context, input -> input.add(context.data())));
        socket.onMessage(
                context -> with(context, input -> input.end(context.message().equals("end"))));
        socket.onClose(context -> with(context, input -> input.end(false)));
        socket.onError(context -> with(context, input -> input.end(false)));
    }

    private void with(WsContext socket, Consumer<MessageInput> action) {
        MessageInput input = inputs.get(socket.sessionId());
        if (input != null) {
            action.accept(input);
        }
    }

    private void open(WsContext socket) {
        String id = socket.sessionId();
        String project = socket.pathParam("project");
        String secret = Authorizer.secret(socket::header, socket::cookie);
        String grace = socket.queryParam("grace");
        MessageInput input = new MessageInput();
        inputs.put(id, input);
        TaskScheduler.daemons("broadcast")
                .newThread(() -> {
                    Json outcome = receive(socket.session, project, secret, grace, input);
                    inputs.remove(id);
                    input.close();
                    socket.session.sendText(outcome.toString(), Callback.NOOP);
                    socket.session.close(StatusCode.NORMAL, null, Callback.NOOP);
                })
                .start();
    }

    /** Returns the last message. */
    private Json receive(
            Session session, String project, @Nullable String secret, @Nullable String grace, MessageInput input) {
        try {
            Caller caller = authorizer.identify(secret);
            if (caller == null) {
                throw HttpError.unauthorized("sign in to go on air");
            }
            authorizer.require(project, caller, Role.EDITOR, false);
            MediaFile original = service.receive(
                    new BroadcastSource(
                            project,
                            caller.author(),
                            input,
                            BroadcastSource.graceOf(grace),
                            authorizer.standing(secret, project, Role.EDITOR)),
                    start -> session.sendText(
                            typed("on-air").put("start", start / 1000.0).toString(), Callback.NOOP),
                    new Problems());
            return typed("ended").put("name", original.name());
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            HttpError error = HttpError.of(e);
            return typed("refused").put("status", error.status()).put("reason", error.detail());
        }
    }

    private static Json typed(String type) {
        return Json.object().put("type", type);
    }
}
