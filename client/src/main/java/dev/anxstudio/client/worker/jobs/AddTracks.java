package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;

/**
 * Adds the files of {@code <track>} elements to a display model. The request has the {@code model} and the {@code
 * tracks} as JSON, each track with its element's attributes; the reply has the new {@code model}.
 */
public final class AddTracks {
    public static final JobType<PlainObject, Empty, PlainObject> JOB = new JobType<>("tracks");

    private AddTracks() {}
}
