package dev.anxstudio.media;

import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.Problems;

/** Writes recordings in one container format. */
public interface Muxer {

    /**
     * Writes the tracks that fit, in one pass over the sink; it may read the packets more than once. What lies before
     * time 0 or after a track's end is marked as not to be shown, as exactly as the container allows.
     *
     * @param problems receives the tracks that are left out, and whatever else is lost
     * @throws dev.anxstudio.io.InputException before any output, if the codecs do not fit the container
     */
    void write(Demuxer media, ByteSink sink, Problems problems);

    /** Whether it writes the media's {@link Demuxer#textTracks}. */
    default boolean holdsSubtitles() {
        return false;
    }
}
