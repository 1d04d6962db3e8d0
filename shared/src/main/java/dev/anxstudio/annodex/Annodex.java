package dev.anxstudio.annodex;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.structure.ParentLinks;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.ogg.LinkHeaders;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.mux.SerialNumbers;
import dev.anxstudio.ogg.mux.SparseStream;
import dev.anxstudio.ogg.mux.StreamingLinkWriter;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageStream;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Builds Annodex files. The same input gives the same bytes, on the JVM and in the browser. */
public final class Annodex {
    private Annodex() {}

    /**
     * Plans the file that holds a document and the media that it imports. Nothing is re-encoded; annotations that the
     * media already has are replaced. A document without a title takes its head from the media's tags.
     *
     * @param open gives the bytes for an import's {@code src}, less any temporal part; it may throw InputException
     * @throws InputException if there is no import, or one cannot be read or carried
     */
    public static Plan build(
            Document document, Function<String, ByteSource> open, AnnodexVersion version, Problems problems) {
        List<OutputSegment> segments = ImportResolver.segments(document, open, problems);
        for (Import source : document.stream().imports()) {
            ImportFields.warnOfLosses(source, version, problems);
        }
        return LinkLayout.plan(
                document.timeline(), segments, OwnDocument.replacedBy(document, segments, problems), version, problems);
    }

    /** As {@link #build}, but media whose pages {@linkplain Part#hasTextInPages have text} is repacked without it. */
    public static Plan buildWithoutOwnText(
            Document document, Function<String, ByteSource> open, AnnodexVersion version, Problems problems) {
        List<OutputSegment> segments = new ArrayList<>(ImportResolver.segments(document, open, problems));
        segments.replaceAll(OutputSegment::withoutOwnText);
        return LinkLayout.plan(
                document.timeline(), segments, OwnDocument.replacedBy(document, segments, problems), version, problems);
    }

    /** Plans some intervals of the file that {@link #build} would, and reads only their part of the media. */
    public static Plan cut(
            Document document, Function<String, ByteSource> open, List<Interval> intervals, Problems problems) {
        List<OutputSegment> segments = ImportResolver.segments(document, open, problems);
        return IntervalCutter.of(segments, intervals)
                .plan(
                        document.timeline(),
                        OwnDocument.replacedBy(document, segments, problems),
                        AnnodexVersion.V3,
                        problems);
    }

    /**
     * Writes an interval of a document's media in another container. Imports that play at once become its tracks.
     * Only Ogg, MP3 and ADTS can hold imports that follow one another.
     */
    public static void export(
            Document document,
            Function<String, ByteSource> open,
            Muxer muxer,
            Interval interval,
            ByteSink sink,
            Problems problems) {
        export(document, List.of(), open, muxer, interval, sink, problems);
    }

    /** The same with the clips of these tracks as chapters and subtitles; with none, as {@link Recording#export} chooses. */
    public static void export(
            Document whole,
            List<String> tracks,
            Function<String, ByteSource> open,
            Muxer muxer,
            Interval interval,
            ByteSink sink,
            Problems problems) {
        Document document = tracks.isEmpty() ? whole : TrackFilter.only(whole, tracks);
        List<OutputSegment> segments = ImportResolver.segments(document, open, problems);
        if (interval.equals(Interval.ALL)) {
            OwnDocument.warnOfReplaced(whole, segments, problems);
        }
        IntervalCutter.of(segments, List.of(interval)).export(muxer, document, !tracks.isEmpty(), sink, problems);
    }

    /**
     * Annotates Ogg as it arrives, writing each page as soon as it has been read. The output has no index, and each
     * link of a chained input gets its own headers.
     */
    public static void annotateLive(
            Document document, InputStream ogg, AnnodexVersion version, ByteSink sink, Problems problems) {
        PageStream pages = new PageStream(ogg, problems);
        List<Schedule.Entry> clips =
                new ArrayList<>(Schedule.of(ParentLinks.stated(document)).entries());
        SkeletonFlavour flavour = version == AnnodexVersion.V3 ? SkeletonFlavour.SKELETON_3 : version.flavour();
        SerialNumbers serials = new SerialNumbers();
        Rational basetime = document.timeline().basetime();
        OggPage page = pages.next();
        if (page == null) {
            throw InputException.malformed(Location.atByte(0), "there is no intact Ogg page");
        }
        while (page != null) {
            LinkHeaders headers = LinkHeaders.read(page, pages, null, problems);
            List<LogicalStream> media = new ArrayList<>(headers.streams());
            media.removeIf(LogicalStream::isAnnotations);
            SparseStream cmml = new CmmlStream(document, version, basetime, problems).of(clips, null);
            Rational skipped = headers.head()
                    .presentationTime()
                    .minus(headers.head().timeline().basetime());
            Fishead head = Fishead.of(flavour, document.timeline().startingAt(basetime), basetime.plus(skipped));
            StreamingLinkWriter writer = new StreamingLinkWriter(headers, media, cmml, head, serials, sink);
            for (page = pages.next(); page != null && !LinkHeaders.beginsLink(page); page = pages.next()) {
                writer.pass(page);
            }
            writer.finish(page == null);
            Rational end = basetime.plus(Rational.of((long) (writer.time() * 1000), 1000));
            clips.removeIf(entry ->
                    entry.extent().start().isBefore(end) && !entry.extent().endsAfter(end));
            basetime = end;
        }
    }
}
