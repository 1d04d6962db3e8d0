package dev.anxstudio.annodex;

import dev.anxstudio.cmml.CmmlPackets;
import dev.anxstudio.cmml.CmmlPackets.ClipPacket;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Shift;
import dev.anxstudio.document.Stream;
import dev.anxstudio.document.structure.ParentLinks;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Payload;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.SparsePages;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PacketAssembler;
import dev.anxstudio.ogg.page.PacketAssembler.Assembled;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gets a recording's annotations out as a document (CMML 3.1, section 9). */
final class AnnotationExtractor {
    private final OggLink link;
    private final LogicalStream stream;
    private final Problems problems;
    private final List<Clip> clips = new ArrayList<>();
    private final PacketAssembler assembler = new PacketAssembler();

    /** By track, the position of the clip that an end marker would end. */
    private final Map<String, Integer> open = new HashMap<>();

    private final Map<String, Integer> lastSequence = new HashMap<>();

    /** The packets that name a clip of a broadcast by its key. They may be about any link. */
    private final List<ClipPacket> keyed = new ArrayList<>();

    AnnotationExtractor(OggLink link, LogicalStream stream, Problems problems) {
        this.link = link;
        this.stream = stream;
        this.problems = problems;
    }

    /** Null if no part has a CMML stream. */
    static @Nullable Document of(Timeline timeline, List<Part> parts, Problems problems) {
        Document document = null;
        List<Clip> clips = new ArrayList<>();
        Map<String, Clip> broadcast = new LinkedHashMap<>();
        for (Part part : parts) {
            // A clip that is active across links is repeated in each.
            Set<Clip> earlier = parts.size() == 1 ? Set.of() : new HashSet<>(clips);
            for (AnnotationExtractor extractor : part.content().annotations(problems)) {
                document = document == null ? extractor.head(timeline) : document;
                List<Clip> found = extractor.clips(part.origin());
                found.removeIf(earlier::contains);
                clips.addAll(found);
                for (ClipPacket packet : extractor.keyed) {
                    if (packet.endMarker()) {
                        broadcast.remove(packet.clip().key());
                    } else {
                        broadcast.put(packet.clip().key(), packet.clip().withKey(""));
                    }
                }
            }
        }
        if (!broadcast.isEmpty()) {
            clips.addAll(broadcast.values());
            clips.sort(
                    (one, other) -> one.start().value().compareTo(other.start().value()));
        }
        return document == null ? null : ParentLinks.resolved(document.withClips(clips));
    }

    static long[] indexedOffsets(List<Part> parts, Problems problems) {
        long[] all = new long[0];
        for (Part part : parts) {
            for (AnnotationExtractor extractor : part.content().annotations(problems)) {
                KeyIndex index = extractor.link.index(extractor.stream);
                long[] offsets = index == null ? new long[0] : index.offsets();
                all = Arrays.copyOf(all, all.length + offsets.length);
                for (int i = 0; i < offsets.length; i++) {
                    all[all.length - offsets.length + i] = extractor.link.start() + offsets[i];
                }
            }
        }
        return all;
    }

    /** The positions of the packets whose clips no later packet has ended. */
    static Set<Integer> stillActive(List<Payload> packets) {
        Map<String, Integer> active = new HashMap<>();
        // Where each active clip began, which is not its latest packet if it was repeated.
        Map<String, Integer> begun = new HashMap<>();
        Map<String, String> ids = new HashMap<>();
        Timestamp anyTime = Timestamp.of(Rational.ZERO);
        for (int i = 0; i < packets.size(); i++) {
            ClipPacket packet = CmmlPackets.readClip(
                    bytesOf(packets.get(i), Location.NONE), anyTime, Location.NONE, new Problems());
            if (packet != null && packet.endMarker()) {
                active.remove(packet.clip().track());
                begun.remove(packet.clip().track());
                ids.remove(packet.clip().track());
            } else if (packet != null) {
                active.put(packet.clip().track(), i);
                String id = packet.clip().attributes().id();
                if (!id.equals(ids.put(packet.clip().track(), id)) || id.isEmpty() || packet.hasTimes()) {
                    begun.put(packet.clip().track(), i);
                }
            }
        }
        Set<Integer> positions = new HashSet<>(active.values());
        positions.addAll(begun.values());
        return positions;
    }

    private static byte[] bytesOf(Payload packet, Location place) {
        CmmlStream.requireWithinLimit(packet.size(), place);
        return packet.bytes();
    }

    static Stream streamOf(Timeline timeline, MessageHeaders fields) {
        Timestamp basetime = spelled(fields.get(CmmlStream.BASETIME), timeline.basetime());
        if (basetime == null && timeline.basetime().signum() != 0) {
            basetime = Timestamp.of(timeline.basetime());
            basetime = basetime.value().equals(timeline.basetime())
                    ? basetime
                    : Timestamp.parse(timeline.basetime().toString());
        }
        Rational clock = timeline.utc();
        Timestamp utc = clock == null ? null : spelled(fields.get(CmmlStream.UTC), clock);
        return new Stream(
                "", basetime, utc == null && clock != null ? Timestamp.of(TimeScheme.CLOCK, clock) : utc, List.of());
    }

