package dev.anxstudio.e2e.tools;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A plain file host on the loopback interface that knows nothing of Annodex. Each one is an origin of its own. Like
 * most public hosts it allows any origin to read, but exposes no header and answers no preflight.
 */
public final class StaticHost implements AutoCloseable {
    /** The built site. */
    public static final Path SITE =
            Path.of("../web/target/classes/site").toAbsolutePath().normalize();

    private static final Pattern RANGE = Pattern.compile("bytes=(\\d+)-(\\d*)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript",
            "css", "text/css",
            "svg", "image/svg+xml",
            "png", "image/png",
            "wasm", "application/wasm",
            "json", "application/json",
            "webmanifest", "application/manifest+json",
            "mp4", "video/mp4");

    static {
        // Without it, each small answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final List<Path> folders;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, String> headers = new ConcurrentHashMap<>(Map.of("Access-Control-Allow-Origin", "*"));
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Set<String> missing = ConcurrentHashMap.newKeySet();
    private final Map<String, CompletableFuture<Void>> held = new ConcurrentHashMap<>();
    private final Map<String, RelayedStream> relayed = new ConcurrentHashMap<>();
    private final AtomicLong bytesSent = new AtomicLong();
    private volatile boolean ranges = true;
    private volatile boolean cutOff;
    private volatile boolean compresses;
    private volatile long longestRange = Long.MAX_VALUE >> 1;

    private StaticHost(List<Path> folders) throws IOException {
        this.folders = folders;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** Serves the files of the folders; the first that has a name wins. */
    public static StaticHost serving(Path... folders) {
        try {
            return new StaticHost(List.of(folders));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes it ignore {@code Range}, and always send the whole file. */
    public StaticHost withoutRanges() {
        ranges = false;
        return this;
    }

    /** Makes it answer a HEAD that accepts gzip with the length of a compressed body, as GitHub Pages does. */
    public StaticHost withCompressedLengths() {
        compresses = true;
        return this;
    }

    /** Makes it send no more than this of any range. */
    public StaticHost withLongestRange(int bytes) {
        longestRange = bytes;
        return this;
    }

    /** Makes it send no CORS header. */
    public StaticHost withoutCors() {
        headers.remove("Access-Control-Allow-Origin");
        return this;
    }

    /** Makes it answer as if a file were not there. */
    public StaticHost without(String name) {
        missing.add(name);
        return this;
    }

    /** Makes requests for a file wait until the returned action is run. */
    public Runnable holdBack(String name) {
        CompletableFuture<Void> release = new CompletableFuture<>();
        held.put(name, release);
        return () -> release.complete(null);
    }

    /** Makes it answer for a name with a chunked reply that has no length. */
    public RelayedStream relay(String name) {
        return relayed.computeIfAbsent(name, absent -> new RelayedStream());
    }

    /** Adds a header to every answer. */
    public StaticHost withHeader(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /** While it is cut off, it drops each connection without an answer. */
    public void cutOff(boolean value) {
        cutOff = value;
    }

    public String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + path;
    }

    /** The paths asked for so far, in order. */
    public List<String> requests() {
        return List.copyOf(requests);
    }

    /** The bytes of all bodies so far. */
    public long bytesSent() {
        return bytesSent.get();
    }

    @Override
    public void close() {
        held.values().forEach(release -> release.complete(null));
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            requests.add(path);
            if (cutOff) {
                return;
            }
            headers.forEach(exchange.getResponseHeaders()::set);
            String name = path.substring(1) + (path.endsWith("/") ? "index.html" : "");
            held.getOrDefault(name, CompletableFuture.completedFuture(null)).join();
            if (relayed.containsKey(name)) {
                relayed.get(name).serve(exchange);
                return;
            }
            for (Path folder : folders) {
                Path file = folder.resolve(name).normalize();
                if (file.startsWith(folder.normalize()) && Files.isRegularFile(file) && !missing.contains(name)) {
                    send(exchange, file);
                    return;
                }
            }
            exchange.sendResponseHeaders(404, -1);
        }
    }

    private void send(HttpExchange exchange, Path file) throws IOException {
        Headers answer = exchange.getResponseHeaders();
        String name = file.getFileName().toString();
        String extension = name.substring(name.lastIndexOf('.') + 1);
        answer.set("Content-Type", TYPES.getOrDefault(extension, "application/octet-stream"));
        if (ranges) {
            answer.set("Accept-Ranges", "bytes");
        }
        long length = Files.size(file);
        Matcher range =
                RANGE.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Range")));
        if (exchange.getRequestMethod().equals("HEAD")) {
            boolean gzip = compresses
                    && String.valueOf(exchange.getRequestHeaders().getFirst("Accept-Encoding"))
                            .contains("gzip");
            answer.set("Content-Length", Long.toString(gzip ? length / 2 : length));
            exchange.sendResponseHeaders(200, -1);
        } else if (!ranges || !range.matches()) {
            copy(exchange, 200, file, 0, length);
        } else if (Long.parseLong(range.group(1)) >= length) {
            answer.set("Content-Range", "bytes */" + length);
            exchange.sendResponseHeaders(416, -1);
        } else {
            long start = Long.parseLong(range.group(1));
            long end = range.group(2).isEmpty() ? length : Math.min(length, Long.parseLong(range.group(2)) + 1);
            end = Math.min(end, start + longestRange);
            answer.set("Content-Range", "bytes " + start + "-" + (end - 1) + "/" + length);
            copy(exchange, 206, file, start, end - start);
        }
    }

    private void copy(HttpExchange exchange, int status, Path file, long start, long count) throws IOException {
        exchange.sendResponseHeaders(status, count == 0 ? -1 : count);
        try (InputStream in = Files.newInputStream(file)) {
            OutputStream out = exchange.getResponseBody();
            in.skipNBytes(start);
            byte[] buffer = new byte[1 << 16];
            for (long left = count; left > 0 && !cutOff; left -= buffer.length) {
                int step = in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
                out.write(buffer, 0, step);
                bytesSent.addAndGet(step);
            }
        }
    }
}
