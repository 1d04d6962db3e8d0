package dev.anxstudio.media.codec;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps as H.264's keyframes only its IDR frames. Containers also flag the first frame of an open group of pictures,
 * where browsers' decoders fail to start. A long stream that has no IDR frame after its first keeps its flags, or
 * every cut and seek would reach back to its beginning.
 */
public final class IdrKeyframes {
    private static final int MAX_SECONDS_APART = 120;

    private final List<Track> tracks;
    private final Function<Rational, PacketReader> flagged;
    private final int video;
    private @Nullable Boolean usable;

    /** {@code flagged} starts a reading as {@link Demuxer#packets} does, with the container's own flags. */
    public IdrKeyframes(List<Track> tracks, Function<Rational, PacketReader> flagged) {
        this.tracks = tracks;
        this.flagged = flagged;
        int index = Track.defaultIndex(tracks, true);
        this.video = index >= 0 && tracks.get(index).codec() == Codec.H264 ? index : -1;
    }

    public PacketReader packets(Rational seconds) {
        Rational from = seconds;
        for (long back = 1; video >= 0 && from.signum() > 0 && !reachesIdr(from, seconds); back *= 2) {
            from = seconds.minus(Rational.of(back));
        }
        PacketReader reader = flagged.apply(from);
        if (video < 0) {
            return reader;
        }
        boolean[] awaitsIdr = {from.signum() > 0};
        return () -> {
            for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
                if (packet.track() != video) {
                    return packet;
                }
                boolean starts = isStart(packet);
                awaitsIdr[0] &= !starts;
                if (!awaitsIdr[0]) {
                    return starts == packet.keyframe()
                            ? packet
                            : new Packet(
                                    video,
                                    packet.decodeTime(),
                                    packet.presentationTime(),
                                    packet.duration(),
                                    false,
                                    packet.payload());
                }
            }
            return null;
        };
    }

    /** Whether a reading from one time has no frame to decode by a later one, or has a start that is shown by then. */
    private boolean reachesIdr(Rational from, Rational seconds) {
        long time = seconds.toTicks(tracks.get(video).timescale());
        boolean empty = true;
        PacketReader reader = flagged.apply(from);
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            if (packet.track() == video) {
                if (packet.decodeTime() > time) {
                    break;
                }
                if (isStart(packet) && (empty || packet.presentationTime() <= time)) {
                    return true;
                }
                empty = false;
            }
        }
        return empty;
    }

    private boolean isStart(Packet packet) {
        return packet.keyframe() && (!isOpen(packet) || !hasIdrFrames());
    }

    private boolean isOpen(Packet packet) {
        return NalUnits.isOpen(packet.payload(), tracks.get(video).config().get(0));
    }

    private boolean hasIdrFrames() {
        if (usable == null) {
            usable = beginsWithIdrFrames();
        }
        return usable;
    }

    private boolean beginsWithIdrFrames() {
        long limit = (long) MAX_SECONDS_APART * tracks.get(video).timescale();
        int count = 0;
        PacketReader reader = flagged.apply(Rational.ZERO);
        for (Packet packet = reader.next(); packet != null && count < 2; packet = reader.next()) {
            if (packet.track() == video && packet.keyframe()) {
                boolean open = isOpen(packet);
                if (open && (count == 0 || packet.decodeTime() > limit)) {
                    return false;
                }
                count += open ? 0 : 1;
            }
        }
        return true;
    }
}
