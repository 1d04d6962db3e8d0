package dev.anxstudio.e2e.tools;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** Firefox ESR without a window, over WebDriver BiDi, which it speaks with no driver. */
final class Firefox extends DrivenBrowser {
    /** It may play unasked, has a made-up microphone and camera, and looks up no name, so it calls nobody. */
    private static final String PREFERENCES = """
            user_pref("media.autoplay.default", 0);
            user_pref("media.navigator.streams.fake", true);
            user_pref("media.navigator.permission.disabled", true);
            user_pref("media.cubeb.backend", "alsa");
            user_pref("network.dns.disabled", true);
            user_pref("dom.ipc.processPrelaunch.enabled", false);
            """;

    private final URI address;
    private WebSocket socket;
    private volatile CompletableFuture<JsonObject> reply;
    private String context;

    Firefox(Path home, int port) throws IOException {
        super(
                home,
                Map.of(),
                "firefox-esr",
                "--headless",
                "--profile",
                profile(home),
                "--remote-debugging-port=" + port);
        address = URI.create("ws://127.0.0.1:" + port + "/session");
    }

    private static String profile(Path home) throws IOException {
        Path profile = Files.createDirectories(home.resolve("profile"));
        Files.writeString(profile.resolve("user.js"), PREFERENCES);
        // Without a sound card, Firefox fails a recording that has no picture. ALSA's null device stands in for one.
        Files.writeString(home.resolve(".asoundrc"), "pcm.!default { type null }\n");
        return profile.toString();
    }

    @Override
    boolean connect() {
        try {
            socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .buildAsync(address, new Replies())
                    .join();
            return true;
        } catch (CompletionException notYet) {
            return false;
        }
    }

    @Override
    void beginSession() {
        send("session.new", Map.of("capabilities", Map.of()));
        context = send("browsingContext.create", Map.of("type", "tab"))
                .get("context")
                .getAsString();
    }

    @Override
    void navigate(String url) {
        send("browsingContext.navigate", Map.of("context", context, "url", url, "wait", "complete"));
    }

    @Override
    String evaluate(String expression) {
        JsonObject outcome = send(
                "script.evaluate",
                Map.of("expression", expression, "target", Map.of("context", context), "awaitPromise", true));
        if (!outcome.has("result")) {
            throw new IllegalStateException(outcome.toString());
        }
        return outcome.getAsJsonObject("result").get("value").getAsString();
    }

    @Override
    void perform(Map<String, Object> source) {
        send("input.performActions", Map.of("context", context, "actions", List.of(source)));
    }

    @Override
    String screenshotAsBase64() {
        return send("browsingContext.captureScreenshot", Map.of("context", context))
                .get("data")
                .getAsString();
    }

    /** One command runs at a time and no event is subscribed to, so the next message is its reply. */
    private JsonObject send(String method, Map<String, Object> params) {
        reply = new CompletableFuture<>();
        socket.sendText(JSON.toJson(Map.of("id", 1, "method", method, "params", params)), true)
                .join();
        JsonObject answer =
                reply.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        if (answer.has("error")) {
            throw new IllegalStateException(method + ": " + answer);
        }
        return answer.getAsJsonObject("result");
    }

    private final class Replies implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence piece, boolean last) {
            message.append(piece);
            if (last) {
                reply.complete(JsonParser.parseString(message.toString()).getAsJsonObject());
                message.setLength(0);
            }
            from.request(1);
            return null;
        }
    }
}
