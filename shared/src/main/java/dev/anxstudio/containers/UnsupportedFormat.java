package dev.anxstudio.containers;

import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.containers.format.UnchainedFormat;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.Omissions;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Any {@link ForeignFormat}: it is recognised as media, and refused by name. */
final class UnsupportedFormat implements UnchainedFormat {
    @Override
    public List<FileType> fileTypes() {
        return List.of();
    }

    @Override
    public boolean recognises(ByteSource source) {
        return ForeignFormat.of(source) != null;
    }

    @Override
    public Demuxer open(ByteSource source, Problems problems) {
        ForeignFormat foreign = Objects.requireNonNull(ForeignFormat.of(source));
        throw Omissions.refusal(foreign.name(), ForeignTracks.command(foreign, source, problems.file()));
    }

    @Override
    public @Nullable Muxer muxer(String extension) {
        return null;
    }
}
