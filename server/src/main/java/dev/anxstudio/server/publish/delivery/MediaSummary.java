package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What pages say about a recording's media.
 *
 * @param video null for sound alone
 * @param extensions the other media formats that its codecs fit, the most widely played first
 */
public record MediaSummary(Interval extent, Rational duration, Track.@Nullable Video video, List<String> extensions) {
    private static final List<String> VIDEO_FORMATS = List.of("mp4", "webm", "ogv", "mkv");
    private static final List<String> AUDIO_FORMATS = List.of("mp3", "m4a", "ogg", "webm", "flac", "wav");

    /** A chain of more links than this is not described link by link. */
    private static final int MAX_PARTS = 200;

    static MediaSummary of(Recording recording) {
        List<Part> parts = recording.parts();
        return of(recording, parts.subList(0, Math.min(2, parts.size())), recording.extent(), recording.duration());
    }

    /** One for each link of a chain. */
    public static List<MediaSummary> ofParts(Recording recording) {
        if (recording.parts().size() == 1 || recording.parts().size() > MAX_PARTS) {
            return List.of(of(recording));
        }
        List<MediaSummary> summaries = new ArrayList<>();
        for (Part part : recording.parts()) {
            Interval extent = part.extent();
            Rational end = extent.end();
            if (end != null && end.isAfter(extent.start())) {
                summaries.add(of(recording, List.of(part), extent, end.minus(extent.start())));
            }
        }
        return summaries;
    }

    private static MediaSummary of(Recording recording, List<Part> sampled, Interval extent, Rational duration) {
        Track.Video video = null;
        for (Part.StreamInfo stream : sampled.get(0).streams()) {
            if (video == null && stream.track() != null && stream.track().format() instanceof Track.Video picture) {
                video = picture;
            }
        }
        Recording media = recording.withDocument(Document.EMPTY);
        List<String> extensions = new ArrayList<>(video == null ? AUDIO_FORMATS : VIDEO_FORMATS);
        extensions.removeIf(extension -> !fits(media, sampled, extension));
        return new MediaSummary(extent, duration, video, extensions);
    }

    /** Only the muxer knows which codecs it takes, so it is tried on the first second of each part. */
    private static boolean fits(Recording recording, List<Part> parts, String extension) {
        List<Interval> samples = new ArrayList<>();
        for (Part part : parts) {
            Rational second = part.extent().start().plus(Rational.of(1));
            Rational end = part.extent().end();
            samples.add(
                    new Interval(part.extent().start(), end == null || parts.size() > 1 ? second : second.min(end)));
        }
        try {
            recording.export(
                    Objects.requireNonNull(Recording.muxerFor(extension)), samples, new CountingSink(), new Problems());
            return true;
        } catch (InputException misfit) {
            return false;
        }
    }
}
