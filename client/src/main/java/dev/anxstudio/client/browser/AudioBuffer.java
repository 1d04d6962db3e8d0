package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int8Array;

/** A whole file's sound, as Web Audio decodes it. Workers have no Web Audio. */
@JSClass(transparent = true)
public abstract class AudioBuffer implements JSObject {
    private AudioBuffer() {}

    /** Resamples to a rate between 8 and 96 kHz. */
    @JSBody(
            params = {"file", "rate"},
            script = "return Promise.resolve().then(function () {"
                    + " return new OfflineAudioContext(1, 1, rate).decodeAudioData(file.slice().buffer); });")
    public static native JsPromise<AudioBuffer> decode(Int8Array file, int rate);

    @JSBody(
            script = "var rows = [];"
                    + "for (var i = 0; i < this.numberOfChannels; i++) rows.push(this.getChannelData(i));"
                    + "return rows;")
    public native JSArray<Float32Array> channels();
}
