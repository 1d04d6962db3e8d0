package dev.anxstudio.client.studio.broadcast;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.capture.CaptureEncoder;
import dev.anxstudio.client.studio.capture.CaptureSource;
import dev.anxstudio.client.studio.live.Backoff;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.Registration;
import org.teavm.jso.websocket.WebSocket;

/**
 * Sends what this tab captures to the server. The server takes a stream only from its headers on, so when the
 * connection drops a new encoder starts at once, and its parts wait here until the server has accepted them.
 */
final class BroadcastUplink {
    /** How long the server is asked to wait for this source, and how long it tries to return. */
    private static final int GRACE_SECONDS = 300;

    private static final int PART_MS = 200;

    /** Well under any limit on the size of a message. */
    private static final double MESSAGE_BYTES = 32_000;

    /** Is told how the broadcast goes. */
    interface Listener {
        void dropped();

        /** {@code lostSeconds} is how much earlier the stream lies than {@link #position} had said until now. */
        void accepted(double lostSeconds);

        /** {@code failure} is empty if all went well. {@code unsent} is what the server never took, if anything. */
        void ended(String failure, @Nullable LocalFile unsent);
    }

    private final String url;
    private final CaptureSource source;
    private final Listener listener;
    private final Backoff backoff = new Backoff();
    private final Registration offline = Window.current().onEvent("offline", event -> dropped());
    private final List<LocalFile> waiting = new ArrayList<>();
    private CaptureEncoder encoder;
    private @Nullable WebSocket socket;

    /** Where the present encoder's stream begins on the timeline: a guess, until the server has accepted it. */
    private double start;

    private double droppedAtMillis = Device.now();
    private boolean accepted;
    private boolean wasOnAir;
    private boolean stopping;
    private boolean encoded;

    BroadcastUplink(String projectId, CaptureSource source, CaptureEncoder first, double start, Listener listener) {
        url = Api.socketUrl(Api.project(projectId) + "/broadcast/source?grace=" + GRACE_SECONDS);
        this.source = source;
        this.listener = listener;
        this.start = start;
        encoder = first;
        encode(first);
        connect();
    }

    /** The time on the timeline of what is captured now. */
    double position() {
        return start + encoder.seconds();
    }

    /** Ends the broadcast, once all that was captured has been sent. */
    void stop() {
        stopping = true;
        encoder.stop();
    }

    @SuppressWarnings("ReferenceEquality") // An encoder that was replaced still hands over its last part.
    private void encode(CaptureEncoder own) {
        own.start(
                PART_MS,
                part -> {
                    if (own == encoder) {
                        if (!accepted) {
                            waiting.add(part);
                        }
                        send(part);
                    }
                },
                failure -> {
                    if (own == encoder) {
                        stopping = true;
                        encoded = true;
                        sendEnd();
                    }
                });
    }

    private void connect() {
        WebSocket next = new WebSocket(url);
        socket = next;
        next.onOpen(event -> {
            waiting.forEach(this::send);
            sendEnd();
        });
        next.onMessage(event -> {
            if (next == socket) {
                receive(Json.parse(event.getDataAsString()));
            }
        });
        next.onClose(event -> {
            if (next == socket) {
                dropped();
            }
        });
    }

    private void send(LocalFile part) {
        for (double at = 0; socket != null && isOpen(socket) && at < part.getSize(); at += MESSAGE_BYTES) {
            part.slice(at, at + MESSAGE_BYTES).sendOn(socket);
        }
    }

    private void sendEnd() {
        if (encoded && socket != null && isOpen(socket)) {
            socket.send("end");
        }
    }

    private static boolean isOpen(WebSocket socket) {
        return socket.getReadyState() == 1;
    }

    private void receive(Json message) {
        switch (message.get("type").asString()) {
            case "on-air" -> {
                double lost = wasOnAir ? start - message.get("start").asDouble() : 0;
                start = message.get("start").asDouble();
                accepted = true;
                wasOnAir = true;
                waiting.clear();
                backoff.reset();
                listener.accepted(lost);
            }
            case "ended" -> end("");
            case "refused" -> {
                if (mayPass((int) message.get("status").asDouble())) {
                    dropped();
                } else {
                    end(message.get("reason").asString());
                }
            }
            default -> {}
        }
    }

    /** A returning source is in conflict with its own last connection until the server has given that up. */
    private boolean mayPass(int status) {
        return status == 409 ? wasOnAir && !accepted : wasOnAir && status >= 500 && status != 507;
    }

    private void dropped() {
        if (socket == null) {
            return;
        }
        disconnect();
        if (accepted && stopping) {
            end("the connection was lost just before the end, so the last moments may be missing");
            return;
        }
        if (accepted) {
            accepted = false;
            droppedAtMillis = Device.now();
            start = position();
            encoder.stop();
            encoder = new CaptureEncoder(source);
            encode(encoder);
            listener.dropped();
        }
        if (!wasOnAir || Device.now() - droppedAtMillis > GRACE_SECONDS * 1000) {
            end("the server cannot be reached");
        } else {
            Window.setTimeout(this::connect, backoff.nextMs(Math.random()));
        }
    }

    private void end(String failure) {
        disconnect();
        offline.dispose();
        stop();
        JSArray<JSObject> parts = new JSArray<>();
        waiting.forEach(part -> parts.push(part));
        boolean worthKeeping = wasOnAir && !waiting.isEmpty();
        listener.ended(failure, worthKeeping ? LocalFile.of(parts, "unsent." + encoder.extension(), "") : null);
    }

    private void disconnect() {
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }
}
