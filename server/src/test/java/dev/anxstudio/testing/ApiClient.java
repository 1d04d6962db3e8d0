package dev.anxstudio.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Someone's HTTP client for one server. Like a browser, it keeps the cookies that it is given. */
public final class ApiClient {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String url;
    private final Map<String, String> headers;

    /** What the server answered. */
    public record Reply(String request, int status, HttpHeaders headers, byte[] bytes) {

        public String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        public Json json() {
            return Json.parse(text());
        }

        /** A string member of the JSON body, after asserting success. */
        public String string(String name) {
            return ok().json().get(name).asString();
        }

        /** An array member of the JSON body, after asserting success. */
        public List<Json> list(String name) {
            return ok().json().get(name).items();
        }

        /** The header's value, or an empty string. */
        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        public Reply ok() {
            assertThat(status).as(() -> request + ": " + text()).isBetween(200, 299);
            return this;
        }

        /** Asserts that this is a problem of this status, and returns its detail. */
        public String problem(int expected) {
            assertThat(status).as(() -> request + ": " + text()).isEqualTo(expected);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            return json().get("detail").asString();
        }
    }

    public ApiClient(String url) {
        this(url, Map.of());
    }

    private ApiClient(String url, Map<String, String> headers) {
        this.url = url;
        this.headers = Collections.synchronizedMap(new LinkedHashMap<>(headers));
    }

    public String url() {
        return url;
    }

    /** A copy that also sends this header. */
    public ApiClient with(String header, String value) {
        ApiClient copy = at(url);
        copy.headers.put(header, value);
        return copy;
    }

    public ApiClient withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    /** The same person, at another node. */
    public ApiClient at(String otherUrl) {
        return new ApiClient(otherUrl, headers);
    }

    public Reply get(String path) {
        return send("GET", path, "");
    }

    public Reply post(String path, Object body) {
        return send("POST", path, body);
    }

    public Reply put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Reply patch(String path, Object body) {
        return send("PATCH", path, body);
    }

    public Reply delete(String path) {
        return send("DELETE", path, "");
    }

    /** Begins a request with a body of this length, which the caller then sends some of. */
    public Socket beginRequest(String request, int length) throws IOException {
        Socket socket = new Socket("127.0.0.1", URI.create(url()).getPort());
        String head = request + " HTTP/1.1\r\nHost: localhost\r\nUpload-Offset: 0\r\nContent-Length: " + length
                + "\r\nAuthorization: " + headers().get("Authorization") + "\r\n\r\n";
        socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    /** Makes a project from an annotation file, and returns its path: {@code /api/projects/ID}. */
    public String newProject(String annotations) {
        return "/api/projects/" + post("/api/projects", annotations).string("id");
    }

    /** Sends bytes or a string as they are, and anything else as JSON. */
    public Reply send(String method, String path, Object body) {
        String text = body instanceof String string
                ? string
                : body instanceof byte[] ? "" : Json.of(body).toString();
        byte[] bytes = body instanceof byte[] given ? given : text.getBytes(StandardCharsets.UTF_8);
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofMinutes(1))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes));
        headers().forEach(request::header);
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            response.headers().allValues("Set-Cookie").forEach(this::keep);
            return new Reply(method + " " + path, response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private void keep(String setCookie) {
        String cookie = setCookie.split(";")[0];
        String name = cookie.substring(0, cookie.indexOf('=') + 1);
        headers.compute("Cookie", (header, before) -> {
            List<String> kept = new ArrayList<>(before == null ? List.of() : List.of(before.split("; ")));
            kept.removeIf(other -> other.startsWith(name));
            if (!cookie.equals(name)) {
                kept.add(cookie);
            }
            return kept.isEmpty() ? null : String.join("; ", kept);
        });
    }

    /** What it sends with each request. */
    public Map<String, String> headers() {
        return Map.copyOf(headers);
    }

    /** The secret in an invitation's or a guest's link. */
    public static String secretOf(String link) {
        return link.substring(link.indexOf('=') + 1);
    }
}
