package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.Location;
import dev.anxstudio.ogg.Link;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.PacketClock;
import dev.anxstudio.ogg.TimedPacket;
import dev.anxstudio.ogg.page.Page;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.skeleton.Framing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Passes on the pages of an Ogg link, so that the output can refer to the source's bytes. */
final class CopyFeed extends Feed {
    private final Link link;

    CopyFeed(Link link) {
        super(mediaStreams(link));
        this.link = link;
    }

    private static List<LogicalStream> mediaStreams(Link link) {
        List<LogicalStream> streams = new ArrayList<>(link.streams());
        streams.removeIf(LogicalStream::isAnnotations);
        return streams;
    }

    @Override
    Reading read(List<Lane> lanes) {
        Map<Integer, Lane> bySerial = new HashMap<>();
        for (int i = 0; i < lanes.size(); i++) {
            bySerial.put(streams().get(i).serial(), lanes.get(i));
        }
        PageReader pages = link.pages(link.dataStart());
        PacketClock clock = new PacketClock(link);
        return () -> {
            Page page = pages.next();
            Lane lane = page == null ? null : bySerial.get(page.serial());
            if (page != null && lane != null) {
                pass(page, lane, clock);
            }
            return page != null;
        };
    }

    private void pass(Page page, Lane lane, PacketClock clock) {
        if (lane.isClosed()) {
            link.problems()
                    .violation(Location.atByte(page.offset()), "a page after the last of its stream is left out");
            return;
        }
        boolean onlyCloses =
                link.head().framing() == Framing.ANNODEX_2 && page.body().size() == 0;
        if (page.isLast() && (!page.endsAPacket() || onlyCloses)) {
            lane.close();
            return;
        }
        lane.addPage(page);
        if (lane.isIndexed()) {
            for (TimedPacket packet : clock.add(page)) {
                long time = packet.presentationTime();
                boolean carriedOver = packet.firstPage().offset() != page.offset();
                lane.notePacket(time, time + packet.duration(), packet.frame().keyframe(), carriedOver);
            }
        }
    }
}
