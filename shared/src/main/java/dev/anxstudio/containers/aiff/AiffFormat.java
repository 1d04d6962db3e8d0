package dev.anxstudio.containers.aiff;

import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.containers.format.UnchainedFormat;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** AIFF, and AIFF-C that holds PCM or G.711. */
public final class AiffFormat implements UnchainedFormat {
    @Override
    public List<FileType> fileTypes() {
        return List.of();
    }

    @Override
    public boolean recognises(ByteSource source) {
        byte[] head = source.readUpTo(0, 12);
        return ByteReader.matches(head, 0, "FORM")
                && (ByteReader.matches(head, 8, "AIFF") || ByteReader.matches(head, 8, "AIFC"));
    }

    @Override
    public Demuxer open(ByteSource source, Problems problems) {
        return new AiffReader(source, problems).read();
    }

    @Override
    public @Nullable Muxer muxer(String extension) {
        return null;
    }
}