    /** An author's spelling of a time, provided that it still agrees with Skeleton to the millisecond. */
    private static @Nullable Timestamp spelled(String text, Rational value) {
        try {
            Timestamp time = text.isEmpty() ? null : Timestamp.parse(text);
            return time != null && time.value().toTicks(1000) == value.toTicks(1000) ? time : null;
        } catch (InputException e) {
            return null;
        }
    }

    Document head(Timeline timeline) {
        List<byte[]> headers = stream.headers();
        List<byte[]> texts = link.head().flavour().usesAnxData() ? headers : headers.subList(1, headers.size());
        return CmmlPackets.readHeaders(texts, Location.atByte(link.start()), problems)
                .withStream(streamOf(timeline, stream.fields()));
    }

    /** The clips, moved to where the link's basetime lies on the recording's axis. */
    private List<Clip> clips(Rational origin) {
        for (OggPage page : SparsePages.of(link, stream, link.dataStart(), link.end())) {
            add(page);
        }
        return clipsSoFar(origin);
    }

    /** Takes the stream's next data page. */
    void add(OggPage page) {
        for (Assembled packet : assembler.add(page)) {
            if (page.isTimed()) {
                add(packet, page);
            } else {
                problems.violation(Location.atByte(page.offset()), "a clip has no time, and is left out");
            }
        }
    }

    /** Removes and returns the packets that name their clip by a key. */
    List<ClipPacket> takeKeyed() {
        List<ClipPacket> taken = new ArrayList<>(keyed);
        keyed.clear();
        return taken;
    }

    /** Forgets all but the latest clips. */
    void keepLast(int count) {
        int excess = clips.size() - count;
        if (excess > 0) {
            clips.subList(0, excess).clear();
            open.values().removeIf(position -> position < excess);
            open.replaceAll((track, position) -> position - excess);
        }
    }

    List<Clip> clipsSoFar(Rational origin) {
        Timeline own = link.head().timeline();
        if (origin.equals(own.basetime())) {
            return clips;
        }
        Document unmoved =
                Document.EMPTY.withStream(streamOf(own, MessageHeaders.NONE)).withClips(clips);
        List<Clip> moved = new ArrayList<>();
        for (Clip clip :
                Shift.apply(unmoved, origin.minus(own.basetime()), problems).clips()) {
            moved.add(clip.withKey(""));
        }
        return moved;
    }

    private void add(Assembled assembled, OggPage page) {
        long units = stream.mapping().units(page.granule());
        Timestamp time =
                Timestamp.of(stream.seconds(units).plus(link.head().timeline().basetime()));
        Location place = Location.atByte(assembled.firstPage().offset());
        ClipPacket packet = CmmlPackets.readClip(bytesOf(assembled.payload(), place), time, place, problems);
        if (packet == null) {
            return;
        }
        Clip clip = packet.clip();
        if (!clip.key().isEmpty()) {
            keyed.add(packet);
            return;
        }
        Integer before = lastSequence.put(clip.track(), page.sequence());
        if (link.head().flavour() == SkeletonFlavour.ANNODEX_1 && before != null && before == page.sequence()) {
            // A repeated anchor, for listeners who join a broadcast late.
            return;
        }
        Integer active = open.get(clip.track());
        if (active != null && repeats(packet, clips.get(active))) {
            Clip first = clips.get(active);
            clips.set(active, clip.withTimes(first.start(), packet.hasTimes() ? clip.end() : first.end()));
            return;
        }
        if (!packet.endMarker()) {
            open.put(clip.track(), clips.size());
            clips.add(packet.hasTimes() && !agrees(clip.start(), time, units) ? clip.withTimes(time, null) : clip);
            return;
        }
        Integer ended = page.isLast() && closesStream(assembled.payload().bytes()) ? null : open.remove(clip.track());
        if (ended != null && clips.get(ended).end() == null) {
            clips.set(ended, clips.get(ended).withTimes(clips.get(ended).start(), time));
        }
    }

    /** A live stream repeats its active clips, by their ids. One that states another start is a clip of its own. */
    private static boolean repeats(ClipPacket packet, Clip active) {
        String id = active.attributes().id();
        return !id.isEmpty()
                && !packet.endMarker()
                && id.equals(packet.clip().attributes().id())
                && (packet.hasTimes() ? packet.clip().start().equals(active.start()) : active.end() == null);
    }

    /** An empty clip on the last page ends the stream and not a clip, unless it names a track. */
    private static boolean closesStream(byte[] marker) {
        return !new String(marker, StandardCharsets.UTF_8).contains("track");
    }

    /**
     * The granule position takes precedence: a time in the packet counts only if it lies in that granule, or before the
     * link.
     */
    private boolean agrees(Timestamp spelled, Timestamp time, long units) {
        Timeline timeline = link.head().timeline();
        if (!timeline.canPlace(spelled)) {
            return false;
        }
        double difference = timeline.seconds(spelled).toDouble() - time.value().toDouble();
        double tolerance = 1 / stream.rate().toDouble() + 0.001;
        return difference <= tolerance && (units == 0 || difference >= -tolerance);
    }
}
