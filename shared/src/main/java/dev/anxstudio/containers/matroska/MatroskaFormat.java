package dev.anxstudio.containers.matroska;

import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.containers.format.UnchainedFormat;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import java.util.List;

/** Matroska and WebM. */
public final class MatroskaFormat implements UnchainedFormat {
    @Override
    public List<FileType> fileTypes() {
        return List.of(
                new FileType("webm", "video/webm"),
                new FileType("mkv", "video/x-matroska"),
                new FileType("mka", "audio/x-matroska"));
    }

    @Override
    public boolean recognises(ByteSource source) {
        byte[] head = source.readUpTo(0, 4);
        return ByteReader.matches(head, 0, "\032E\337\243");
    }

    @Override
    public Demuxer open(ByteSource source, Problems problems) {
        return new MatroskaDemuxer(source, problems);
    }

    @Override
    public Muxer muxer(String extension) {
        return extension.equals("webm") ? MatroskaMuxer.webm() : MatroskaMuxer.matroska();
    }
}
