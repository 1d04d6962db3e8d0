package dev.anxstudio.client.worker.playback;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.NalUnits;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Video packets, with the nearest keyframe repeated in gaps. */
final class VideoPacketQueue extends PacketQueue {
    /** Chromium ignores a gap of up to twice the longest frame, so filler comes in short frames. */
    private static final double STILL_SECONDS = 0.25;

    private final Supplier<@Nullable Packet> firstKeyframe;
    private @Nullable Packet keyframe;

    private long start = Long.MIN_VALUE;

    /** {@code firstKeyframe} looks for one from the start, for a read that begins where there are no pictures. */
    VideoPacketQueue(Track track, double from, Supplier<@Nullable Packet> firstKeyframe) {
        super(track, from);
        this.firstKeyframe = firstKeyframe;
    }

    boolean hasPicture() {
        return keyframe != null;
    }

    /** The start of the latest keyframe. */
    double keyframeTime() {
        return keyframe == null ? from : seconds(keyframe.presentationTime());
    }

    @Override
    void accept(Packet packet) {
        if (packet.keyframe()) {
            keyframe = packet;
            if (seconds(packet.presentationTime()) <= from) {
                // An index may lead to an earlier keyframe than is needed.
                drain();
                start = packet.presentationTime();
            }
        }
        // The leading frames of an open group of pictures refer to frames before the one that decoding starts at.
        if (keyframe != null && packet.presentationTime() >= start) {
            add(packet.keyframe() || track.codec() != Codec.H264 ? packet : withoutRecoveryPoint(packet));
        }
    }

    /** Chromium takes such a frame for a keyframe whatever its flag says, and then fails to decode from it. */
    private Packet withoutRecoveryPoint(Packet packet) {
        Payload frame =
                NalUnits.withoutRecoveryPoint(packet.payload(), track.config().get(0));
        return new Packet(
                packet.track(), packet.decodeTime(), packet.presentationTime(), packet.duration(), false, frame);
    }

    @Override
    void fill(double until, @Nullable Packet upcoming) {
        Packet still = keyframe;
        if (still == null) {
            still = upcoming != null && upcoming.keyframe() ? upcoming : firstKeyframe.get();
        }
        long step = (long) Math.ceil(STILL_SECONDS * track.timescale());
        long end = Math.round(until * track.timescale());
        for (long at = (long) Math.floor(covered() * track.timescale() + 1e-3); still != null && at < end; at += step) {
            keyframe = new Packet(still.track(), at, at, Math.min(step, end - at), true, still.payload());
            add(keyframe);
        }
        coverUntil(until);
    }
}
