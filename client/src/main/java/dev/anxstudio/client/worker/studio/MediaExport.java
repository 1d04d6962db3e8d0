package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.embedded.HeadTags;
import dev.anxstudio.containers.Containers;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.zip.ZipWriter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Excerpt;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mux.OggMuxer;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Writes a project's media in a container other than Annodex, and finds which containers can hold it. */
final class MediaExport {
    /** The most widely played first. */
    private static final List<String> PICTURE = List.of("mp4", "mov", "webm", "mkv", "ogv");

    private static final List<String> SOUND = List.of("mp3", "wav", "flac", "m4a", "opus", "oga", "aac");
    private static final List<String> ALSO_FOR_SOUND = List.of("ogg", "webm", "mka", "mp4", "mov");
    private static final Interval FIRST_SECOND = new Interval(Rational.ZERO, Rational.of(1));
    private static final ByteSink NOWHERE = (bytes, offset, count) -> {};

    private final Document document;
    private final Function<String, ByteSource> open;
    private final Problems problems;

    MediaExport(Document document, Function<String, ByteSource> open, Problems problems) {
        Map<String, ByteSource> opened = new HashMap<>();
        this.document = document;
        this.open = src -> opened.computeIfAbsent(src, open);
        this.problems = problems;
    }

    /** Writes one file, or a ZIP archive if the stretches have names. One that has no media is left out of it. */
    void write(String extension, List<String> tracks, List<MediaJobs.Stretch> stretches, ByteSink sink) {
        Muxer muxer = Objects.requireNonNull(Containers.muxerFor(extension));
        if (stretches.isEmpty() || stretches.get(0).name().isEmpty()) {
            Interval interval =
                    stretches.isEmpty() ? Interval.ALL : stretches.get(0).interval();
            Annodex.export(
                    HeadTags.titled(document, document.head().title().text()),
                    tracks,
                    open,
                    muxer,
                    interval,
                    sink,
                    problems);
            return;
        }
        ZipWriter zip = new ZipWriter(sink);
        for (MediaJobs.Stretch clip : stretches) {
            Document titled = HeadTags.titled(document, clip.title());
            try {
                zip.add(
                        clip.name(),
                        entry -> Annodex.export(titled, tracks, open, muxer, clip.interval(), entry, problems));
            } catch (InputException e) {
                if (e.kind() != InputException.Kind.NOT_FOUND) {
                    throw e;
                }
                problems.warn(Location.NONE, clip.name() + " is left out: " + e.reason());
            }
        }
        zip.finish();
    }

    /** Only a muxer knows which codecs it takes, so each is tried on a second of the media. */
    List<String> formats(Interval interval) {
        List<String> fitting = new ArrayList<>();
        Muxer trial = (media, sink, ignored) -> fitting.addAll(formats(media));
        Document bare = Document.EMPTY.withStream(document.stream());
        try {
            Annodex.export(bare, open, trial, interval, NOWHERE, problems);
        } catch (InputException e) {
            if (e.kind() != InputException.Kind.UNSUPPORTED) {
                throw e;
            }
            // Only Ogg holds recordings that follow one another.
            Rational start = interval.start().max(document.timeline().basetime());
            Annodex.export(bare, open, trial, FIRST_SECOND.shifted(start), NOWHERE, problems);
            fitting.removeIf(extension -> !(Containers.muxerFor(extension) instanceof OggMuxer));
        }
        return fitting;
    }

    private static List<String> formats(Demuxer media) {
        boolean video = false;
        for (Track track : media.tracks()) {
            video |= track.codec().isVideo();
        }
        List<String> extensions = new ArrayList<>(video ? PICTURE : SOUND);
        extensions.addAll(video ? SOUND : ALSO_FOR_SOUND);
        extensions.removeIf(extension -> !fits(media, extension));
        return extensions;
    }

    private static boolean fits(Demuxer media, String extension) {
        try {
            Objects.requireNonNull(Containers.muxerFor(extension))
                    .write(Excerpt.of(media, FIRST_SECOND), NOWHERE, new Problems());
            return true;
        } catch (InputException misfit) {
            return false;
        }
    }
}
