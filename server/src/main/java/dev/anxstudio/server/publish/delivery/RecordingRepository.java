package dev.anxstudio.server.publish.delivery;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A place where public recordings are kept, and the first segment of their addresses. */
public interface RecordingRepository {

    /** The first segment of the addresses: {@code p} or {@code media}. */
    String prefix();

    /**
     * The recording with a name; null if there is none.
     *
     * @param extension of the address that was asked for, which may decide among files of one name; may be empty
     */
    @Nullable
    PublishedRecording find(String name, String extension);

    /** A file that can be served as it is; null if there is none of that name. */
    default @Nullable Path file(String name) {
        return null;
    }
}
