package dev.anxstudio.annodex;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.ogg.ChainReader;
import dev.anxstudio.ogg.CommentHeaders;
import dev.anxstudio.ogg.LinkCheck;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggDemuxer;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.mapping.CmmlMapping;
import dev.anxstudio.ogg.mux.LinkCut;
import dev.anxstudio.ogg.mux.PageSource;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One link of an Ogg or Annodex file. Its pages are copied wherever their times need not change. */
final class OggContent implements PartContent {
    /** A link whose own time starts this much before the end of the one before it follows on from that instead. */
    private static final Rational CHAIN_OVERLAP = Rational.of(1, 2);

    private final OggLink link;
    private @Nullable Demuxer media;

    private OggContent(OggLink link) {
        this.link = link;
    }

    /** Places the links of a chain on one time axis. */
    static List<Part> parts(List<OggLink> links) {
        List<Part> parts = new ArrayList<>();
        for (OggLink link : links) {
            Rational origin = link.head().timeline().basetime();
            Part previous = parts.isEmpty() ? null : parts.get(parts.size() - 1);
            if (previous != null && !continues(link, origin, previous)) {
                origin = previous.end().minus(link.extent().start());
            }
            parts.add(new Part(origin, new OggContent(link)));
        }
        return parts;
    }

    private static boolean continues(OggLink link, Rational origin, Part previous) {
        Rational start = link.extent().start().plus(origin);
        return link.head().flavour() != SkeletonFlavour.PLAIN
                && start.isAfter(previous.extent().start())
                && !start.plus(CHAIN_OVERLAP).isBefore(previous.end());
    }

    OggLink link() {
        return link;
    }

    @Override
    public Interval extent() {
        return link.extent();
    }

    @Override
    public Demuxer media() {
        if (media == null) {
            media = new OggDemuxer(link, link.problems());
        }
        return media;
    }

    @Override
    public List<Part.StreamInfo> streams() {
        List<Part.StreamInfo> streams = new ArrayList<>();
        for (LogicalStream stream : link.streams()) {
            KeyIndex index = link.index(stream);
            Interval extent = index == null || index.lastTime() < index.firstTime()
                    ? null
                    : new Interval(index.seconds(index.firstTime()), index.seconds(index.lastTime()));
            streams.add(new Part.StreamInfo(
                    stream.mapping().contentType(),
                    stream.track(),
                    stream.fields().get(MessageHeaders.TITLE),
                    extent));
        }
        return streams;
    }

    @Override
    public List<AnnotationExtractor> annotations(Problems problems) {
        List<AnnotationExtractor> extractors = new ArrayList<>();
        for (LogicalStream stream : link.streams()) {
            if (stream.isAnnotations()) {
                extractors.add(new AnnotationExtractor(link, stream, problems));
            }
        }
        return extractors;
    }

    @Override
    public Map<String, String> tags() {
        return CommentHeaders.tags(link.streams(), new Problems());
    }

    @Override
    public List<Chapter> chapters() {
        return CommentHeaders.chapters(link.streams(), link.problems());
    }

    @Override
    public List<TextTrack> textTracks() {
        return List.of();
    }

    @Override
    public void check() {
        LinkCheck.run(link);
    }

    /** Makes a link of just the segment's pages, so that those can be copied. */
    @Override
    public OutputSegment narrow(OutputSegment segment) {
        Plan pages = LinkCut.of(link, segment.selection().inMediaTime(), null).plan();
        OggLink narrowed = ChainReader.open(pages, null, link.problems()).get(0);
        return segment.withWhole(new Part(segment.origin(), new OggContent(narrowed)));
    }

    @Override
    public PageSource pageSource(OutputSegment segment, Rational basetime) {
        if (link.dataStart() == link.end()) {
            throw InputException.malformed(Location.atByte(link.end()), "the file ends after its headers");
        }
        return segment.selection().isWhole() && segment.origin().equals(basetime)
                ? PageSource.copying(link)
                : segment.packed(basetime);
    }

    @Override
    public @Nullable LinkCut directCut(PartInterval interval, Timeline timeline) {
        if (link.head().flavour().usesAnxData()
                || !link.head().timeline().equals(timeline)
                || !interval.part().origin().equals(timeline.basetime())) {
            return null;
        }
        for (LogicalStream stream : link.streams()) {
            // Coarse granules cannot tell on which side of the interval's ends a clip lies.
            if (stream.isAnnotations() && stream.rate().isBefore(CmmlMapping.DEFAULT_RATE)) {
                return null;
            }
            // In a captured broadcast, a clip's last word may lie anywhere after it.
            if (!stream.fields().get(CmmlMapping.LIVE).isEmpty()) {
                return null;
            }
        }
        return LinkCut.of(link, interval.inMediaTime(), AnnotationExtractor::stillActive);
    }
}
