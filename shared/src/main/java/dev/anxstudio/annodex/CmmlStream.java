package dev.anxstudio.annodex;

import dev.anxstudio.cmml.CmmlPackets;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.mapping.CmmlMapping;
import dev.anxstudio.ogg.mapping.Mappings;
import dev.anxstudio.ogg.mux.SparseStream;
import dev.anxstudio.ogg.mux.SparseStream.Event;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A document as the CMML stream of one link (CMML 3.1, sections 7 and 8). */
final class CmmlStream {
    /** A field for the spelling of the basetime, which Skeleton keeps only as a number. */
    static final String BASETIME = "X-Basetime";

    static final String UTC = "X-UTC";

    private static final int MAX_PACKET_SIZE = 16 << 20;

    private final Document document;
    private final AnnodexVersion version;
    private final Rational basetime;
    private final Problems problems;
    private Rational rate;

    /** A packet at its time. At one time, clips end, then start, and then those end that have no length. */
    private record PendingPacket(long units, int phase, String track, byte[] packet) {
        static final int ENDS = 0;
        static final int STARTS = 1;
        static final int ENDS_AT_ONCE = 2;
    }

    /** The link's granule position 0 lies at {@code basetime}. */
    CmmlStream(Document document, AnnodexVersion version, Rational basetime, Problems problems) {
        this.document = document;
        this.version = version;
        this.basetime = basetime;
        this.problems = problems;
        Rational wanted = document.granulerate();
        this.rate = wanted == null ? CmmlMapping.DEFAULT_RATE : CmmlMapping.corrected(wanted);
    }

    /**
     * The stream that holds these clips, which are in order of start.
     *
     * @param markersUntil the time after which no end marker is needed, because the link is over; null for none
     */
    SparseStream of(List<Schedule.Entry> clips, @Nullable Rational markersUntil) {
        chooseRate(clips);
        List<PendingPacket> cues = cues(clips, markersUntil);
        cues.sort(Comparator.comparingLong(PendingPacket::units).thenComparingInt(PendingPacket::phase));
        List<Event> events = new ArrayList<>();
        // Starts only rise, so the first entry is always the earliest.
        Map<String, Long> activeSince = new LinkedHashMap<>();
        for (PendingPacket cue : cues) {
            requireWithinLimit(cue.packet.length, Location.NONE);
            activeSince.remove(cue.track);
            if (cue.phase == PendingPacket.STARTS) {
                activeSince.put(cue.track, cue.units);
            }
            long key = activeSince.isEmpty()
                    ? cue.units
                    : activeSince.values().iterator().next();
            long granule = version == AnnodexVersion.V3 ? key << CmmlMapping.SHIFT | (cue.units - key) : cue.units;
            events.add(new Event(cue.packet, granule));
        }
        return new SparseStream(description(), events);
    }

    /** What could not be read back is not written either. */
    static void requireWithinLimit(int packetSize, Location place) {
        if (packetSize > MAX_PACKET_SIZE) {
            throw InputException.overLimit(
                    place, "a clip or the head is larger than " + (MAX_PACKET_SIZE >> 20) + " MB");
        }
    }

    private List<PendingPacket> cues(List<Schedule.Entry> clips, @Nullable Rational markersUntil) {
        List<PendingPacket> cues = new ArrayList<>();
        Map<String, Long> nextStart = new HashMap<>();
        for (int i = clips.size() - 1; i >= 0; i--) {
            Clip clip = clips.get(i).clip();
            Interval extent = clips.get(i).extent();
            long start = units(extent.start());
            Long next = nextStart.put(clip.track(), start);
            Rational end = clip.end() == null ? null : extent.end();
            if (end != null
                    && (next == null || next > units(end))
                    && (markersUntil == null || !end.isAfter(markersUntil))) {
                long at = Math.max(start, units(end));
                byte[] marker = CmmlPackets.endMarker(clip.track(), version.cmml());
                cues.add(new PendingPacket(
                        at, at == start ? PendingPacket.ENDS_AT_ONCE : PendingPacket.ENDS, clip.track(), marker));
            }
            // With its times in the packet, a clip keeps its spelling, and its end in a cut that stops before that.
            Timestamp implied = Timestamp.of(Rational.of(start).dividedBy(rate).plus(basetime));
            boolean withTimes = clip.end() != null || !clip.start().equals(implied);
            cues.add(new PendingPacket(
                    start,
                    PendingPacket.STARTS,
                    clip.track(),
                    CmmlPackets.clip(clip, version.cmml(), withTimes, problems)));
        }
        Collections.reverse(cues);
        return cues;
    }

    private long units(Rational time) {
        return Math.max(0, time.minus(basetime).times(rate).floor());
    }

    /** Half a granule position must hold the latest time, and a day of media at any rate. */
    private void chooseRate(List<Schedule.Entry> clips) {
        double latest = 0;
        for (Schedule.Entry entry : clips) {
            Rational end = entry.extent().end();
            latest = Math.max(
                    latest,
                    entry.extent()
                            .start()
                            .max(end == null ? basetime : end)
                            .minus(basetime)
                            .toDouble());
        }
        double perSecond = rate.toDouble();
        if (perSecond < 1
                || rate.numerator() > Integer.MAX_VALUE
                || Math.max(latest, 86_400) * perSecond > Integer.MAX_VALUE) {
            if (!rate.equals(CmmlMapping.DEFAULT_RATE)) {
                problems.warn(Location.NONE, "the granulerate " + rate + " is too coarse or too fine; 1000 is used");
            }
            rate = CmmlMapping.DEFAULT_RATE;
        }
        if (latest * rate.toDouble() > Integer.MAX_VALUE) {
            throw InputException.overLimit(Location.NONE, "a clip lies more than 24 days after the basetime");
        }
    }

    private LogicalStream description() {
        byte[] preamble = CmmlPackets.preamble(document, version.cmml(), problems);
        byte[] head = CmmlPackets.head(document, version.cmml(), problems);
        requireWithinLimit(head.length, Location.NONE);
        Attributes root = document.attributes();
        Timestamp spelledBasetime = document.stream().basetime();
        Timestamp spelledUtc = document.stream().utc();
        MessageHeaders fields = MessageHeaders.NONE
                .with(
                        MessageHeaders.CONTENT_TYPE,
                        version == AnnodexVersion.V1 ? "text/cmml" : "text/x-cmml; charset=UTF-8")
                .with(MessageHeaders.ID, root.id())
                .with("Content-Language", root.lang())
                .with("Content-Dir", root.dir())
                .with(BASETIME, spelledBasetime == null ? "" : spelledBasetime.text())
                .with(UTC, spelledUtc == null ? "" : spelledUtc.text());
        if (version == AnnodexVersion.V3) {
            List<byte[]> headers = List.of(CmmlMapping.ident(rate), preamble, head);
            fields = fields.with(CmmlMapping.KEY_SCOPE, CmmlMapping.ALL_TRACKS);
            return new LogicalStream(0, Mappings.read(headers, null, null), headers, List.of(), fields, 0);
        }
        List<byte[]> headers =
                List.of(new ByteWriter().bytes(preamble).bytes(head).toBytes());
        return new LogicalStream(0, CmmlMapping.withoutIdent(rate), headers, List.of(), fields, 0);
    }
}
