package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;

/** Decodes one Theora stream to pixels for a canvas. */
public final class DecodeTheora {
    public static final JobType<Configuration, Empty, Empty> CONFIGURE = new JobType<>("theora");

    public static final JobType<Request, Empty, Picture> DECODE = new JobType<>("picture");

    private DecodeTheora() {}

    /** What the decoder needs before the first frame. */
    @JSClass(transparent = true)
    public abstract static class Configuration implements JSObject {
        private Configuration() {}

        @JSBody(
                params = {"script", "wasm", "headers"},
                script = "return {script: script, wasm: wasm, headers: headers};")
        public static native Configuration of(String script, String wasm, JSArray<Int8Array> headers);

        /** The URL of the decoder's script, from ogv.js. */
        @JSProperty
        public abstract String getScript();

        /** The URL of its WebAssembly. */
        @JSProperty
        public abstract String getWasm();

        @JSProperty
        public abstract JSArray<Int8Array> getHeaders();
    }

    /** A coded frame. */
    @JSClass(transparent = true)
    public abstract static class Frame implements JSObject {
        private Frame() {}

        @JSBody(
                params = {"start", "end", "key", "bytes"},
                script = "return {start: start, end: end, key: key, bytes: bytes};")
        public static native Frame of(double start, double end, boolean key, Int8Array bytes);

        @JSProperty
        public abstract double getStart();

        @JSProperty
        public abstract double getEnd();

        @JSProperty
        public abstract boolean isKey();

        @JSProperty
        public abstract Int8Array getBytes();
    }

    /** The next frame to decode. */
    @JSClass(transparent = true)
    public abstract static class Request implements JSObject {
        private Request() {}

        @JSBody(
                params = {"frame", "wanted"},
                script = "return {frame: frame, wanted: wanted};")
        public static native Request of(Frame frame, boolean wanted);

        @JSProperty
        public abstract Frame getFrame();

        /** False if it is decoded only for the frames that depend on it. */
        @JSProperty
        public abstract boolean isWanted();
    }

    /** A decoded frame. */
    @JSClass(transparent = true)
    public abstract static class Picture implements JSObject {
        private Picture() {}

        @JSBody(
                params = {"start", "pixels", "width"},
                script = "return {start: start, pixels: pixels, width: width};")
        public static native Picture of(double start, @Nullable ArrayBuffer pixels, int width);

        @JSProperty
        public abstract double getStart();

        /** Rows of RGBA; null if the picture was not wanted, or there is none. */
        @JSProperty
        public abstract @Nullable ArrayBuffer getPixels();

        @JSProperty
        public abstract int getWidth();
    }
}
