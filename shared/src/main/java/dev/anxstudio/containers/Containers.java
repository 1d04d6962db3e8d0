package dev.anxstudio.containers;

import dev.anxstudio.containers.flac.FlacDemuxer;
import dev.anxstudio.containers.flac.FlacMuxer;
import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.containers.matroska.MatroskaDemuxer;
import dev.anxstudio.containers.matroska.MatroskaMuxer;
import dev.anxstudio.containers.mp4.Mp4Demuxer;
import dev.anxstudio.containers.mp4.Mp4Muxer;
import dev.anxstudio.containers.mpegaudio.AdtsDemuxer;
import dev.anxstudio.containers.mpegaudio.AdtsMuxer;
import dev.anxstudio.containers.mpegaudio.Mp3Demuxer;
import dev.anxstudio.containers.mpegaudio.Mp3Muxer;
import dev.anxstudio.containers.wav.WavDemuxer;
import dev.anxstudio.containers.wav.WavMuxer;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.Omissions;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Opens and writes every container but Ogg. */
public final class Containers {
    private Containers() {}

    /**
     * Whether the source is audio or video, by its content. That includes kinds that {@link #open} refuses by name, such
     * as AVI.
     */
    public static boolean recognises(ByteSource source) {
        return opener(source) != null;
    }

    /**
     * Opens a recording.
     *
     * @param problems hears of what is left out, and of what later readings of the packets find
     * @throws InputException if it cannot be carried; where ffmpeg could mend that, the message has the command
     */
    public static Demuxer open(ByteSource source, Problems problems) {
        BiFunction<ByteSource, Problems, Demuxer> opener = opener(source);
        if (opener == null) {
            throw InputException.unsupported(Location.NONE, "this is not a known kind of audio or video file");
        }
        return opener.apply(source, problems);
    }

    /** The muxer for a file name's extension, in lower case and without its dot; null if there is none. */
    public static @Nullable Muxer muxerFor(String extension) {
        return switch (extension) {
            case "mp4", "m4v", "mov" -> Mp4Muxer.mp4();
            case "m4a", "m4b" -> Mp4Muxer.m4a();
            case "webm" -> MatroskaMuxer.webm();
            case "mkv", "mka" -> MatroskaMuxer.matroska();
            case "mp3" -> new Mp3Muxer();
            case "aac" -> new AdtsMuxer();
            case "flac" -> new FlacMuxer();
            case "wav" -> new WavMuxer();
            default -> null;
        };
    }

    /** MP3 and ADTS come last: they have no magic number, and their frames also occur inside the others. */
    private static @Nullable BiFunction<ByteSource, Problems, Demuxer> opener(ByteSource source) {
        byte[] head = source.readUpTo(0, ForeignFormat.HEAD_SIZE);
        if (Mp4Demuxer.recognises(head)) {
            return Mp4Demuxer::new;
        }
        if (MatroskaDemuxer.recognises(head)) {
            return MatroskaDemuxer::new;
        }
        if (WavDemuxer.recognises(head)) {
            return WavDemuxer::new;
        }
        if (FlacDemuxer.recognises(source)) {
            return FlacDemuxer::new;
        }
        ForeignFormat foreign = ForeignFormat.of(head);
        if (foreign != null) {
            return (refused, problems) -> {
                throw Omissions.refusal(foreign.name(), foreign.video(), problems);
            };
        }
        if (AdtsDemuxer.recognises(source)) {
            return AdtsDemuxer::new;
        }
        return Mp3Demuxer.recognises(source) || Id3.skip(source, 0) > 0 ? Mp3Demuxer::new : null;
    }
}
