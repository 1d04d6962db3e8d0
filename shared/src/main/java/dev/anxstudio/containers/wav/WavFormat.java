package dev.anxstudio.containers.wav;

import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.containers.format.UnchainedFormat;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import java.util.List;

/** WAVE, RF64, and the big-endian RIFX. */
public final class WavFormat implements UnchainedFormat {
    @Override
    public List<FileType> fileTypes() {
        return List.of(new FileType("wav", "audio/wav"));
    }

    @Override
    public boolean recognises(ByteSource source) {
        byte[] head = source.readUpTo(0, 12);
        boolean riff = ByteReader.matches(head, 0, "RIFF")
                || ByteReader.matches(head, 0, "RF64")
                || ByteReader.matches(head, 0, "BW64")
                || ByteReader.matches(head, 0, "RIFX");
        return riff && ByteReader.matches(head, 8, "WAVE");
    }

    @Override
    public Demuxer open(ByteSource source, Problems problems) {
        return new WavDemuxer(source, problems);
    }

    @Override
    public Muxer muxer(String extension) {
        return new WavMuxer();
    }
}
