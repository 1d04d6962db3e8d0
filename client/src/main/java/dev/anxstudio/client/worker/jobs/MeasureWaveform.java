package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.typedarrays.Int8Array;

/** Decodes a file's sound, and reports the lowest and highest sample of each window as they are measured. */
public final class MeasureWaveform {
    public static final JobType<LocalFile, ChannelPairs<Int8Array>, Empty> JOB = new JobType<>("waveform");

    /** Further channels are measured together with the last of these. */
    public static final int MAX_CHANNELS = 8;

    private MeasureWaveform() {}
}
