package dev.anxstudio.containers.mp4;

import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.containers.format.UnchainedFormat;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import java.util.List;

/** MP4 and QuickTime. */
public final class Mp4Format implements UnchainedFormat {

    @Override
    public List<FileType> fileTypes() {
        return List.of(
                new FileType("mp4", "video/mp4"),
                new FileType("m4v", "video/mp4"),
                new FileType("mov", "video/quicktime"),
                new FileType("m4a", "audio/mp4"),
                new FileType("m4b", "audio/mp4"));
    }

    @Override
    public boolean recognises(ByteSource source) {
        byte[] head = source.readUpTo(0, 8);
        String[] firstBoxes = {"ftyp", "moov", "mdat", "wide", "free", "skip", "styp"};
        for (String type : firstBoxes) {
            // Text can have such a word as its second; a first box's size is not printable.
            if (ByteReader.matches(head, 4, type) && (head[0] == 0 || type.equals("mdat"))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Demuxer open(ByteSource source, Problems problems) {
        return new Mp4Demuxer(source, problems);
    }

    @Override
    public Muxer muxer(String extension) {
        return extension.equals("m4a") || extension.equals("m4b") ? Mp4Muxer.m4a() : Mp4Muxer.mp4();
    }
}
