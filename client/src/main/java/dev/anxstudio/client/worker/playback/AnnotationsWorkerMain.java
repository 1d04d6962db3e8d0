package dev.anxstudio.client.worker.playback;

import dev.anxstudio.client.worker.JobDispatcher;
import dev.anxstudio.client.worker.jobs.ReadAnnotations;

/**
 * The entry point of {@code anx-notes.js}, whose one job is to read annotations.
 * It is a separate script so that the first picture does not wait for the annotation formats to load.
 */
public final class AnnotationsWorkerMain {
    private AnnotationsWorkerMain() {}

    public static void main(String[] args) {
        new JobDispatcher()
                .on(ReadAnnotations.JOB, (location, context) -> AnnotationsJob.read(location))
                .listen();
    }
}
