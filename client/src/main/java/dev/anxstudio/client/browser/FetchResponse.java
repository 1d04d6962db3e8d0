package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;

/** The response to a request for a file. A range is the value of a {@code Range} header, such as {@code bytes=0-9}. */
@JSClass(transparent = true)
public abstract class FetchResponse implements JSObject {

    /** Browsers do not tell a script which of the two it was. */
    public static final String UNREACHABLE = "its host cannot be reached, or does not let other sites read it (CORS).";

    private FetchResponse() {}

    /** Takes the options of {@code fetch}. */
    @JSBody(
            params = {"url", "options"},
            script = "return fetch(url, options);")
    public static native JsPromise<FetchResponse> start(String url, PlainObject options);

    /** For a URL that an untrusted document names: with no cookies or referrer, and with a timeout. */
    @JSBody(
            params = {"url", "timeoutMs"},
            script = "return fetch(url, {credentials: 'omit', referrerPolicy: 'no-referrer',"
                    + " signal: AbortSignal.timeout(timeoutMs)});")
    public static native JsPromise<FetchResponse> anonymously(String url, int timeoutMs);

    /** Bypasses the cache, because it lets only one request at a time at each URL. */
    @JSBody(
            params = {"url", "range"},
            script = "return fetch(url, {headers: {Range: range}, cache: 'no-store'});")
    public static native JsPromise<FetchResponse> range(String url, String range);

    /** All of a file. */
    @JSBody(
            params = "url",
            script = "return fetch(url).then(function (r) { return r.ok ? r.blob() : Promise.reject(r); });")
    public static native JsPromise<LocalFile> file(String url);

    /** Blocks, so it is for workers. The range may be empty. The status is 0 if the connection failed or the time ran out. */
    @JSBody(
            params = {"method", "url", "range", "timeoutMs"},
            script = "var request = new XMLHttpRequest();"
                    + "request.open(method, url, false);"
                    + "request.responseType = 'arraybuffer';"
                    + "request.timeout = timeoutMs;"
                    + "if (range) request.setRequestHeader('Range', range);"
                    + "try { request.send(); } catch (failure) { return {status: 0}; }"
                    + "return request;")
    public static native Finished now(String method, String url, String range, int timeoutMs);

    @JSProperty
    public abstract int getStatus();

    @JSProperty
    public abstract boolean isOk();

    /** Where the redirects ended. */
    @JSProperty
    public abstract String getUrl();

    /** Empty if there is none, or if another origin does not expose it. */
    @JSBody(params = "name", script = "var value = this.headers.get(name); return value || '';")
    public native String header(String name);

    public abstract JsPromise<ArrayBuffer> arrayBuffer();

    public abstract JsPromise<LocalFile> blob();

    /** The first bytes to arrive. The body stays to be read. */
    @JSBody(
            script = "var reader = this.clone().body.getReader();"
                    + "return reader.read().then(function (r) { reader.cancel(); return new Int8Array(r.value); });")
    public native JsPromise<Int8Array> peek();

    /** Drops the body unread. */
    @JSBody(script = "if (this.body) this.body.cancel();")
    public native void cancel();

    /** A response with its whole body. */
    @JSClass(transparent = true)
    public abstract static class Finished implements JSObject {

        private Finished() {}

        @JSProperty
        public abstract int getStatus();

        @JSProperty("responseURL")
        public abstract String getUrl();

        @JSProperty
        public abstract ArrayBuffer getResponse();

        /** Takes a name in lower case. It looks first, since asking for a hidden header logs an error. */
        @JSBody(
                params = "name",
                script = "var shown = this.getAllResponseHeaders().includes(name + ':');"
                        + "return shown ? this.getResponseHeader(name) : '';")
        public native String header(String name);
    }
}
