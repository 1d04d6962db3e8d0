package dev.anxstudio.containers;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.mp4.Mp4Demuxer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens and writes every container but Ogg. */
public final class Containers {
    private Containers() {}

    /** Whether the source is in one of these containers. */
    public static boolean recognises(ByteSource source) {
        return Mp4Demuxer.recognises(source.readUpTo(0, 16));
    }

    /** Opens a recording; {@code problems} also hears of what later readings of its packets find. */
    public static Demuxer open(ByteSource source, Problems problems) {
        if (!recognises(source)) {
            throw InputException.unsupported(Location.NONE, "this is not a known kind of audio or video file");
        }
        return new Mp4Demuxer(source, problems);
    }

    /** The muxer for a file name's extension, given without its dot; null if there is none. */
    public static @Nullable Muxer muxerFor(String extension) {
        return Map.<String, Muxer>of().get(extension);
    }
}
