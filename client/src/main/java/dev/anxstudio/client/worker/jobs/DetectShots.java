package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Float64Array;

/** Decodes a file's picture, and reports where a shot may begin. The reply is the last report. */
public final class DetectShots {
    public static final JobType<LocalFile, Report, Report> JOB = new JobType<>("shots");

    private DetectShots() {}

    /** What has been found since the report before. Times are on the file's own axis. */
    @JSClass(transparent = true)
    public abstract static class Report implements JSObject {
        private Report() {}

        @JSBody(
                params = {"reached", "pairs", "lost"},
                script = "return {reached: reached, pairs: pairs, lost: lost};")
        public static native Report of(double reached, Float64Array pairs, int lost);

        @JSProperty
        public abstract double getReached();

        /** The time and the strength of each. */
        @JSProperty
        public abstract Float64Array getPairs();

        /** How many frames could not be decoded so far. */
        @JSProperty
        public abstract int getLost();
    }
}
