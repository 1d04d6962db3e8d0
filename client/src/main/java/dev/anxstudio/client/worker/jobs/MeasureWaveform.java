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

    /** Further channels are measured together with the last of these. */
    public static final int MAX_CHANNELS = 8;

    private MeasureWaveform() {}

    /** Consecutive peaks of one channel. */
    @JSClass(transparent = true)
    public abstract static class Peaks implements JSObject {
        private Peaks() {}

        @JSBody(
                params = {"channel", "channels", "first", "pairs"},
                script = "return {channel: channel, channels: channels, first: first, pairs: pairs};")
        public static native Peaks of(int channel, int channels, int first, Int8Array pairs);

        @JSProperty
        public abstract int getChannel();

        /** How many the sound has. */
        @JSProperty
        public abstract int getChannels();

        /** The index of the first, counted from the file's start. */
        @JSProperty
        public abstract int getFirst();

        /** The lowest and highest sample of each. */
        @JSProperty
        public abstract Int8Array getPairs();
    }
}
