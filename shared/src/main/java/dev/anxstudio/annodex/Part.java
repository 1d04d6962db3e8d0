package dev.anxstudio.annodex;

import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Excerpt;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stretch of a recording in which the tracks stay the same: one link of a chained file, or all of any other. */
public final class Part {
    private final Rational origin;
    private final PartContent content;

    Part(Rational origin, PartContent content) {
        this.origin = origin;
        this.content = content;
    }

    /** The time on the recording's axis that is 0 for {@link #media}. */
    public Rational origin() {
        return origin;
    }

    /** What is presented of it, on the recording's axis. It always has an end. */
    public Interval extent() {
        return content.extent().shifted(origin);
    }

    /**
     * Its audio and video. Streams in other codecs are reported to the recording's problems.
     *
     * @throws dev.anxstudio.io.InputException if it has none in a known codec
     */
    public Demuxer media() {
        return content.media();
    }

    /** Its streams, the annotations and those in unknown codecs included. */
    public List<StreamInfo> streams() {
        return content.streams();
    }

    /**
     * A stream.
     *
     * @param track null unless it is audio or video in a known codec
     * @param title what its author calls it, such as a camera's name; or empty
     * @param extent when it plays, in the time of {@link #media}; null unless an index says so
     */
    public record StreamInfo(
            String contentType,
            @Nullable Track track,
            String title,
            @Nullable Interval extent) {
        public StreamInfo(String contentType, @Nullable Track track) {
            this(contentType, track, "", null);
        }
    }

    /** Whether it is Ogg with chapters in its comments or a stream of subtitles, which copying its pages would keep. */
    public boolean hasTextInPages() {
        return content instanceof OggContent ogg
                && (!ogg.chapters().isEmpty()
                        || ogg.link().streams().stream()
                                .anyMatch(stream -> stream.isSparse() && !stream.isAnnotations()));
    }

    PartContent content() {
        return content;
    }

    Rational end() {
        return Objects.requireNonNull(extent().end());
    }

    /** The media during an interval of the recording's axis, moved to start at 0. */
    Demuxer excerpt(Interval interval) {
        Rational end = interval.endsAfter(end()) || end().equals(interval.end()) ? null : interval.end();
        return Excerpt.of(media(), new Interval(interval.start(), end).shifted(origin.negated()));
    }
}
