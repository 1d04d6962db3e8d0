package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.typedarrays.Int8Array;

/** Decodes a stretch of a file's sound, and reports the lowest and highest sample of each window of every channel. A worker serves one file. */
public final class MeasureWaveform {
    public static final JobType<ReadStretch.Request, ChannelPairs<Int8Array>, Empty> JOB = new JobType<>("waveform");

    /** Further channels are measured together with the last of these. */
    public static final int MAX_CHANNELS = 8;

    private MeasureWaveform() {}
}
