package dev.anxstudio.client.worker.playback;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A video and an audio track of one link of an open-ended stream. Times are the demuxer's seconds. */
final class ArrivingPackets implements PacketSupply {
    private static final double GAP_SECONDS = 0.25;

    /** A track this far behind the other is taken to have nothing there, rather than to be loosely interleaved. */
    private static final double LAG_SECONDS = 5;

    /** So long is a track's first keyframe waited for. A wider gap than this is not filled: the page steps over it. */
    private static final double PATIENCE_SECONDS = 30;

    private final List<Track> tracks;
    private final int videoTrack;
    private final int audioTrack;
    private final List<Packet> waiting = new ArrayList<>();
    private final List<PacketQueue> queues = new ArrayList<>();
    private @Nullable VideoPacketQueue video;
    private boolean complete;
    private double videoStart = Double.NaN;
    private double audioStart = Double.NaN;

    /** Either index may be {@link PacketCursor#NONE}. */
    ArrivingPackets(List<Track> tracks, int videoTrack, int audioTrack) {
        this.tracks = tracks;
        this.videoTrack = videoTrack;
        this.audioTrack = audioTrack;
    }

    void add(Packet packet) {
        if (packet.track() == videoTrack) {
            // Ogg gives only the ends of frames, so the first after a join may seem to reach back to the link's start.
            if (Double.isNaN(videoStart)
                    && packet.keyframe()
                    && seconds(packet, packet.duration()) < PATIENCE_SECONDS) {
                videoStart = seconds(packet, packet.presentationTime());
            }
            if (!Double.isNaN(videoStart)) {
                waiting.add(packet);
            }
        } else if (packet.track() == audioTrack) {
            audioStart = Double.isNaN(audioStart) ? seconds(packet, packet.presentationTime()) : audioStart;
            waiting.add(packet);
        }
    }

    /** No packet follows those that were added. */
    void finish() {
        complete = true;
    }

    boolean hasWaiting() {
        return !waiting.isEmpty();
    }

    /** The first time at which there are both picture and sound; NaN while that is not known. */
    double start() {
        double picture = videoTrack == PacketCursor.NONE ? 0 : videoStart;
        double sound = audioTrack == PacketCursor.NONE ? 0 : audioStart;
        double both = Math.max(0, Math.max(picture, sound));
        if (!Double.isNaN(both) || waiting.isEmpty()) {
            return both;
        }
        Packet last = waiting.get(waiting.size() - 1);
        return seconds(last, last.decodeTime()) - earliest() > PATIENCE_SECONDS ? Math.max(0, earliest()) : Double.NaN;
    }

    /** The decode time of the first packet that is not yet queued. */
    double earliest() {
        double earliest = Double.POSITIVE_INFINITY;
        for (Packet packet : waiting) {
            earliest = Math.min(earliest, seconds(packet, packet.decodeTime()));
        }
        return earliest;
    }

    /** Makes the queues, which need nothing before {@code from}. */
    void begin(double from) {
        if (videoTrack != PacketCursor.NONE) {
            video = new VideoPacketQueue(tracks.get(videoTrack), from, () -> null);
            queues.add(video);
        }
        if (audioTrack != PacketCursor.NONE) {
            queues.add(new AudioPacketQueue(tracks.get(audioTrack), from));
        } else if (tracks.get(videoTrack).codec() == Codec.THEORA) {
            // It gives the element a clock.
            queues.add(new AudioPacketQueue(AudioPacketQueue.SILENCE, from));
        }
    }

    @Override
    public List<PacketQueue> queues() {
        return queues;
    }

    @Override
    public void step() {
        for (Packet packet : waiting) {
            PacketQueue own = queues.get(packet.track() == videoTrack ? 0 : queues.size() - 1);
            double start = own.seconds(packet.decodeTime());
            for (PacketQueue queue : queues) {
                boolean prompt = queue.equals(own) || audioTrack == PacketCursor.NONE;
                fill(queue, prompt ? start : start - LAG_SECONDS);
            }
            own.accept(packet);
        }
        waiting.clear();
        if (complete) {
            // The track that ends first stays silent, or on its last picture.
            double end = Math.max(
                    queues.get(0).covered(), queues.get(queues.size() - 1).covered());
            queues.forEach(queue -> queue.coverUntil(end));
        }
    }

    @Override
    public double covered() {
        return Math.min(queues.get(0).covered(), queues.get(queues.size() - 1).covered());
    }

    @Override
    public double keyframeTime() {
        return video == null ? covered() : video.keyframeTime();
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    private static void fill(PacketQueue queue, double until) {
        if (until - queue.covered() > PATIENCE_SECONDS) {
            queue.coverUntil(until);
        } else if (until - queue.covered() > GAP_SECONDS) {
            queue.fill(until, null);
        }
    }

    private double seconds(Packet packet, long ticks) {
        return (double) ticks / tracks.get(packet.track()).timescale();
    }
}
