package dev.anxstudio.containers.mpegaudio;

import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.containers.format.UnchainedFormat;
import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import java.util.ArrayList;
import java.util.List;

/** MP3, and AAC in ADTS. A file that has an ID3 tag and no frames counts as a damaged MP3. */
public final class MpegAudioFormat implements UnchainedFormat {
    @Override
    public List<FileType> fileTypes() {
        return List.of(new FileType("mp3", "audio/mpeg"), new FileType("aac", "audio/aac"));
    }

    @Override
    public boolean recognises(ByteSource source) {
        return FrameSyntax.ADTS.firstFrame(source) >= 0
                || FrameSyntax.MP3.firstFrame(source) >= 0
                || Id3.skip(source, 0) > 0;
    }

    @Override
    public Demuxer open(ByteSource source, Problems problems) {
        return FrameSyntax.first(source) == FrameSyntax.ADTS
                ? new AdtsDemuxer(source, problems)
                : new Mp3Demuxer(source, problems);
    }

    @Override
    public List<Demuxer> openAll(ByteSource source, Problems problems) {
        List<Demuxer> streams = new ArrayList<>();
        for (ByteSource stream : JoinedStreams.split(source)) {
            streams.add(open(stream, problems));
        }
        return streams;
    }

    @Override
    public Muxer muxer(String extension) {
        return extension.equals("aac") ? new AdtsMuxer() : new Mp3Muxer();
    }
}
