package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Float32Array;

/** Silero's model of voice activity, as a session of ONNX Runtime in a worker. */
@JSClass(transparent = true)
public abstract class SileroModel implements JSObject {
    private SileroModel() {}

    /** Starts the runtime in {@code folder}, with one thread: more would need an isolated origin. */
    @JSBody(
            params = {"folder", "weights"},
            script = "importScripts(folder + 'ort.wasm.min.js');"
                    + " self.ort.env.wasm.numThreads = 1;"
                    + " self.ort.env.wasm.wasmPaths = {mjs: folder + 'ort-wasm-simd-threaded.js',"
                    + " wasm: folder + 'ort-wasm-simd-threaded.wasm'};"
                    + " return self.ort.InferenceSession.create(weights);")
    public static native JsPromise<SileroModel> load(String folder, ArrayBuffer weights);

    /** What the model remembers of each of some streams before it has heard anything. */
    @JSBody(
            params = "streams",
            script = "return new self.ort.Tensor('float32', new Float32Array(256 * streams), [2, streams, 128]);")
    public static native JSObject firstState(int streams);

    /** Judges a window of 16 kHz sound from each stream. The answer has their {@code probabilities}, and the {@code state} for the next. */
    @JSBody(
            params = {"samples", "state"},
            script = "var Tensor = self.ort.Tensor; var streams = state.dims[1];"
                    + " return this.run({input: new Tensor('float32', samples, [streams, samples.length / streams]), state: state,"
                    + " sr: new Tensor('int64', [16000], [])}).then(function (answer) {"
                    + " return {probabilities: answer.output.data, state: answer.stateN}; });")
    public native JsPromise<PlainObject> judge(Float32Array samples, JSObject state);
}
