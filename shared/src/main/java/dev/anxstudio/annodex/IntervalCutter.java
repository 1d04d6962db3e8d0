package dev.anxstudio.annodex;

import dev.anxstudio.annodex.embedded.ClipExport;
import dev.anxstudio.containers.format.JoinableMuxer;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Excerpt;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.metadata.DescribedMedia;
import dev.anxstudio.ogg.CommentHeaders;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.mux.OggMuxer;
import dev.anxstudio.ogg.mux.PageSource;
import dev.anxstudio.ogg.mux.SerialNumbers;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The media that lies in some intervals, whether of a recording's parts or of a document's imports.
 *
 * @param segments in order of start; never empty
 */
record IntervalCutter(List<Interval> intervals, List<OutputSegment> segments) {

    static IntervalCutter of(List<OutputSegment> whole, List<Interval> intervals) {
        List<OutputSegment> kept = new ArrayList<>();
        for (Interval interval : Interval.merge(intervals)) {
            for (OutputSegment segment : whole) {
                OutputSegment part = segment.within(interval);
                if (part != null) {
                    kept.add(part);
                }
            }
        }
        if (kept.isEmpty()) {
            throw Excerpt.noMedia();
        }
        kept.sort(Comparator.comparing(OutputSegment::start));
        return new IntervalCutter(intervals, kept);
    }

    /** The segments, with those that play at once together. */
    private List<List<OutputSegment>> groups() {
        List<List<OutputSegment>> groups = new ArrayList<>();
        Rational start = Rational.ZERO;
        Rational end = Rational.ZERO;
        for (OutputSegment segment : segments) {
            if (groups.isEmpty() || !LinkLayout.overlaps(segment, start, end)) {
                groups.add(new ArrayList<>());
                start = segment.start();
            }
            groups.get(groups.size() - 1).add(segment);
            end = end.max(segment.end());
        }
        return groups;
    }

    /** As Annodex, with those of the document's clips that are active in the intervals. */
    Plan plan(Timeline timeline, Document document, AnnodexVersion version, Problems problems) {
        List<OutputSegment> narrowed = new ArrayList<>();
        for (OutputSegment segment : segments) {
            narrowed.add(segment.narrowed());
        }
        return LinkLayout.plan(timeline, narrowed, Schedule.of(document).within(intervals), version, problems);
    }

    /**
     * Writes the segments one after another in another container, with what it can hold of the document. Few can hold
     * more than one.
     *
     * @param chosen whether the document has only tracks that were asked for by name
     */
    void export(Muxer muxer, Document document, boolean chosen, ByteSink sink, Problems problems) {
        OutputSegment first = segments.get(0);
        List<List<OutputSegment>> groups = groups();
        ClipExport clips = new ClipExport(document, chosen, muxer.holdsSubtitles(), endOf(segments), problems);
        if (muxer instanceof OggMuxer ogg) {
            chain(groups, ogg, clips, problems).writeTo(sink);
        } else if (groups.size() == 1 || (muxer instanceof JoinableMuxer && takesEachPartOnce())) {
            // Players read only the tag at the start of joined files, so that has the chapters of all.
            muxer.write(described(groups.get(0), endOf(segments), clips), sink, problems);
            for (List<OutputSegment> group : groups.subList(1, groups.size())) {
                muxer.write(new DescribedMedia(mediaOf(group), Map.of(), List.of(), List.of()), sink, problems);
            }
        } else {
            throw InputException.unsupported(
                    Location.NONE,
                    "only .anx and Ogg can hold " + groups.size() + " parts one after another; cut one of them,"
                            + " such as t=" + first.start().toDecimal(3) + "/"
                            + first.end().toDecimal(3));
        }
    }

    private boolean takesEachPartOnce() {
        Set<Part> parts = new HashSet<>();
        for (OutputSegment segment : segments) {
            parts.add(segment.selection().part());
        }
        return parts.size() == segments.size();
    }

    private static Demuxer mediaOf(List<OutputSegment> group) {
        return group.size() == 1 ? group.get(0).selection().media() : new SimultaneousMedia(group);
    }

    /** The group's links, if all of them begin together and can be copied page for page; otherwise none. */
    private static List<OggLink> copyable(List<OutputSegment> group, OggMuxer ogg) {
        List<OggLink> links = new ArrayList<>();
        for (OutputSegment segment : group) {
            if (segment.selection().part().content() instanceof OggContent content
                    && segment.selection().isWhole()
                    && segment.start().equals(group.get(0).start())
                    && ogg.canCopy(content.link())) {
                links.add(content.link());
            }
        }
        return links.size() == group.size() ? links : List.of();
    }

    private static Rational endOf(List<OutputSegment> group) {
        Rational end = group.get(0).end();
        for (OutputSegment segment : group) {
            end = end.max(segment.end());
        }
        return end;
    }

    private static Demuxer described(List<OutputSegment> group, Rational end, ClipExport clips) {
        OutputSegment first = group.get(0);
        Map<String, String> tags = first.tags(first.selection().part().media().tags(), Rational.ZERO);
        return clips.describe(mediaOf(group), tags, first.start(), end);
    }

    private static Plan chain(List<List<OutputSegment>> groups, OggMuxer ogg, ClipExport clips, Problems problems) {
        Plan.Builder plan = new Plan.Builder();
        SerialNumbers serials = new SerialNumbers();
        for (List<OutputSegment> group : groups) {
            List<PageSource> copies = new ArrayList<>();
            for (OggLink link : copyable(group, ogg)) {
                Map<String, String> tags = clips.tags(CommentHeaders.tags(link.streams(), new Problems()));
                List<Chapter> chapters =
                        copies.isEmpty() ? clips.chapters(group.get(0).start(), endOf(group)) : List.of();
                copies.add(PageSource.copying(link).withComments(tags, chapters, problems));
            }
            if (copies.isEmpty()) {
                ogg.plan(described(group, endOf(group), clips), serials, plan, problems);
            } else {
                ogg.planCopy(copies, serials, plan);
            }
        }
        return plan.build();
    }
}
