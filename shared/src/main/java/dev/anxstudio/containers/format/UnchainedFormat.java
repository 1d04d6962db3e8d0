package dev.anxstudio.containers.format;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;

/** A container whose tracks stay the same throughout a file, so that one demuxer reads it. That is any but Ogg. */
public interface UnchainedFormat extends ContainerFormat {

    /**
     * Opens a source that it {@link #recognises}.
     *
     * @param problems receives what is left out, and the damage that later reads find
     * @throws dev.anxstudio.io.InputException if the media cannot be carried
     */
    Demuxer open(ByteSource source, Problems problems);
}
