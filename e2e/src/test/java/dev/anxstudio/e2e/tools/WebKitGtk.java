package dev.anxstudio.e2e.tools;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** WebKitGTK's MiniBrowser on a display of its own, over WebDriver. It shares Safari's engine, but not its media stack. */
final class WebKitGtk extends DrivenBrowser {
    private static final String HOST = "127.0.0.1";

    /** It needs neither a graphics card nor a sound card. */
    private static final Map<String, String> ENVIRONMENT =
            Map.of("LIBGL_ALWAYS_SOFTWARE", "1", "GST_PLUGIN_FEATURE_RANK", "fakeaudiosink:MAX", "NO_AT_BRIDGE", "1");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final int port;
    private String session = "";

    WebKitGtk(Path home, int port) throws IOException {
        super(
                home,
                ENVIRONMENT,
                "xvfb-run",
                "--server-num=" + port,
                "--auth-file=" + home.resolve("xauthority"),
                "--server-args=-screen 0 1280x900x24",
                "dbus-run-session",
                "WebKitWebDriver",
                "--port=" + port);
        this.port = port;
    }

    @Override
    boolean connect() {
        try (Socket socket = new Socket(HOST, port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Given no program, the driver starts the MiniBrowser of its own package. */
    @Override
    void beginSession() {
        Map<String, Object> wanted = Map.of(
                "timeouts",
                Map.of("script", PATIENCE.toMillis()),
                "webkitgtk:browserOptions",
                Map.of("args", List.of("--automation", "--autoplay-policy=allow", "--geometry=1280x900")));
        JsonElement created = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
        session = "/" + created.getAsJsonObject().get("sessionId").getAsString();
    }

    @Override
    void navigate(String url) {
        post("/url", Map.of("url", url));
    }

    @Override
    String evaluate(String expression) {
        return post("/execute/async", Map.of("script", expression + ".then(arguments[0])", "args", List.of()))
                .getAsString();
    }

    @Override
    void perform(Map<String, Object> source) {
        post("/actions", Map.of("actions", List.of(source)));
    }

    @Override
    String screenshotAsBase64() {
        return send(request("/screenshot")).getAsString();
    }

    private JsonElement post(String path, Map<String, Object> body) {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofString(JSON.toJson(body))));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://" + HOST + ":" + port + "/session" + session + path))
                .timeout(PATIENCE);
    }

    private JsonElement send(HttpRequest.Builder request) {
        HttpResponse<String> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (response.statusCode() != 200) {
            throw new IllegalStateException(response.uri() + ": " + response.body());
        }
        return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
    }
}
