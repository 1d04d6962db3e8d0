package dev.anxstudio.annodex;

import dev.anxstudio.document.Document;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.ogg.mux.LinkCut;
import dev.anxstudio.ogg.mux.OggMuxer;
import dev.anxstudio.ogg.mux.PageSource;
import dev.anxstudio.ogg.mux.SerialNumbers;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.List;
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

    /** The document of a recording that begins with this content and has no CMML stream. */
    Document defaultDocument(Timeline timeline);

    /** Reads everything, and reports or throws for each break of the container's rules. */
    void check();

    /** A segment of this content, reduced to the data that it needs. It has the same media in the same place. */
    OutputSegment narrow(OutputSegment segment);

    /** The streams of a segment of this content, for a link with this basetime. */
    PageSource pageSource(OutputSegment segment, Rational basetime);

    /** Adds an interval of this content to a plain Ogg file, as one link. */
    void planLink(PartInterval interval, OggMuxer muxer, SerialNumbers serials, Plan.Builder output, Problems problems);

    /** An interval of this content as new headers and its own pages; null if clips or times must be rewritten. */
    @Nullable
    LinkCut directCut(PartInterval interval, Timeline timeline);
}
