package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Float32Array;

/** Decodes a file's sound, and reports for each short window how likely it is to be speech, and its mean square. */
public final class DetectSpeech {
    public static final JobType<Request, ChannelPairs<Float32Array>, Empty> JOB = new JobType<>("speech");

    /** The model's own: 512 samples at 16 kHz. */
    public static final double WINDOW_SECONDS = 0.032;

    private DetectSpeech() {}

    /** What to listen to. */
    @JSClass(transparent = true)
    public abstract static class Request implements JSObject {
        private Request() {}

        @JSBody(
                params = {"file", "folder", "separate"},
                script = "return {file: file, folder: folder, separate: separate};")
        public static native Request of(LocalFile file, String folder, boolean separate);

        @JSProperty
        public abstract LocalFile getFile();

        /** The URL of the folder with the model and its runtime. */
        @JSProperty
        public abstract String getFolder();

        /** Whether each channel is judged by itself. Otherwise their mix is, as channel 0. */
        @JSProperty
        public abstract boolean isSeparate();
    }
}
