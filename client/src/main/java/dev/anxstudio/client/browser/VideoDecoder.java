package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Int8Array;

/** The {@code VideoDecoder} of WebCodecs, which needs HTTPS or localhost. */
@JSClass(transparent = true)
public abstract class VideoDecoder implements JSObject {
    private VideoDecoder() {}

    @JSBody(script = "return 'VideoDecoder' in self;")
    public static native boolean isSupported();

    /** The answer has the flag {@code supported}. */
    @JSBody(params = "config", script = "return VideoDecoder.isConfigSupported(config);")
    public static native JsPromise<PlainObject> check(PlainObject config);

    /** Frames come out in the order in which they are shown. A decoder is closed by its first error. */
    @JSBody(
            params = {"output", "error"},
            script = "return new VideoDecoder({output: output, error: error});")
    public static native VideoDecoder create(
            JsPromise.Callback<VideoFrame> output, JsPromise.Callback<PlainObject> error);

    public abstract void configure(PlainObject config);

    /** False if it refuses the packet, as it does a first one that it cannot start from. */
    @JSBody(
            params = {"key", "seconds", "bytes"},
            script = "try { this.decode(new EncodedVideoChunk("
                    + "{type: key ? 'key' : 'delta', timestamp: Math.round(seconds * 1e6), data: bytes}));"
                    + " return true; } catch (refusal) { return false; }")
    public native boolean offer(boolean key, double seconds, Int8Array bytes);

    @JSProperty
    public abstract int getDecodeQueueSize();

    @JSProperty("ondequeue")
    public abstract void onDequeue(JsPromise.Callback<PlainObject> listener);

    public abstract JsPromise<JSObject> flush();

    @JSBody(script = "if (this.state !== 'closed') this.close();")
    public native void release();
}
