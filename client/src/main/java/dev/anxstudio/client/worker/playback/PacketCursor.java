package dev.anxstudio.client.worker.playback;

import dev.anxstudio.client.worker.jobs.ReadChunk;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass through a video and an audio track from some time on, a step at a time. If a step throws, as when the
 * connection drops, the next goes on from there with no packet lost or doubled. Times are the demuxer's seconds.
 */
final class PacketCursor implements PacketSupply {
    /** In place of a track's index: no such track is read. */
    static final int NONE = ReadChunk.NO_TRACK;

    /** In place of the audio track's index: silence, to give the element a clock. */
    static final int SILENT = -2;

    private static final double FIRST_STEP_SECONDS = 0.7;
    private static final double STEP_SECONDS = 1;
    private static final int STEP_BYTES = 4 << 20;

    /** A narrower gap is left to the page, which steps over it. */
    private static final double GAP_SECONDS = 0.25;

    /** A track this far behind the other is taken to have nothing there, rather than to be loosely interleaved. */
    private static final double LAG_SECONDS = 10;

    private final Demuxer media;
    private final int videoTrack;
    private final int audioTrack;
    private final double from;
    private final double end;
    private final @Nullable VideoPacketQueue video;
    private final @Nullable AudioPacketQueue audio;
    private final List<PacketQueue> queues = new ArrayList<>();
    private final long[] lastTaken = {Long.MIN_VALUE, Long.MIN_VALUE};
    private @Nullable PacketReader reader;
    private @Nullable Packet held;
    private boolean exhausted;

    PacketCursor(Demuxer media, int videoTrack, int audioTrack, double from, double end) {
        this.media = media;
        this.videoTrack = videoTrack;
        this.audioTrack = audioTrack;
        this.from = from;
        this.end = end;
        video = videoTrack == NONE
                ? null
                : new VideoPacketQueue(media.tracks().get(videoTrack), from, this::firstKeyframe);
        audio = audioTrack == NONE
                ? null
                : new AudioPacketQueue(
                        audioTrack == SILENT
                                ? AudioPacketQueue.SILENCE
                                : media.tracks().get(audioTrack),
                        from);
        if (video != null) {
            queues.add(video);
        }
        if (audio != null) {
            queues.add(audio);
        }
    }

    @Override
    public List<PacketQueue> queues() {
        return queues;
    }

    @Override
    public double covered() {
        double least = end;
        for (PacketQueue queue : queues) {
            least = Math.min(least, queue.covered());
        }
        return least;
    }

    @Override
    public boolean isComplete() {
        return covered() >= end;
    }

    @Override
    public double keyframeTime() {
        return video == null ? covered() : video.keyframeTime();
    }

    /** Puts about a second more into the queues; less at first, so that something shows soon. */
    @Override
    public void step() {
        double goal = Math.min(end, covered() + (covered() == from ? FIRST_STEP_SECONDS : STEP_SECONDS));
        int bytes = 0;
        while (covered() < goal && bytes < STEP_BYTES) {
            if (held == null && !exhausted) {
                held = nextPacket();
                exhausted = held == null;
            }
            if (held == null) {
                finish(goal);
            } else if (offer(held)) {
                bytes += held.payload().size();
                held = null;
            }
        }
    }

    /** Gives a packet to its queue, unless there is a gap before it; then it fills some of that. */
    private boolean offer(Packet packet) {
        PacketQueue own = queues.get(packet.track() == videoTrack ? 0 : queues.size() - 1);
        double start = Math.min(end, own.seconds(packet.decodeTime()));
        for (PacketQueue queue : queues) {
            if (start - queue.covered() > LAG_SECONDS + STEP_SECONDS && !queue.equals(own)) {
                queue.fill(queue.covered() + STEP_SECONDS, null);
            }
        }
        boolean gap = start - own.covered() > GAP_SECONDS;
        if (gap) {
            own.fill(start - own.covered() < 2 * STEP_SECONDS ? start : own.covered() + STEP_SECONDS, packet);
        } else if (start < end) {
            own.accept(packet);
        } else {
            own.coverUntil(end);
        }
        if (audio != null && audioTrack == SILENT && own.covered() - audio.covered() >= GAP_SECONDS) {
            audio.fill(Math.min(end, own.covered()), null);
        }
        return !gap;
    }

    /** Near the end, the last picture simply stays: the element keeps it once it is told that nothing more comes. */
    private void finish(double goal) {
        boolean near = end - covered() <= LAG_SECONDS;
        for (PacketQueue queue : queues) {
            boolean stays =
                    video != null && queue.equals(video) && video.hasPicture() && end - video.covered() <= LAG_SECONDS;
            boolean negligible = queue.covered() > from && end - queue.covered() <= GAP_SECONDS && audioTrack != SILENT;
            if (stays || negligible) {
                queue.coverUntil(end);
            } else if (queue.covered() < (near ? end : goal)) {
                queue.fill(near ? end : goal, null);
            }
        }
    }

    /** The next packet of the two tracks, with its bytes fetched. */
    private @Nullable Packet nextPacket() {
        PacketReader packets = reader;
        if (packets == null) {
            double resume = Math.max(from, covered() - STEP_SECONDS);
            packets = media.packets(Rational.of((long) Math.floor(resume * 1000), 1000));
        }
        // A reader that has thrown may have lost its place.
        reader = null;
        Packet packet = packets.next();
        while (packet != null && !isNew(packet)) {
            packet = packets.next();
        }
        Packet fetched = packet == null ? null : fetched(packet);
        reader = packets;
        if (packet != null) {
            lastTaken[packet.track() == videoTrack ? 0 : 1] = packet.decodeTime();
        }
        return fetched;
    }

    private boolean isNew(Packet packet) {
        return (packet.track() == videoTrack && packet.decodeTime() > lastTaken[0])
                || (packet.track() == audioTrack && packet.decodeTime() > lastTaken[1]);
    }

    private @Nullable Packet firstKeyframe() {
        PacketReader packets = media.packets();
        for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
            if (packet.track() == videoTrack && packet.keyframe()) {
                return fetched(packet);
            }
        }
        return null;
    }

    private static Packet fetched(Packet packet) {
        return new Packet(
                packet.track(),
                packet.decodeTime(),
                packet.presentationTime(),
                packet.duration(),
                packet.keyframe(),
                Payload.of(packet.payload().bytes()));
    }
}
