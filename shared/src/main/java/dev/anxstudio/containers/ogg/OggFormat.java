package dev.anxstudio.containers.ogg;

import dev.anxstudio.containers.format.ContainerFormat;
import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.ogg.ChainReader;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.mux.OggMuxer;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ogg, and Annodex, which is Ogg with Skeleton and CMML. {@code annodex.Recording} reads the annotations, and writes
 * Annodex.
 */
public final class OggFormat implements ContainerFormat {
    @Override
    public List<FileType> fileTypes() {
        return List.of(
                new FileType("anx", "application/annodex", true),
                new FileType("axv", "video/annodex", true),
                new FileType("axa", "audio/annodex", true),
                new FileType("ogv", "video/ogg"),
                new FileType("ogg", "audio/ogg"),
                new FileType("oga", "audio/ogg"),
                new FileType("ogx", "application/ogg"),
                new FileType("opus", "audio/ogg"),
                new FileType("spx", "audio/ogg"));
    }

    @Override
    public boolean recognises(ByteSource source) {
        return ChainReader.recognises(source);
    }

    /**
     * Reads the headers of every link.
     *
     * @param fallbackRate the granule rate to assume for a codec that is neither known nor described
     */
    public static List<OggLink> open(ByteSource source, @Nullable Rational fallbackRate, Problems problems) {
        return ChainReader.open(source, fallbackRate, problems);
    }

    @Override
    public @Nullable Muxer muxer(String extension) {
        return OggMuxer.forExtension(extension);
    }
}
