package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Track;
import dev.anxstudio.smil.PictureSize;
import dev.anxstudio.smil.SmilResources;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.time.Rational;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens the files that a SMIL presentation refers to, relative to its folder. */
final class SmilFiles implements SmilResources {
    private static final int MAX_EMBEDDED_BYTES = 2 << 20;

    private final Path folder;
    private final MediaFinder finder;
    private final boolean download;
    private final Problems problems;

    /** Without {@code download}, what is on the Web counts as missing: looking at a file should contact no one. */
    SmilFiles(Path folder, MediaFinder finder, boolean download, Problems problems) {
        this.folder = folder;
        this.finder = finder;
        this.download = download;
        this.problems = problems;
    }

    @Override
    public @Nullable Rational length(String src) {
        return read(src, source -> Recording.open(source, problems.inFile(src)).duration());
    }

    @Override
    public byte @Nullable [] content(String src) {
        return read(src, source -> {
            TextDecoder.requireWithinLimit(source.length());
            return source.read(0, (int) source.length());
        });
    }

    @Override
    public @Nullable PictureSize size(String src) {
        return read(src, source -> {
            PictureSize image = PictureSize.ofImage(source.readUpTo(0, MAX_EMBEDDED_BYTES));
            return image == null ? videoSize(Recording.open(source, new Problems())) : image;
        });
    }

    private static @Nullable PictureSize videoSize(Recording recording) {
        List<Track> tracks = recording.parts().get(0).media().tracks();
        int index = Track.defaultIndex(tracks, true);
        return index >= 0 && tracks.get(index).format() instanceof Track.Video video
                ? new PictureSize(video.shownWidth(), video.shownHeight())
                : null;
    }

    void reportMissing(List<String> images) {
        for (String src : images) {
            if (!WebDownload.isWebAddress(src) && !finder.exists(folder, src)) {
                problems.warn(Location.NONE, "the image " + Strings.quote(src) + " is missing");
            }
        }
    }

    /** A {@code data:} URI for an image; the address as it is if that cannot be made. */
    String embedded(String src) {
        String type = URLConnection.guessContentTypeFromName(Ascii.lower(src).replaceFirst("[?#].*", ""));
        if (src.startsWith("data:") || type == null || !type.startsWith("image/")) {
            return src;
        }
        String uri = read(src, source -> {
            if (source.length() > MAX_EMBEDDED_BYTES) {
                throw InputException.overLimit(
                        Location.NONE, "an image can be packed up to " + (MAX_EMBEDDED_BYTES >> 20) + " MiB");
            }
            return "data:" + type + ";base64,"
                    + Base64.getEncoder().encodeToString(source.read(0, (int) source.length()));
        });
        return uri == null ? src : uri;
    }

    /** Null if the file is not there, which the schedule reports, or cannot be used, whose cause is reported here. */
    private <T> @Nullable T read(String src, Function<ByteSource, @Nullable T> reading) {
        if (WebDownload.isWebAddress(src) && !download) {
            problems.warn(Location.NONE, "media on the Web is fetched only by 'anx build'");
            return null;
        } else if (!WebDownload.isWebAddress(src) && !finder.exists(folder, src)) {
            return null;
        }
        try {
            return reading.apply(finder.open(folder, src));
        } catch (InputException unusable) {
            problems.inFile(src).warn(unusable.location(), unusable.reason());
            return null;
        }
    }
}
