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

    /** What the model remembers before it has heard anything. */
    @JSBody(script = "return new self.ort.Tensor('float32', new Float32Array(256), [2, 1, 128]);")
    public static native JSObject firstState();

    /** Judges a window of 16 kHz sound. The answer has its {@code probability}, and the {@code state} for the next. */
    @JSBody(
            params = {"samples", "state"},
            script = "var Tensor = self.ort.Tensor;"
                    + " return this.run({input: new Tensor('float32', samples, [1, samples.length]), state: state,"
                    + " sr: new Tensor('int64', [16000], [])}).then(function (answer) {"
                    + " return {probability: answer.output.data[0], state: answer.stateN}; });")
    public native JsPromise<PlainObject> judge(Float32Array samples, JSObject state);
}
