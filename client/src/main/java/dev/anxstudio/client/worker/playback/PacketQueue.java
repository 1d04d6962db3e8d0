package dev.anxstudio.client.worker.playback;

import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects one track's packets for the page. A media element stalls wherever any of source tracks has nothing, so a
 * queue can also generate filler. Times are the demuxer's seconds.
 */
abstract class PacketQueue {
    /** Packets that follow each other without a break. If {@code filler}, they are in a track generated for the purpose. */
    record Run(Track track, boolean filler, List<Packet> packets) {}

    final Track track;
    final double from;

    private final List<Run> runs = new ArrayList<>();
    private double covered;
    private long nextTick;

    /** Nothing before {@code from} is needed, except to decode what follows it. */
    PacketQueue(Track track, double from) {
        this.track = track;
        this.from = from;
        this.covered = from;
    }

    /** Takes the track's next packet. */
    abstract void accept(Packet packet);

    /** Generates what is missing until a time. {@code upcoming} is the packet that will follow it, if it is known. */
    abstract void fill(double until, @Nullable Packet upcoming);

    /** The time up to which nothing is missing. */
    final double covered() {
        return covered;
    }

    final void coverUntil(double seconds) {
        covered = Math.max(covered, seconds);
    }

    final double seconds(long ticks) {
        return (double) ticks / track.timescale();
    }

    /** Removes and returns what was collected. */
    final List<Run> drain() {
        List<Run> drained = new ArrayList<>(runs);
        runs.clear();
        return drained;
    }

    final void add(Packet packet) {
        add(track, false, packet);
    }

    final void add(Track source, boolean filler, Packet packet) {
        if (runs.isEmpty() || runs.get(runs.size() - 1).filler != filler || packet.decodeTime() != nextTick) {
            runs.add(new Run(source, filler, new ArrayList<>()));
        }
        runs.get(runs.size() - 1).packets.add(packet);
        nextTick = packet.decodeTime() + packet.duration();
        coverUntil((double) nextTick / source.timescale());
    }
}
