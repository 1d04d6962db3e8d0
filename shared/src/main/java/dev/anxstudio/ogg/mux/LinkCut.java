package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.Plan;
import dev.anxstudio.media.Excerpt;
import dev.anxstudio.media.Payload;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.OggSeeker;
import dev.anxstudio.ogg.TimedPacket;
import dev.anxstudio.ogg.mapping.TrackFields;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An interval of a link as a link of its own (Skeleton section 3.4). Nothing is decoded and no granule position
 * changes: there is a new header section, and then pages of the original. Only the pages near the two ends are looked
 * at.
 */
public final class LinkCut {
    private final OggLink link;
    private final Interval interval;
    private final List<CutStream> streams;

    /** The byte ranges of the original that are kept, by offset. One that is a single page can be flagged as last. */
    private final TreeMap<Long, Long> ranges = new TreeMap<>();

    /** Picks the annotation packets that are still active after all of them, by their positions in the list. */
    public interface ActiveClipFinder {
        Set<Integer> stillActive(List<Payload> packets);
    }

    /** A range of a file. */
    public record ByteRange(long offset, long length) {}

    private LinkCut(OggLink link, Interval interval, List<CutStream> streams) {
        this.link = link;
        this.interval = interval;
        this.streams = streams;
    }

    /**
     * Finds the pages for an interval, in seconds from the basetime, that has an end and lies within the link's extent.
     *
     * @param activeClips null to leave the annotations out
     */
    public static LinkCut of(OggLink link, Interval interval, @Nullable ActiveClipFinder activeClips) {
        OggSeeker start = OggSeeker.toStart(link, interval.start());
        OggSeeker end = OggSeeker.toEnd(link, Objects.requireNonNull(interval.end()));
        LinkCut cut = new LinkCut(link, interval, new ArrayList<>());
        long first = start.to();
        long last = 0;
        long quietFrom = start.to();
        long quietTo = end.from();
        for (LogicalStream stream : link.denseStreams()) {
            DenseCut dense = DenseCut.of(link, stream, start, end);
            if (dense == null) {
                quietFrom = Math.max(quietFrom, DenseCut.strayEnd(link, stream, start));
            } else {
                cut.streams.add(dense);
                first = Math.min(first, dense.firstOffset());
                last = Math.max(last, dense.endOffset());
                quietTo = Math.min(quietTo, dense.lastOffset());
            }
        }
        if (cut.streams.isEmpty()) {
            throw Excerpt.noMedia();
        }
        if (quietFrom < quietTo) {
            cut.keepPages(first, quietFrom);
            cut.keep(quietFrom, quietTo);
            cut.keepPages(quietTo, last);
        } else {
            cut.keepPages(first, last);
        }
        cut.addSparseStreams(new ByteRange(first, last - first), activeClips);
        return cut;
    }

    /** The whole cut, each stream properly ended. */
    public Plan plan() {
        Plan.Builder data = new Plan.Builder();
        PageCodec codec = new PageCodec();
        TreeMap<Long, OggPage> changed = new TreeMap<>();
        double latest = 0;
        for (CutStream stream : streams) {
            for (OggPage page : stream.changedPages()) {
                changed.put(page.offset(), page);
            }
            latest = Math.max(latest, stream.latestOrder());
        }
        TreeMap<Long, Long> placed = new TreeMap<>();
        for (Map.Entry<Long, Long> range : ranges.entrySet()) {
            placed.put(range.getKey(), data.length());
            OggPage page = changed.get(range.getKey());
            if (page == null) {
                data.copy(link.source(), range.getKey(), range.getValue() - range.getKey());
            } else {
                codec.write(page, data);
            }
        }
        List<KeyIndex> indexes = new ArrayList<>();
        for (CutStream stream : streams) {
            OggPage closing = stream.closingPage(latest);
            addIndex(stream, placed, closing, data.length(), indexes);
            if (closing != null) {
                codec.write(closing, data);
            }
        }
        Plan.Builder whole = new Plan.Builder();
        whole.write(header(indexes, data.length()));
        whole.copy(data.build(), 0, data.length());
        return whole.build();
    }

    /** The byte ranges of the original that, unchanged and behind {@link #redirectHeader}, make the cut. */
    public List<ByteRange> sourceRanges() {
        List<ByteRange> merged = new ArrayList<>();
        for (Map.Entry<Long, Long> range : ranges.entrySet()) {
            ByteRange previous = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (previous != null && previous.offset + previous.length == range.getKey()) {
                merged.set(merged.size() - 1, new ByteRange(previous.offset, range.getValue() - previous.offset));
            } else {
                merged.add(new ByteRange(range.getKey(), range.getValue() - range.getKey()));
            }
        }
        return merged;
    }

