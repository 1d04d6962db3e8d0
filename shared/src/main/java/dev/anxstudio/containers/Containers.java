package dev.anxstudio.containers;

import dev.anxstudio.containers.aiff.AiffFormat;
import dev.anxstudio.containers.flac.FlacFormat;
import dev.anxstudio.containers.format.ContainerFormat;
import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.containers.format.UnchainedFormat;
import dev.anxstudio.containers.matroska.MatroskaFormat;
import dev.anxstudio.containers.mp4.Mp4Format;
import dev.anxstudio.containers.mpegaudio.MpegAudioFormat;
import dev.anxstudio.containers.ogg.OggFormat;
import dev.anxstudio.containers.wav.WavFormat;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every container that is read or written. Lists of extensions and media types derive from this one. */
public final class Containers {
    /** In order of recognition. MPEG audio is last: it has no magic number, and its frames occur inside the others. */
    private static final List<ContainerFormat> ALL = List.of(
            new OggFormat(),
            new Mp4Format(),
            new MatroskaFormat(),
            new FlacFormat(),
            new WavFormat(),
            new AiffFormat(),
            new UnsupportedFormat(),
            new MpegAudioFormat());

    private Containers() {}

    /**
     * Whether the source is audio or video, by its content. That includes kinds that are refused by name, such as AVI.
     */
    public static boolean recognises(ByteSource source) {
        return find(source) != null;
    }

    /**
     * The container of a source, by its content.
     *
     * @throws InputException if it is not audio or video
     */
    public static ContainerFormat formatOf(ByteSource source) {
        ContainerFormat format = find(source);
        if (format == null) {
            throw InputException.unsupported(Location.NONE, "this is not a known kind of audio or video file");
        }
        return format;
    }

    /**
     * Opens a source in any container but Ogg, whose links {@link OggFormat#open} reads.
     *
     * @throws InputException if it cannot be carried; where ffmpeg could mend that, the message has the command
     */
    public static Demuxer open(ByteSource source, Problems problems) {
        if (formatOf(source) instanceof UnchainedFormat format) {
            return format.open(source, problems);
        }
        throw InputException.unsupported(Location.NONE, "an Ogg file is read link by link");
    }

    /** The file types of all containers, Annodex first. */
    public static List<FileType> fileTypes() {
        List<FileType> types = new ArrayList<>();
        for (ContainerFormat format : ALL) {
            types.addAll(format.fileTypes());
        }
        return types;
    }

    /** The file type for an extension, in lower case and without its dot; null if it is no container's. */
    public static @Nullable FileType fileType(String extension) {
        for (FileType type : fileTypes()) {
            if (type.extension().equals(extension)) {
                return type;
            }
        }
        return null;
    }

    /** Whether an extension, in lower case and without its dot, is one of Annodex's. */
    public static boolean isAnnodex(String extension) {
        FileType type = fileType(extension);
        return type != null && type.annodex();
    }

    /** The muxer for an extension, in lower case and without its dot; null if there is none. */
    public static @Nullable Muxer muxerFor(String extension) {
        for (ContainerFormat format : ALL) {
            for (FileType type : format.fileTypes()) {
                if (type.extension().equals(extension)) {
                    return format.muxer(extension);
                }
            }
        }
        return null;
    }

    private static @Nullable ContainerFormat find(ByteSource source) {
        for (ContainerFormat format : ALL) {
            if (format.recognises(source)) {
                return format;
            }
        }
        return null;
    }
}
