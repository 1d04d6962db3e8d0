package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float32Array;

/** Mixes the sound of streams, and keeps the last two thirds of a second of the mix for measuring. */
@JSClass(transparent = true)
public abstract class SoundMixer implements JSObject {
    /** How many samples {@link #readLatest} gives, the most that browsers allow. */
    public static final int KEPT_SAMPLES = 32_768;

    private SoundMixer() {}

    @JSBody(
            script = "var context = new AudioContext(); var analyser = context.createAnalyser();"
                    + " analyser.fftSize = 32768; var output = context.createMediaStreamDestination();"
                    + " analyser.connect(output);"
                    + " return {context: context, analyser: analyser, output: output, inputs: []};")
    public static native SoundMixer create();

    /** The stream must have sound. */
    @JSBody(
            params = "stream",
            script = "var input = this.context.createMediaStreamSource(stream); input.connect(this.analyser);"
                    + " this.inputs.push(input);")
    public native void add(MediaStream stream);

    @JSBody(script = "return this.output.stream;")
    public native MediaStream mix();

    @JSBody(script = "return this.context.sampleRate;")
    public native double sampleRate();

    /** Fills the array with the latest samples, in mono. */
    @JSBody(params = "samples", script = "this.analyser.getFloatTimeDomainData(samples);")
    public native void readLatest(Float32Array samples);

    @JSBody(script = "this.context.close();")
    public native void close();
}