    /** The header section for a client that fetches the data from the original. It has no index. */
    public byte[] redirectHeader() {
        return header(List.of(), 0);
    }

    private void addSparseStreams(ByteRange media, @Nullable ActiveClipFinder activeClips) {
        for (LogicalStream stream : link.streams()) {
            if (!stream.isSparse()) {
                continue;
            }
            SparseCut sparse = SparseCut.of(link, stream, interval, media, stream.isAnnotations() ? activeClips : null);
            for (OggPage page : sparse.seen()) {
                drop(page.offset(), page.endOffset());
            }
            if (!stream.isAnnotations() || activeClips != null) {
                streams.add(sparse);
                for (OggPage page : sparse.kept()) {
                    keep(page.offset(), page.endOffset());
                }
            }
        }
    }

    private void keepPages(long from, long to) {
        PageReader pages = link.pages(from);
        for (OggPage page = pages.next(); page != null && page.offset() < to; page = pages.next()) {
            for (CutStream stream : streams) {
                if (stream instanceof DenseCut dense && dense.keeps(page)) {
                    keep(page.offset(), DenseCut.sourceEnd(page));
                }
            }
        }
    }

    private void keep(long from, long to) {
        ranges.put(from, to);
    }

    private void drop(long from, long to) {
        Map.Entry<Long, Long> around = ranges.floorEntry(from);
        if (around == null || around.getValue() < to) {
            return;
        }
        long start = around.getKey();
        long end = around.getValue();
        ranges.remove(start);
        if (start < from) {
            ranges.put(start, from);
        }
        if (to < end) {
            ranges.put(to, end);
        }
    }

    /** The original's keypoints that lie in kept pages, at their new offsets. */
    private void addIndex(
            CutStream stream,
            Map<Long, Long> placed,
            @Nullable OggPage closing,
            long closingAt,
            List<KeyIndex> indexes) {
        LogicalStream description = stream.description();
        KeyIndex original = link.index(description);
        if (original == null) {
            return;
        }
        IndexBuilder index = new IndexBuilder(description);
        long preroll = description.mapping().timing().prerollUnits();
        TimedPacket entry = stream instanceof DenseCut dense ? dense.entry() : null;
        if (entry != null) {
            index.add(Objects.requireNonNull(placed.get(entry.firstPage().offset())), entry.presentationTime());
        }
        for (int i = 0; i < original.offsets().length; i++) {
            long offset = link.start() + original.offsets()[i];
            Map.Entry<Long, Long> range = ranges.floorEntry(offset);
            if (range != null && offset < range.getValue()) {
                long moved = Objects.requireNonNull(placed.get(range.getKey())) + offset - range.getKey();
                index.add(
                        moved,
                        original.seconds(original.times()[i])
                                        .times(description.rate())
                                        .ceil()
                                - preroll);
            }
        }
        Rational first = original.seconds(original.firstTime()).max(interval.start());
        Rational last = original.seconds(original.lastTime()).min(Objects.requireNonNull(interval.end()));
        index.cover(description.unitAt(first), last.times(description.rate()).ceil());
        if (closing != null) {
            index.add(closingAt, description.mapping().units(closing.granule()));
        }
        indexes.add(index.build());
    }

    private byte[] header(List<KeyIndex> indexes, long dataLength) {
        Timeline timeline = link.head().timeline();
        SkeletonFlavour flavour = indexes.isEmpty() ? SkeletonFlavour.SKELETON_3 : SkeletonFlavour.SKELETON_4;
        Fishead head = Fishead.of(flavour, timeline, timeline.basetime().plus(interval.start()));
        Rational end = Objects.requireNonNull(interval.end());
        boolean endsEarly = end.isBefore(Objects.requireNonNull(link.extent().end()));
        List<LogicalStream> described = new ArrayList<>();
        for (CutStream stream : streams) {
            LogicalStream description = stream.description();
            Rational stated = description.presentationEnd();
            if (endsEarly && !description.isSparse() && (stated == null || end.isBefore(stated))) {
                description =
                        description.withFields(description.fields().with(TrackFields.PRESENTATION_END, end.toString()));
            }
            described.add(description);
        }
        List<Boolean> copied = Collections.nCopies(described.size(), true);
        return new HeaderSection(head, described, copied, new SerialNumbers()).toBytes(indexes, dataLength);
    }
}
