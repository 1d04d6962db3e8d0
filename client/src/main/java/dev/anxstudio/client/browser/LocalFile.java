package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.websocket.WebSocket;

/** A {@code File} or {@code Blob}. TeaVM's own binding has 32-bit sizes, which recordings outgrow. */
@JSClass(transparent = true)
public abstract class LocalFile implements JSObject {
    private LocalFile() {}

    /** A file made of strings, typed arrays and blobs. */
    @JSBody(
            params = {"parts", "name", "type"},
            script = "return new File(parts, name, {type: type});")
    public static native LocalFile of(JSArray<JSObject> parts, String name, String type);

    /** A file of one string, typed array or blob. */
    public static LocalFile holding(JSObject content, String name, String type) {
        JSArray<JSObject> parts = new JSArray<>();
        parts.push(content);
        return of(parts, name, type);
    }

    @JSBody(params = "url", script = "URL.revokeObjectURL(url);")
    public static native void revokeUrl(String url);

    @JSProperty
    public abstract String getName();

    @JSProperty
    public abstract double getSize();

    public abstract LocalFile slice(double start, double end);

    public abstract JsPromise<ArrayBuffer> arrayBuffer();

    /** Whether two buffers hold the same bytes. */
    @JSBody(
            params = {"one", "other"},
            script = "return indexedDB.cmp(one, other) === 0;")
    public static native boolean same(ArrayBuffer one, ArrayBuffer other);

    /** A {@code blob:} URL, valid until {@link #revokeUrl}. */
    @JSBody(script = "return URL.createObjectURL(this);")
    public native String createUrl();

    /** Sends it as one binary message. */
    @JSBody(params = "socket", script = "socket.send(this);")
    public native void sendOn(WebSocket socket);

    /** Blocks, so it exists only in workers. */
    @JSBody(script = "return new FileReaderSync().readAsArrayBuffer(this);")
    public native ArrayBuffer readNow();
}
