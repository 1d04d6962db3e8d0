package dev.anxstudio.containers.matroska;

import dev.anxstudio.media.Payload;

/** A frame that waits in the order of the file until its decode time and its duration are known. */
final class PendingFrame {
    final int track;
    final long time;
    final boolean keyframe;
    final Payload stored;
    long decodeTime;
    long duration;
    boolean settled;

    PendingFrame(int track, long time, long duration, boolean keyframe, Payload stored) {
        this.track = track;
        this.time = time;
        this.decodeTime = time;
        this.duration = duration;
        this.keyframe = keyframe;
        this.stored = stored;
    }
}
