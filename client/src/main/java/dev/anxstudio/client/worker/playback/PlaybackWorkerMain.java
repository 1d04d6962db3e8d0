package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.JobDispatcher;
import dev.anxstudio.client.worker.jobs.DecodeTheora;
import dev.anxstudio.client.worker.jobs.OpenRecording;
import dev.anxstudio.client.worker.jobs.ReadChunk;

/** The entry point of {@code anx-worker.js}, which plays Annodex and Ogg. */
public final class PlaybackWorkerMain {
    private PlaybackWorkerMain() {}

    public static void main(String[] args) {
        listen(new RecordingJobs(Recording::openOgg, (track, own) -> ChunkEncoder.flacSilence()));
    }

    static void listen(RecordingJobs recording) {
        TheoraJobs theora = new TheoraJobs();
        new JobDispatcher()
                .on(OpenRecording.JOB, (request, context) -> recording.open(request))
                .on(ReadChunk.FIRST, (request, context) -> Promise.done(recording.first(request, context)))
                .on(ReadChunk.NEXT, (request, context) -> Promise.done(recording.next(context)))
                .on(DecodeTheora.CONFIGURE, (request, context) -> theora.configure(request))
                .on(DecodeTheora.DECODE, (request, context) -> Promise.done(theora.decode(request, context)))
                .listen();
    }
}
