package dev.anxstudio.client.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Int8Array;

/** The Theora decoder of ogv.js. Its methods take callbacks, but call them before they return. */
@JSClass(transparent = true)
public abstract class TheoraDecoder implements JSObject {

    /** In the player's folder, the path of its script and of its WebAssembly, less their extensions. */
    public static final String FILES = "ogv/ogv-decoder-video-theora-wasm";

    private TheoraDecoder() {}

    /** Loads it into a worker, given the URLs of its script and its WebAssembly. */
    @JSBody(
            params = {"script", "wasm"},
            script = "return Promise.resolve().then(function () {"
                    + " importScripts(script);"
                    + " return self.OGVDecoderVideoTheoraW({locateFile: function () { return wasm; }});"
                    + "});")
    public static native JsPromise<TheoraDecoder> load(String script, String wasm);

    @JSBody(script = "this.init(function () {});")
    public native void begin();

    @JSBody(params = "packet", script = "this.processHeader(packet, function () {});")
    public native void header(Int8Array packet);

    /** The decoder takes its headers to be complete only once it gets a packet that is not a header. */
    @JSBody(
            params = "packet",
            script = "if (!this.loadedMetadata) this.processHeader(packet, function () {});"
                    + "if (this.frameBuffer) this.recycleFrame(this.frameBuffer);"
                    + "this.processFrame(packet, function () {});")
    public native void decode(Int8Array packet);

    /** The latest picture. It is valid until the next packet. */
    @JSProperty
    public abstract @Nullable Frame getFrameBuffer();

    /** A decoded picture. */
    public interface Frame extends JSObject {
        /** The sizes of the planes, and the part to show: {@code width}, {@code chromaWidth}, {@code cropLeft}... */
        @JSProperty
        PlainObject getFormat();

        @JSProperty("y")
        Plane luma();

        @JSProperty("u")
        Plane blue();

        @JSProperty("v")
        Plane red();
    }

    /** One component of a picture, row after row. */
    @JSClass(transparent = true)
    public abstract static class Plane implements JSObject {

        private Plane() {}

        @JSBody(script = "return new Int8Array(this.bytes.buffer);")
        public native Int8Array samples();

        @JSProperty
        public abstract int getStride();
    }
}
