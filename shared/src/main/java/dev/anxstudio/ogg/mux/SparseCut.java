package dev.anxstudio.ogg.mux;

import dev.anxstudio.media.Payload;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.OggSeeker;
import dev.anxstudio.ogg.SparsePages;
import dev.anxstudio.ogg.mapping.CmmlMapping;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PacketAssembler;
import dev.anxstudio.ogg.page.PacketAssembler.Assembled;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a sparse stream that a cut keeps: those within it, and the earlier ones that are still active. The
 * high part of a granule position says how far back those can lie.
 *
 * @param seen all of the stream's pages among the cut's media, kept or not
 */
record SparseCut(LogicalStream description, List<OggPage> seen, List<OggPage> kept) implements CutStream {
    /** Seconds by which a sparse page may come before the media of its time. */
    private static final Rational EARLINESS = Rational.of(2);

    static SparseCut of(
            OggLink link,
            LogicalStream stream,
            Interval interval,
            LinkCut.ByteRange media,
            LinkCut.@Nullable ActiveClipFinder activeClips) {
        long start = stream.unitAt(interval.start());
        long end = stream.unitAt(Objects.requireNonNull(interval.end()));
        long from = media.offset();
        long to = media.offset() + media.length();
        KeyIndex index = link.index(stream);
        OggPage latest = latestUpTo(link, stream, interval.start(), to);
        long key = latest == null ? start : stream.mapping().keyUnits(latest.granule());
        if (activeClips != null && latest != null && !pointsBackAcrossTracks(link, stream)) {
            key = 0;
        }
        if (index != null) {
            int earlier = index.countUpTo(stream.seconds(key - 1));
            int within = Math.min(index.countUpTo(interval.end()), index.offsets().length - 1);
            from = Math.min(from, link.start() + index.offsets()[Math.max(0, earlier - 1)]);
            to = Math.max(to, link.start() + index.offsets()[within]);
        } else if (latest != null) {
            from = Math.min(
                    Math.min(from, latest.offset()),
                    OggSeeker.offsetBefore(link, stream.seconds(key).minus(EARLINESS)));
        }
        List<OggPage> seen = SparsePages.of(link, stream, from, to);
        List<OggPage> kept = select(stream.mapping(), seen, key, start, end, activeClips);
        long startGranule = latest == null ? stream.startGranule() : latest.granule();
        if (!kept.isEmpty()) {
            startGranule = stream.startGranule();
            for (OggPage page : seen.subList(0, seen.indexOf(kept.get(0)))) {
                startGranule = page.isTimed() ? page.granule() : startGranule;
            }
        }
        return new SparseCut(stream.withStartGranule(startGranule), seen, kept);
    }

    /** Other writers point back only within one track, and a cut of their files keeps those pages. */
    private static boolean pointsBackAcrossTracks(OggLink link, LogicalStream stream) {
        return stream.fields().get(CmmlMapping.KEY_SCOPE).equals(CmmlMapping.ALL_TRACKS)
                || (link.head().flavour() == SkeletonFlavour.SKELETON_4
                        && link.extent().start().signum() == 0);
    }

    /** The stream's last timed page at or before a time. */
    private static @Nullable OggPage latestUpTo(OggLink link, LogicalStream stream, Rational time, long before) {
        long unit = stream.unitAt(time);
        KeyIndex index = link.index(stream);
        OggPage latest = null;
        if (index != null) {
            long offset = link.start() + index.offsets()[Math.max(0, index.countUpTo(time) - 1)];
            for (OggPage page : SparsePages.of(link, stream, offset, offset + 1)) {
                latest = page.isTimed() && stream.mapping().units(page.granule()) <= unit ? page : latest;
            }
            return latest;
        }
        latest = link.timedPageBefore(stream, before, link.dataStart());
        while (latest != null && stream.mapping().units(latest.granule()) > unit) {
            latest = link.timedPageBefore(stream, latest.offset(), link.dataStart());
        }
        return latest;
    }

    private static List<OggPage> select(
            Mapping mapping,
            List<OggPage> pages,
            long key,
            long start,
            long end,
            LinkCut.@Nullable ActiveClipFinder activeClips) {
        List<Payload> earlier = new ArrayList<>();
        List<long[]> earlierSpans = new ArrayList<>();
        List<long[]> spans = new ArrayList<>();
        PacketAssembler assembler = new PacketAssembler();
        for (OggPage page : pages) {
            for (Assembled packet : assembler.add(page)) {
                long time = mapping.units(page.granule());
                long[] span = {packet.firstPage().offset(), page.offset()};
                if (time >= key && time <= start) {
                    earlier.add(packet.payload());
                    earlierSpans.add(span);
                } else if (time > start && time < end) {
                    spans.add(span);
                }
            }
        }
        Set<Integer> active = activeClips == null ? null : activeClips.stillActive(earlier);
        TreeMap<Long, Long> wanted = new TreeMap<>();
        for (int i = 0; i < earlierSpans.size(); i++) {
            if (active == null || active.contains(i)) {
                spans.add(earlierSpans.get(i));
            }
        }
        for (long[] span : spans) {
            wanted.merge(span[0], span[1], Math::max);
        }
        List<OggPage> kept = new ArrayList<>();
        for (OggPage page : pages) {
            Map.Entry<Long, Long> span = wanted.floorEntry(page.offset());
            if (span != null && page.offset() <= span.getValue()) {
                kept.add(page);
            }
        }
        return kept;
    }

    @Override
    public List<OggPage> changedPages() {
        return List.of();
    }

    @Override
    public double latestOrder() {
        return kept.isEmpty() ? 0 : description.orderOf(kept.get(kept.size() - 1));
    }

    @Override
    public @Nullable OggPage closingPage(double order) {
        OggPage last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
        if (last != null && last.isLast()) {
            return null;
        }
        int sequence = last == null ? description.headerPages().size() : last.sequence() + 1;
        return SparseStream.closingPage(description, sequence, order);
    }
}
