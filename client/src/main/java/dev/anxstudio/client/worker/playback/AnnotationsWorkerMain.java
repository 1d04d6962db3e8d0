package dev.anxstudio.client.worker.playback;

/**
 * The entry point of {@code anx-notes.js}, whose one job is to read the annotations in a {@code url} or {@code file}.
 * It is a script apart so that the first picture does not wait for the annotation formats to load.
 */
public final class AnnotationsWorkerMain {
    private AnnotationsWorkerMain() {}

    public static void main(String[] args) {
        Inbox.open(AnnotationsJob::read);
    }
}
