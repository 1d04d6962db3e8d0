package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annodex.Recording;

/** The entry point of {@code anx-containers.js}, which does for every container what {@code anx-worker.js} does for Ogg. */
public final class ContainersWorkerMain {
    private ContainersWorkerMain() {}

    public static void main(String[] args) {
        PlaybackWorkerMain.listen(new RecordingJobs(Recording::open, CodedSilence::of));
    }
}
