package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.registry.FormatRegistry;
import dev.anxstudio.client.browser.Promise;

/** The entry point of {@code anx-formats.js}, which reads annotations in every format and from every container. */
public final class FormatsWorkerMain {
    private FormatsWorkerMain() {}

    public static void main(String[] args) {
        AnnotationsJob.listen(input -> Recording.recognises(input.bytes())
                ? AnnotationsJob.withClipsFetched(input, Recording::open).map(Recording::documentWithoutSubtitles)
                : Promise.done(FormatRegistry.recogniser().read(AnnotationsJob.textFile(input))));
    }
}
