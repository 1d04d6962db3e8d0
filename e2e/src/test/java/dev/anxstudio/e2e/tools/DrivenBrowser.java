package dev.anxstudio.e2e.tools;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.anxstudio.testing.ScratchFolders;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** One window of a browser of the system's that Playwright cannot drive, since it drives only builds of its own. */
public abstract class DrivenBrowser implements AutoCloseable {
    public static final String ENTER = "\uE007";
    public static final String ESCAPE = "\uE00C";
    public static final String DOWN = "\uE015";

    static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("anx.timeout", 90_000) / 1000);
    static final Gson JSON = new Gson();

    /** {@code $} finds the first shown match of a selector, in the page or in any shadow tree. */
    private static final String SCOPE = """
            (async () => {
              const p = document.querySelector('anx-player');
              const all = (root, selector) => [...root.querySelectorAll('*')].flatMap(element =>
                [element.matches(selector) ? element : [], element.shadowRoot ? all(element.shadowRoot, selector) : []].flat());
              const $ = selector => all(document, selector).find(element => element.getClientRects().length);
              try { return JSON.stringify({value: await (%s) ?? null}); }
              catch (failure) { return JSON.stringify({failure: String(failure)}); }
            })()""";

    private final Path log;
    private final Process process;

    /** The browsers, each of which {@code ./verify} installs. */
    public enum Engine {
        FIREFOX,
        WEBKIT;

        /** Starts it with an empty profile, in a home folder of its own. */
        public DrivenBrowser start() throws IOException {
            Path folder = Files.createTempDirectory(Files.createDirectories(ScratchFolders.folder("browsers")), name())
                    .toAbsolutePath();
            int port;
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                port = free.getLocalPort();
            }
            DrivenBrowser browser = this == FIREFOX ? new Firefox(folder, port) : new WebKitGtk(folder, port);
            try {
                browser.await("the browser listens", browser::connect);
                browser.beginSession();
                return browser;
            } catch (RuntimeException | AssertionError e) {
                browser.close();
                throw e;
            }
        }
    }

    DrivenBrowser(Path home, Map<String, String> environment, String... command) throws IOException {
        log = home.resolve("browser.log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("XDG_.*|.*DISPLAY|XAUTHORITY|(?i).*_proxy"));
        builder.environment().put("HOME", home.toString());
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** False while nothing listens on the port. */
    abstract boolean connect();

    abstract void beginSession();

    /** Awaits an expression that promises a string. */
    abstract String evaluate(String expression);

    /** Takes an input source with its actions, which both of WebDriver's protocols spell alike. */
    abstract void perform(Map<String, Object> source);

    abstract String screenshotAsBase64();

    abstract void navigate(String url);

    /** Loads a page, and from then on collects what it throws in {@code faults}. */
    public final void open(String url) {
        navigate(url);
        js("""
                void (self.faults = [], ['error', 'unhandledrejection'].forEach(type =>
                  addEventListener(type, event => faults.push(String(event.message ?? event.reason)))))""");
    }

    /** Evaluates an expression, in which {@code p} is the first widget and {@code $} finds an element, and awaits it. */
    public final JsonElement js(String expression) {
        JsonObject outcome =
                JsonParser.parseString(evaluate(SCOPE.formatted(expression))).getAsJsonObject();
        if (outcome.has("failure")) {
            throw new AssertionError(expression + " threw " + outcome.get("failure"));
        }
        return outcome.get("value");
    }

    public final void until(String condition) {
        try {
            await(condition, () -> js("Boolean(" + condition + ")").getAsBoolean());
        } catch (AssertionError e) {
            JsonElement state = js("[self.faults, document.body.innerText,"
                    + " p && [p.currentTime, p.readyState, p.seeking, p.paused, p.error?.message]]");
            throw new AssertionError(e.getMessage() + "\n" + state, e);
        }
    }

    public final void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline || !process.isAlive()) {
                throw new AssertionError("Never came true: " + what + "\n" + output());
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    /** The window's x and y of a point of an element, which is given in fractions of its size. */
    public final int[] point(String selector, double x, double y) {
        String element = "$(" + JSON.toJson(selector) + ")";
        until(element);
        String script = "(b => [b.x + b.width * %s, b.y + b.height * %s].map(Math.round))(%s.getBoundingClientRect())";
        return JSON.fromJson(js(script.formatted(x, y, element)), int[].class);
    }

    public final void click(String selector) {
        int[] middle = point(selector, 0.5, 0.5);
        drag(middle, middle);
    }

    public final void drag(int[] from, int[] to) {
        int[] halfway = {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2};
        List<Object> actions = List.of(
                moveTo(from),
                Map.of("type", "pointerDown", "button", 0),
                moveTo(halfway),
                moveTo(to),
                Map.of("type", "pointerUp", "button", 0));
        perform(Map.of("type", "pointer", "id", "mouse", "actions", actions));
    }

    private static Map<String, Object> moveTo(int[] point) {
        return Map.of("type", "pointerMove", "x", point[0], "y", point[1]);
    }

    public final void type(String keys) {
        List<Object> actions = new ArrayList<>();
        for (String key : keys.split("")) {
            actions.add(Map.of("type", "keyDown", "value", key));
            actions.add(Map.of("type", "keyUp", "value", key));
        }
        perform(Map.of("type", "key", "id", "keyboard", "actions", actions));
    }

    /** The window as a PNG. */
    public final byte[] screenshot() {
        return Base64.getDecoder().decode(screenshotAsBase64());
    }

    private String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            return e.toString();
        }
    }

    @Override
    public final void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        // The display server removes its lock only if it is asked to end.
        descendants.forEach(ProcessHandle::destroy);
        process.destroyForcibly().onExit().join();
    }
}
