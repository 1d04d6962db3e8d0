package dev.anxstudio.annodex;

import dev.anxstudio.containers.Containers;
import dev.anxstudio.containers.format.UnchainedFormat;
import dev.anxstudio.containers.ogg.OggFormat;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.Validation;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.mapping.CmmlMapping;
import dev.anxstudio.ogg.mux.LinkCut;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An opened media file of any kind, with or without annotations. Opening reads the headers and little else. Like its
 * source, a recording is used by one thread at a time, and so are the plans that it gives.
 */
public final class Recording {
    private final Timeline timeline;
    private final List<Part> parts;
    private final Problems problems;
    private @Nullable Document document;
    private boolean rewritesClips;
    private boolean tracksChosen;

    private Recording(Timeline timeline, List<Part> parts, Problems problems) {
        this.timeline = timeline;
        this.parts = parts;
        this.problems = problems;
    }

    /** Whether a source holds media rather than text. */
    public static boolean recognises(ByteSource source) {
        return Containers.recognises(source);
    }

    /**
     * Opens Annodex of any version, Ogg, or another container.
     *
     * @param problems also receives the damage that later calls find
     * @throws InputException if it is none of these, or its headers cannot be read
     */
    public static Recording open(ByteSource source, Problems problems) {
        return open(source, null, problems);
    }

    static Recording open(ByteSource source, @Nullable Rational fallbackRate, Problems problems) {
        if (Containers.formatOf(source) instanceof UnchainedFormat format) {
            return of(format.openAll(source, problems), problems);
        }
        return ofLinks(OggFormat.open(source, fallbackRate, problems), problems);
    }

    /** As {@link #open}, for Annodex and Ogg alone. A script that calls only this links no other container. */
    public static Recording openOgg(ByteSource source, Problems problems) {
        return ofLinks(OggFormat.open(source, null, problems), problems);
    }

    private static Recording ofLinks(List<OggLink> links, Problems problems) {
        return new Recording(links.get(0).head().timeline(), OggContent.parts(links), problems);
    }

    /** Media that plays one after another. */
    static Recording of(List<Demuxer> media, Problems problems) {
        List<Part> parts = new ArrayList<>();
        for (Demuxer next : media) {
            Rational origin = parts.isEmpty()
                    ? Rational.ZERO
                    : parts.get(parts.size() - 1).end();
            parts.add(new Part(origin, new DemuxedContent(next)));
        }
        return new Recording(Timeline.DEFAULT, parts, problems);
    }

    /** The writer for a media file's extension, given without its dot; null if there is none. */
    public static @Nullable Muxer muxerFor(String extension) {
        return Containers.muxerFor(extension);
    }

    public Timeline timeline() {
        return timeline;
    }

    /** In order of time; there is at least one. */
    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** From the start of the first part to the end of the last. A cut keeps the times of its original. */
    public Interval extent() {
        return new Interval(
                parts.get(0).extent().start(), parts.get(parts.size() - 1).end());
    }

    /** The seconds that it plays for: its extent, less any gaps between parts. */
    public Rational duration() {
        Rational total = Rational.ZERO;
        for (Part part : parts) {
            total = total.plus(part.end().minus(part.extent().start()));
        }
        return total;
    }

    /** The media types of the first part's streams. */
    public List<String> contentTypes() {
        List<String> types = new ArrayList<>();
        for (Part.StreamInfo stream : parts.get(0).streams()) {
            types.add(stream.contentType());
        }
        return types;
    }

    /** Whether it has a CMML stream. */
    public boolean isAnnodex() {
        return contentTypes().contains(CmmlMapping.CONTENT_TYPE);
    }

    /** Its annotations, or else its tags, chapters and subtitles. With an index, only the pages of clips are read. */
    public Document document() {
        if (document == null) {
            Document stated = AnnotationExtractor.of(timeline, parts, problems);
            document = stated != null ? stated : OwnDocument.whole(timeline, parts, problems);
        }
        return document;
    }

    /** As {@link #document}, but without subtitles, which can take a pass over the whole file to find. */
    public Document documentWithoutSubtitles() {
        Document stated = cmmlDocument();
        return stated != null ? stated : OwnDocument.fromHeaders(timeline, parts, problems);
    }

    /** What its CMML streams hold; null if it has none. */
    public @Nullable Document cmmlDocument() {
        return AnnotationExtractor.of(timeline, parts, problems);
    }

    /** This recording's media with other annotations, which are on the same axis. */
    public Recording withDocument(Document other) {
        Recording annotated = new Recording(timeline, parts, problems);
        annotated.document = other;
        annotated.rewritesClips = true;
        return annotated;
    }

    /** One part of other media on this recording's axis, beginning at its basetime. The annotations are the media's own. */
    public Recording withMedia(Demuxer media) {
        return new Recording(timeline, List.of(new Part(timeline.basetime(), new DemuxedContent(media))), problems);
    }

