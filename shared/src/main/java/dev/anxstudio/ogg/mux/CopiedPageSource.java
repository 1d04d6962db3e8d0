package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.Location;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.PacketClock;
import dev.anxstudio.ogg.TimedPacket;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Passes on the pages of an Ogg link, so that the output can refer to the source's bytes. */
final class CopiedPageSource extends PageSource {
    private final OggLink link;

    CopiedPageSource(OggLink link) {
        super(mediaStreams(link));
        this.link = link;
    }

    private static List<LogicalStream> mediaStreams(OggLink link) {
        List<LogicalStream> streams = new ArrayList<>(link.streams());
        streams.removeIf(LogicalStream::isAnnotations);
        return streams;
    }

    @Override
    Reading read(List<PageQueue> queues) {
        Map<Integer, PageQueue> bySerial = new HashMap<>();
        for (int i = 0; i < queues.size(); i++) {
            bySerial.put(streams().get(i).serial(), queues.get(i));
        }
        PageReader pages = link.pages(link.dataStart());
        PacketClock clock = new PacketClock(link);
        Map<Integer, Mapping.GranuleWriter> granules = new HashMap<>();
        for (LogicalStream stream : streams()) {
            granules.put(stream.serial(), stream.mapping().granuleWriter());
        }
        return () -> {
            OggPage page = pages.next();
            PageQueue queue = page == null ? null : bySerial.get(page.serial());
            if (page != null && queue != null) {
                pass(page, queue, clock, Objects.requireNonNull(granules.get(page.serial())));
            }
            return page != null;
        };
    }

    private void pass(OggPage page, PageQueue queue, PacketClock clock, Mapping.GranuleWriter granules) {
        if (queue.isClosed()) {
            link.problems()
                    .violation(Location.atByte(page.offset()), "a page after the last of its stream is left out");
            return;
        }
        boolean onlyCloses = link.head().flavour() == SkeletonFlavour.ANNODEX_2
                && page.body().size() == 0;
        if (page.isLast() && (!page.endsAPacket() || onlyCloses)) {
            queue.close();
            return;
        }
        List<TimedPacket> packets = clock.add(page);
        long counted = OggPage.NO_GRANULE;
        for (TimedPacket packet : packets) {
            counted = granules.granule(packet.start() + queue.stream().offset(), packet.frame());
        }
        // Some encoders end packets on a page and give it no granule position.
        boolean untimed = !page.isTimed()
                && !packets.isEmpty()
                && queue.stream().mapping().track() != null;
        queue.addPage(untimed ? page.withGranule(counted) : page);
        if (queue.isIndexed()) {
            for (TimedPacket packet : packets) {
                long time = packet.presentationTime();
                boolean carriedOver = packet.firstPage().offset() != page.offset();
                queue.notePacket(time, time + packet.duration(), packet.frame().keyframe(), carriedOver);
            }
        }
    }
}
