package dev.anxstudio.containers.format;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.media.Muxer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes a container: its file types, how it is recognised, and its writers. {@link UnchainedFormat} adds the
 * reader. An implementation makes each of these in its method, not in a field: TeaVM links only methods that are
 * called, so a script that only reads gets no muxer.
 */
public interface ContainerFormat {

    List<FileType> fileTypes();

    /** Whether the source is in this container, by its content. */
    boolean recognises(ByteSource source);

    /** The writer for the extension of one of its {@link #fileTypes}; null if media alone does not make such a file. */
    @Nullable
    Muxer muxer(String extension);
}
