package dev.anxstudio.ogg;

import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.mapping.TrackFields;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stream of a link, as its headers and its fisbone describe it. */
public final class LogicalStream {
    private final int serial;
    private final Mapping mapping;
    private final List<byte[]> headers;
    private final List<OggPage> headerPages;
    private final MessageHeaders fields;
    private final long startGranule;
    private final long offset;

    /**
     * Describes a stream.
     *
     * @param headerPages the pages that hold just the headers, if there are such; otherwise none
     */
    public LogicalStream(
            int serial,
            Mapping mapping,
            List<byte[]> headers,
            List<OggPage> headerPages,
            MessageHeaders fields,
            long startGranule) {
        this.serial = serial;
        this.mapping = mapping;
        this.headers = headers;
        this.headerPages = headerPages;
        this.fields = fields;
        this.startGranule = startGranule;
        Rational stated = fields.number(TrackFields.GRANULE_OFFSET);
        this.offset = stated == null ? 0 : stated.floor();
    }

    public int serial() {
        return serial;
    }

    public Mapping mapping() {
        return mapping;
    }

    public List<byte[]> headers() {
        return headers;
    }

    public List<OggPage> headerPages() {
        return headerPages;
    }

    public MessageHeaders fields() {
        return fields;
    }

    public long startGranule() {
        return startGranule;
    }

    /** The units by which granule positions run ahead of the link's time. */
    public long offset() {
        return offset;
    }

    public boolean isSparse() {
        return mapping.kind().isSparse();
    }

    public boolean isAnnotations() {
        return mapping.kind() == Mapping.Kind.ANNOTATIONS;
    }

    public Rational rate() {
        return mapping.timing().rate();
    }

    public Rational seconds(long units) {
        return Rational.of(units).dividedBy(rate());
    }

    /** The unit in which a time lies. */
    public long unitAt(Rational seconds) {
        return seconds.times(rate()).floor();
    }

    /** A timed page's time as a reader who knows only Skeleton sees it. Pages lie in this order. */
    public double orderOf(OggPage page) {
        return (double) mapping.units(page.granule()) * rate().denominator() / rate().numerator();
    }

    /** Where the stream stops being presented, if that is before its packets end. */
    public @Nullable Rational presentationEnd() {
        return fields.number(TrackFields.PRESENTATION_END);
    }

    /** The stream as other containers can take it; null if they cannot. */
    public @Nullable Track track() {
        Track track = mapping.track();
        return track == null ? null : TrackFields.complete(track, fields);
    }

    public LogicalStream withFields(MessageHeaders newFields) {
        return new LogicalStream(serial, mapping, headers, headerPages, newFields, startGranule);
    }

    public LogicalStream withStartGranule(long granule) {
        return new LogicalStream(serial, mapping, headers, headerPages, fields, granule);
    }

    public LogicalStream withPages(int newSerial, List<OggPage> pages) {
        return new LogicalStream(newSerial, mapping, headers, pages, fields, startGranule);
    }
}
