package dev.anxstudio.containers.flac;

import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.containers.format.UnchainedFormat;
import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.codec.Flac;
import java.util.List;

/** Native FLAC. */
public final class FlacFormat implements UnchainedFormat {
    @Override
    public List<FileType> fileTypes() {
        return List.of(new FileType("flac", "audio/flac"));
    }

    @Override
    public boolean recognises(ByteSource source) {
        return ByteReader.matches(source.readUpTo(Id3.skip(source, 0), Flac.MAGIC.length()), 0, Flac.MAGIC);
    }

    @Override
    public Demuxer open(ByteSource source, Problems problems) {
        return new FlacDemuxer(source, problems);
    }

    @Override
    public Muxer muxer(String extension) {
        return new FlacMuxer();
    }
}
