package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int8Array;

/** Decodes a short stretch of a file's sound. A worker serves one file, and keeps it open between requests. */
public final class ReadStretch {
    public static final JobType<Request, Empty, Samples> SAMPLES = new JobType<>("samples");

    /** The reply has a level for each cell, in {@link #SPECTROGRAM_ROWS} rows. */
    public static final JobType<SpectrogramRequest, Empty, Int8Array> SPECTROGRAM = new JobType<>("spectrogram");

    public static final int SPECTROGRAM_ROWS = 256;
    public static final int ALL_CHANNELS = -1;

    private ReadStretch() {}

    /** Times count from the file's start. */
    @JSClass(transparent = true)
    public abstract static class Request implements JSObject {
        private Request() {}

        @JSBody(
                params = {"file", "from", "to", "channel", "rows"},
                script = "return {file: file, from: from, to: to, channel: channel, rows: rows};")
        public static native Request of(LocalFile file, double from, double to, int channel, int rows);

        @JSProperty
        public abstract LocalFile getFile();

        @JSProperty
        public abstract double getFrom();

        @JSProperty
        public abstract double getTo();

        /** The only one that is wanted, or {@link #ALL_CHANNELS}. */
        @JSProperty
        public abstract int getChannel();

        /** How many rows of samples to give. The last is the mean of the channels that are left. */
        @JSProperty
        public abstract int getRows();
    }

    /** Rows of samples, the first of which sound at {@code start}. There are none if the stretch has no sound. */
    @JSClass(transparent = true)
    public abstract static class Samples implements JSObject {
        private Samples() {}

        @JSBody(
                params = {"start", "rate", "rows"},
                script = "return {start: start, rate: rate, rows: rows};")
        public static native Samples of(double start, double rate, JSArray<Float32Array> rows);

        @JSProperty
        public abstract double getStart();

        @JSProperty
        public abstract double getRate();

        @JSProperty
        public abstract JSArray<Float32Array> getRows();
    }

    /** A stretch, with the numbers of its picture. */
    @JSClass(transparent = true)
    public abstract static class SpectrogramRequest implements JSObject {
        private SpectrogramRequest() {}

        @JSBody(
                params = {"stretch", "columns", "seconds", "low", "high", "range"},
                script =
                        "return {stretch: stretch, columns: columns, window: seconds, low: low, high: high, range: range};")
        public static native SpectrogramRequest of(
                Request stretch, int columns, double seconds, double low, double high, double range);

        @JSProperty
        public abstract Request getStretch();

        @JSProperty
        public abstract int getColumns();

        @JSProperty
        public abstract double getWindow();

        @JSProperty
        public abstract double getLow();

        @JSProperty
        public abstract double getHigh();

        @JSProperty
        public abstract double getRange();
    }
}