    /**
     * This recording with only some tracks of clips, in its {@link #document} and its cuts.
     *
     * @throws InputException of the kind {@code NOT_FOUND} if one of the names is not a track's
     */
    public Recording withTracks(List<String> names) {
        Recording chosen = new Recording(timeline, parts, problems);
        chosen.document = TrackFilter.only(document(), names);
        chosen.rewritesClips = rewritesClips
                || chosen.document.clipTracks().size() < document().clipTracks().size();
        chosen.tracksChosen = true;
        return chosen;
    }

    /** Where the indexed pages begin that {@link #document} will read, for a caller who can fetch them ahead. */
    public long[] annotationOffsets() {
        return AnnotationExtractor.indexedOffsets(parts, problems);
    }

    /**
     * The intervals that a temporal URI asks for, with their ends clamped. Clips are read only if it names one.
     *
     * @throws InputException of the kind {@code NOT_FOUND} for an unknown id or an interval outside the recording
     */
    public List<Interval> resolve(TemporalQuery query) {
        return clamp(
                query instanceof TemporalQuery.ById
                        ? Schedule.of(document()).resolve(query)
                        : query.resolve(timeline, id -> null));
    }

    /**
     * The part of each interval that lies within the recording.
     *
     * @throws InputException of the kind {@code NOT_FOUND} if one lies wholly outside it
     */
    public List<Interval> clamp(List<Interval> asked) {
        List<Interval> clamped = new ArrayList<>();
        for (Interval interval : asked) {
            requireOverlap(interval);
            clamped.add(interval.intersection(extent()));
        }
        return clamped;
    }

    /** Some intervals as Annodex 3.0, on the same timeline. Several make a chained file. */
    public Plan cut(List<Interval> intervals) {
        return cut(intervals, AnnodexVersion.V3);
    }

    public Plan cut(List<Interval> intervals, AnnodexVersion version) {
        IntervalCutter cutter = cutter(intervals);
        LinkCut direct = version == AnnodexVersion.V3 ? directCut(cutter) : null;
        return direct != null ? direct.plan() : cutter.plan(timeline, document(), version, problems);
    }

    /**
     * The cut as new headers and byte ranges of this file.
     *
     * @return null unless the intervals make one stretch of one link of Annodex 3.0 whose clips are timed to
     *     the millisecond
     */
    public @Nullable RangeRedirect redirect(List<Interval> intervals) {
        LinkCut cut = directCut(cutter(intervals));
        if (cut == null) {
            return null;
        }
        List<RangeRedirect.Range> ranges = new ArrayList<>();
        for (LinkCut.ByteRange range : cut.sourceRanges()) {
            ranges.add(new RangeRedirect.Range(range.offset(), range.offset() + range.length()));
        }
        return new RangeRedirect(cut.redirectHeader(), ranges);
    }

    IntervalCutter cutter(List<Interval> intervals) {
        Interval.merge(intervals).forEach(this::requireOverlap);
        return IntervalCutter.of(segments(), intervals);
    }

    private List<OutputSegment> segments() {
        List<OutputSegment> segments = new ArrayList<>();
        for (Part part : parts) {
            segments.add(OutputSegment.whole(part));
        }
        return segments;
    }

    private void requireOverlap(Interval interval) {
        Interval extent = extent();
        if (!extent.overlaps(interval)) {
            throw InputException.notFound(
                    "there is nothing at " + interval.start().toDecimal(3)
                            + " s: the recording runs from " + extent.start().toDecimal(3) + " s to "
                            + Objects.requireNonNull(extent.end()).toDecimal(3) + " s");
        }
    }

    /** Null where the annotations or the times must be written anew. */
    private @Nullable LinkCut directCut(IntervalCutter cutter) {
        PartInterval selection = cutter.segments().get(0).selection();
        return cutter.segments().size() == 1 && isAnnodex() && !rewritesClips
                ? selection.part().content().directCut(selection, timeline)
                : null;
    }

    /**
     * Writes an interval in another container, starting at 0. Captions become subtitles, and chapters come from the
     * track of that kind, else the default track, else one chosen by {@link #withTracks}.
     */
    public void export(Muxer muxer, Interval interval, ByteSink sink, Problems report) {
        export(muxer, List.of(interval), sink, report);
    }

    /** As for one interval. Only Ogg can hold several, or several parts. */
    public void export(Muxer muxer, List<Interval> intervals, ByteSink sink, Problems report) {
        cutter(intervals).export(muxer, document(), tracksChosen, sink, report);
    }

    /** The media alone, as Ogg with Skeleton. Building from it and the {@link #document} gives this recording again. */
    public Plan rip() {
        return LinkLayout.plan(timeline, segments(), null, AnnodexVersion.V3, problems);
    }

    /** Reads everything, and reports each break of the formats' rules to the recording's problems. */
    public void check() {
        for (Part part : parts) {
            part.content().check();
        }
        for (Validation.Finding finding : Validation.check(document())) {
            if (finding.violation()) {
                problems.violation(Location.NONE, finding.message());
            }
        }
    }
}
