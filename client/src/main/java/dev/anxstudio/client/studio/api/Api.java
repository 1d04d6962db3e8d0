package dev.anxstudio.client.studio.api;

import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.JsPromise;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.RequestTimeout;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** Requests to the server that the page came from. Each fails with an {@link ApiException} unless it succeeds. */
public final class Api {
    private static final String ROOT = "api/";
    private static final int PATIENCE_MS = 120_000;

    private Api() {}

    /** The path of a project, to which its other routes are added. */
    public static String project(String id) {
        return "projects/" + PercentEncoding.encode(id);
    }

    public static Promise<Json> get(String path) {
        return request("GET", path, PlainObject.create(), PlainObject.create()).chain(Api::json);
    }

    /** An answer as it came, for a caller that parses it in its own way. */
    public static Promise<String> getText(String path) {
        return request("GET", path, PlainObject.create(), PlainObject.create()).chain(Api::text);
    }

    /** The items of the list that an answer has under {@code name}. */
    public static Promise<List<Json>> list(String path, String name) {
        return get(path).map(answer -> answer.get(name).items());
    }

    public static Promise<Json> post(String path) {
        return post(path, Json.object());
    }

    public static Promise<Json> post(String path, Json body) {
        return send("POST", path, "application/json", body.toString());
    }

    public static Promise<Json> put(String path, Json body) {
        return send("PUT", path, "application/json", body.toString());
    }

    public static Promise<Json> putText(String path, String text) {
        return send("PUT", path, "text/plain", text);
    }

    public static Promise<Json> patch(String path, Json body) {
        return send("PATCH", path, "application/json", body.toString());
    }

    public static Promise<Json> delete(String path) {
        return request("DELETE", path, PlainObject.create(), PlainObject.create())
                .chain(Api::json);
    }

    /** Adds bytes to an upload that has {@code offset} of them so far. */
    public static Promise<Json> append(String path, double offset, LocalFile bytes) {
        PlainObject headers = PlainObject.create().with("Upload-Offset", Long.toString((long) offset));
        return request("PATCH", path, headers, PlainObject.create().with("body", bytes))
                .chain(Api::json);
    }

    /** The bytes of a file from {@code start} up to {@code end}, exclusive. */
    public static Promise<LocalFile> range(String path, double start, double end) {
        PlainObject headers = PlainObject.create().with("Range", "bytes=" + (long) start + "-" + ((long) end - 1));
        return request("GET", path, headers, PlainObject.create()).chain(response -> overNetwork(response.blob()));
    }

    /** The absolute address of a route. */
    public static String url(String path) {
        return Url.resolve(ROOT + path);
    }

    /** The address of a WebSocket. */
    public static String socketUrl(String path) {
        return "ws" + url(path).substring("http".length());
    }

    static Promise<Json> send(String method, String path, String type, String body) {
        PlainObject headers = PlainObject.create().with("Content-Type", type);
        return request(method, path, headers, PlainObject.create().with("body", body))
                .chain(Api::json);
    }

    private static Promise<FetchResponse> request(
            String method, String path, PlainObject headers, PlainObject options) {
        options.with("method", method).with("headers", headers).with("cache", "no-store");
        return overNetwork(FetchResponse.start(ROOT + path, options.with("signal", RequestTimeout.after(PATIENCE_MS))))
                .chain(response -> response.isOk() ? Promise.done(response) : refusal(response));
    }

    private static Promise<FetchResponse> refusal(FetchResponse response) {
        return json(response).recover(notJson -> Json.NULL).map(problem -> {
            int status = response.getStatus();
            throw new ApiException(status, problem.get("detail").asString("the server answered with status " + status));
        });
    }

    private static Promise<Json> json(FetchResponse response) {
        return text(response).map(text -> text.isEmpty() ? Json.NULL : Json.parse(text));
    }

    private static Promise<String> text(FetchResponse response) {
        return overNetwork(response.arrayBuffer())
                .map(bytes -> new String(new Int8Array(bytes).toJavaArray(), StandardCharsets.UTF_8));
    }

    private static <T extends JSObject> Promise<T> overNetwork(JsPromise<T> step) {
        return Promise.of(step).recover(failure -> {
            throw ApiException.unreachable();
        });
    }
}
