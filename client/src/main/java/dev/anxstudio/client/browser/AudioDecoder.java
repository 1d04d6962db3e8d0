package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int8Array;

/** The {@code AudioDecoder} of WebCodecs, which needs HTTPS or localhost. */
@JSClass(transparent = true)
public abstract class AudioDecoder implements JSObject {
    private AudioDecoder() {}

    /** WebKitGTK's crashes the page, which no test for a feature can tell, so it is known by its name. */
    @JSBody(
            script = "var webKitOnLinux = /Linux.*AppleWebKit.60/.test(navigator.userAgent);"
                    + "return 'AudioDecoder' in self && !webKitOnLinux;")
    public static native boolean isSupported();

    /** The answer has the flag {@code supported}. */
    @JSBody(params = "config", script = "return AudioDecoder.isConfigSupported(config);")
    public static native JsPromise<PlainObject> check(PlainObject config);

    /** A decoder is closed by its first error. */
    @JSBody(
            params = {"output", "error"},
            script = "return new AudioDecoder({output: output, error: error});")
    public static native AudioDecoder create(JsPromise.Callback<Sound> output, JsPromise.Callback<PlainObject> error);

    public abstract void configure(PlainObject config);

    @JSBody(
            params = {"microseconds", "bytes"},
            script = "this.decode(new EncodedAudioChunk({type: 'key', timestamp: microseconds, data: bytes}));")
    public native void decode(double microseconds, Int8Array bytes);

    @JSProperty
    public abstract int getDecodeQueueSize();

    @JSProperty("ondequeue")
    public abstract void onDequeue(JsPromise.Callback<PlainObject> listener);

    public abstract JsPromise<JSObject> flush();

    public abstract void close();

    /** Decoded {@code AudioData}. */
    public interface Sound extends JSObject {
        @JSProperty
        int getNumberOfFrames();

        @JSProperty
        int getNumberOfChannels();

        @JSProperty
        double getSampleRate();

        /** The options name the {@code planeIndex} and the {@code format}. */
        void copyTo(Float32Array into, PlainObject options);

        void close();
    }
}
