package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** Reads annotations for display, from a file of their own or from inside a recording. */
public final class ReadAnnotations {
    public static final JobType<FileLocation, Empty, Reply> JOB = new JobType<>("annotations");

    /** The name of the failure by which a script says that it lacks the file's reader. */
    public static final String OTHER_FORMAT = "OtherFormat";

    private ReadAnnotations() {}

    /** The annotations. */
    @JSClass(transparent = true)
    public abstract static class Reply implements JSObject {
        private Reply() {}

        @JSBody(
                params = {"model", "url"},
                script = "return {model: model, url: url};")
        public static native Reply of(String model, String url);

        /** The JSON of a {@code DisplayModel}. */
        @JSProperty
        public abstract String getModel();

        /** What its URIs are relative to. */
        @JSProperty
        public abstract String getUrl();
    }
}
