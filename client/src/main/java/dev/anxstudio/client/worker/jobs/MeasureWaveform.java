package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Int8Array;

/** Decodes a file's sound, and reports its peaks as they are measured. */
public final class MeasureWaveform {
    public static final JobType<LocalFile, Peaks, Empty> JOB = new JobType<>("waveform");

    private MeasureWaveform() {}

    /** Consecutive peaks. */
    @JSClass(transparent = true)
    public abstract static class Peaks implements JSObject {
        private Peaks() {}

        @JSBody(
                params = {"first", "pairs"},
                script = "return {first: first, pairs: pairs};")
        public static native Peaks of(int first, Int8Array pairs);

        /** The index of the first, counted from the file's start. */
        @JSProperty
        public abstract int getFirst();

        /** The lowest and highest sample of each. */
        @JSProperty
        public abstract Int8Array getPairs();
    }
}
