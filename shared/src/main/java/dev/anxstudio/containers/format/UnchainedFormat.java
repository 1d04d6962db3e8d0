package dev.anxstudio.containers.format;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import java.util.List;

/** A container whose tracks stay the same throughout a file, so that one demuxer reads it. That is any but Ogg. */
public interface UnchainedFormat extends ContainerFormat {

    /**
     * Opens a source that it {@link #recognises}.
     *
     * @param problems receives what is left out, and the damage that later reads find
     * @throws dev.anxstudio.io.InputException if the media cannot be carried
     */
    Demuxer open(ByteSource source, Problems problems);

    /** As {@link #open}, for a format whose files can be joined end to end: a demuxer for each stream in turn. */
    default List<Demuxer> openAll(ByteSource source, Problems problems) {
        return List.of(open(source, problems));
    }
}
