package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Float32Array;

/** Decodes a file's sound, and reports how likely each short window of it is to be speech. */
public final class DetectSpeech {
    public static final JobType<Request, Scores, Empty> JOB = new JobType<>("speech");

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

    /** Consecutive windows of one channel. */
    @JSClass(transparent = true)
    public abstract static class Scores implements JSObject {
        private Scores() {}

        @JSBody(
                params = {"channel", "channels", "first", "pairs"},
                script = "return {channel: channel, channels: channels, first: first, pairs: pairs};")
        public static native Scores of(int channel, int channels, int first, Float32Array pairs);

        @JSProperty
        public abstract int getChannel();

        /** How many the file has, mixed or not. */
        @JSProperty
        public abstract int getChannels();

        /** The index of the first, counted from the file's start. */
        @JSProperty
        public abstract int getFirst();

        /** The probability and the mean square of each. */
        @JSProperty
        public abstract Float32Array getPairs();
    }
}
