package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** A request whose body is read as it arrives, and which can be given up at any point. */
@JSClass(transparent = true)
public abstract class StreamedRequest implements JSObject {
    private StreamedRequest() {}

    @JSBody(script = "return {control: new AbortController()};")
    public static native StreamedRequest create();

    @JSBody(params = "url", script = "return fetch(url, {signal: this.control.signal, cache: 'no-store'});")
    public native JsPromise<FetchResponse> send(String url);

    /** The next bytes of the response's body; none at its end. */
    @JSBody(
            params = "response",
            script = "if (!this.reader) this.reader = response.body.getReader();"
                    + "return this.reader.read().then(function (r) { return new Int8Array(r.value); });")
    public native JsPromise<Int8Array> read(FetchResponse response);

    @JSBody(script = "this.control.abort();")
    public native void abort();
}
