package dev.anxstudio.annodex;

import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Excerpt;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggDemuxer;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stretch of a recording in which the tracks stay the same: one link of a chained file, or all of any other. */
public final class Part {
    private final Rational origin;
    private final @Nullable OggLink link;
    private @Nullable Demuxer media;

    Part(Rational origin, OggLink link) {
        this.origin = origin;
        this.link = link;
    }

    Part(Demuxer media) {
        this.origin = Rational.ZERO;
        this.link = null;
        this.media = media;
    }

    /** The time on the recording's axis that is 0 for {@link #media}. */
    public Rational origin() {
        return origin;
    }

    /** What is presented of it, on the recording's axis. It always has an end. */
    public Interval extent() {
        return (link == null ? new Interval(Rational.ZERO, media().duration()) : link.extent()).shifted(origin);
    }

    /**
     * Its audio and video. Streams in other codecs are reported to the recording's problems.
     *
     * @throws dev.anxstudio.io.InputException if it has none in a known codec
     */
    public Demuxer media() {
        if (media == null) {
            OggLink ogg = Objects.requireNonNull(link);
            media = new OggDemuxer(ogg, ogg.problems());
        }
        return media;
    }

    /** Its streams, the annotations and those in unknown codecs included. */
    public List<StreamInfo> streams() {
        List<StreamInfo> streams = new ArrayList<>();
        if (link == null) {
            for (Track track : media().tracks()) {
                streams.add(new StreamInfo(track.codec().contentType(), track));
            }
        } else {
            for (LogicalStream stream : link.streams()) {
                streams.add(new StreamInfo(stream.mapping().contentType(), stream.track()));
            }
        }
        return streams;
    }

    /**
     * A stream.
     *
     * @param track null unless it is audio or video in a known codec
     */
    public record StreamInfo(String contentType, @Nullable Track track) {}

    /** Null unless the part is Ogg. */
    @Nullable
    OggLink link() {
        return link;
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
