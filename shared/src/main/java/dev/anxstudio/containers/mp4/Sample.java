package dev.anxstudio.containers.mp4;

import org.jspecify.annotations.Nullable;

/** One sample, or a run of PCM frames, as the tables give it: its times are those of the media, before any edit. */
record Sample(long position, int size, long decodeTime, long duration, int compositionOffset, boolean keyframe) {

    long presentationTime() {
        return decodeTime + compositionOffset;
    }

    /** One pass over a track's samples, in decoding order. */
    interface Reader {
        @Nullable
        Sample next();
    }
}
