package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.typedarrays.Float64Array;

/** Lists the time of each video frame on the file's own axis, in order. */
public final class ListFrames {
    public static final JobType<LocalFile, Empty, Float64Array> JOB = new JobType<>("frames");

    private ListFrames() {}
}
