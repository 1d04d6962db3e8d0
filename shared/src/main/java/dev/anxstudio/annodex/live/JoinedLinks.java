package dev.anxstudio.annodex.live;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.Plan;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mux.LinkWriter;
import dev.anxstudio.ogg.mux.PageSource;
import dev.anxstudio.ogg.mux.SerialNumbers;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The links of a broadcast as one. Few programs read a chain with video, and no other container can hold it. */
public final class JoinedLinks implements Demuxer {
    private final List<Part> parts;
    private final Rational basetime;

    private JoinedLinks(Recording recording) {
        this.parts = recording.parts();
        this.basetime = recording.timeline().basetime();
    }

    /** The media as Ogg with an index: in one link if its source kept its settings, and otherwise in a chain. */
    public static Plan plan(Recording recording) {
        JoinedLinks joined = new JoinedLinks(recording);
        if (!joined.canJoin()) {
            return recording.rip();
        }
        Plan.Builder output = new Plan.Builder();
        LinkWriter.plan(
                Fishead.of(SkeletonFlavour.SKELETON_4, recording.timeline(), joined.basetime),
                List.of(PageSource.packing(joined, Rational.ZERO)),
                new SerialNumbers(),
                output);
        return output.build();
    }

    /** The media in one part if its source kept its settings, and otherwise as it is. */
    public static Recording of(Recording recording) {
        JoinedLinks joined = new JoinedLinks(recording);
        return joined.canJoin() ? recording.withMedia(joined) : recording;
    }

    @Override
    public List<Track> tracks() {
        return parts.get(0).media().tracks();
    }

    @Override
    public Rational duration() {
        return Objects.requireNonNull(parts.get(parts.size() - 1).extent().end())
                .minus(basetime);
    }

    @Override
    public PacketReader packets(Rational seconds) {
        Rational from = basetime.plus(seconds);
        return new PacketReader() {
            private final long[] shifts = new long[tracks().size()];
            private PacketReader reader = () -> null;
            private int nextPart = partAt(from);

            @Override
            public @Nullable Packet next() {
                Packet packet = reader.next();
                while (packet == null && nextPart < parts.size()) {
                    Part part = parts.get(nextPart++);
                    for (int i = 0; i < shifts.length; i++) {
                        shifts[i] = part.origin()
                                .minus(basetime)
                                .toTicks(tracks().get(i).timescale());
                    }
                    reader = part.media().packets(seconds.signum() > 0 ? from.minus(part.origin()) : seconds);
                    packet = reader.next();
                }
                return packet == null ? null : later(packet, shifts[packet.track()]);
            }
        };
    }

    private int partAt(Rational time) {
        int index = 0;
        while (index + 1 < parts.size() && parts.get(index + 1).extent().start().compareTo(time) < 0) {
            index++;
        }
        return index;
    }

    private boolean canJoin() {
        return parts.size() > 1 && haveSameTracks();
    }

    private boolean haveSameTracks() {
        for (Part part : parts) {
            List<Track> others = part.media().tracks();
            boolean same = others.size() == tracks().size();
            for (int i = 0; same && i < others.size(); i++) {
                same = decodeAlike(tracks().get(i), others.get(i));
            }
            if (!same) {
                return false;
            }
        }
        return true;
    }

    private static boolean decodeAlike(Track one, Track other) {
        return one.codec() == other.codec()
                && one.timescale() == other.timescale()
                && one.format().equals(other.format())
                && Arrays.deepEquals(one.config().toArray(), other.config().toArray());
    }

    private static Packet later(Packet packet, long ticks) {
        return new Packet(
                packet.track(),
                packet.decodeTime() + ticks,
                packet.presentationTime() + ticks,
                packet.duration(),
                packet.keyframe(),
                packet.payload());
    }
}
