package dev.anxstudio.annodex;

import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.ogg.mux.LinkCut;
import dev.anxstudio.ogg.mux.PageSource;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Part} is read from. Ogg has pages that can be copied and may have annotations; any other container has
 * only packets, which must be packed into pages.
 */
interface PartContent {

    /** What is presented, in the media's own time. */
    Interval extent();

    Demuxer media();

    List<Part.StreamInfo> streams();

    /** An extractor for each of its CMML streams. */
    List<AnnotationExtractor> annotations(Problems problems);

    /** Unlike those of {@link #media}, they come without a warning of what copying its pages would keep. */
    Map<String, String> tags();

    /** In the media's own time. */
    List<Chapter> chapters();

    /** In the media's own time. */
    List<TextTrack> textTracks();

    /** Reads everything, and reports or throws for each break of the container's rules. */
    void check();

    /** A segment of this content, reduced to the data that it needs. It has the same media in the same place. */
    OutputSegment narrow(OutputSegment segment);

    /** The streams of a segment of this content, for a link with this basetime. */
    PageSource pageSource(OutputSegment segment, Rational basetime);

    /** An interval of this content as new headers and its own pages; null if clips or times must be rewritten. */
    @Nullable
    LinkCut directCut(PartInterval interval, Timeline timeline);
}
