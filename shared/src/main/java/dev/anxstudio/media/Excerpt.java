package dev.anxstudio.media;

import dev.anxstudio.io.InputException;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Part of a recording, as a recording of its own: some of its tracks, or a stretch of its time moved to start at 0. */
public final class Excerpt implements Demuxer {
    /** How many seconds past the end to wait for the packets of a track that is interleaved late. */
    private static final int LOOKAHEAD_SECONDS = 30;

    private final Demuxer whole;
    private final Interval window;
    private final List<Track> tracks = new ArrayList<>();

    /** For each track of the original, its position here or -1, and the window in its ticks. */
    private final int[] positions;

    private final long[] starts;
    private final long[] ends;

    private Excerpt(Demuxer whole, Interval window, boolean[] kept) {
        this.whole = whole;
        this.window = window;
        this.positions = new int[kept.length];
        this.starts = new long[kept.length];
        this.ends = new long[kept.length];
        for (int i = 0; i < kept.length; i++) {
            Track track = whole.tracks().get(i);
            starts[i] = window.start().toTicks(track.timescale());
            ends[i] = window.end() == null
                    ? Long.MAX_VALUE
                    : window.end().times(track.timescale()).ceil();
            positions[i] = kept[i] ? tracks.size() : -1;
            long end = Math.min(ends[i], track.end() == null ? Long.MAX_VALUE : track.end());
            if (kept[i]) {
                tracks.add(track.withEnd(end == Long.MAX_VALUE ? null : end - starts[i]));
            }
        }
    }

    /** The tracks that pass a test; there may be none. */
    public static Demuxer ofTracks(Demuxer whole, Predicate<Track> wanted) {
        boolean[] kept = new boolean[whole.tracks().size()];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = wanted.test(whole.tracks().get(i));
        }
        return new Excerpt(whole, Interval.ALL, kept);
    }

    /** A stretch, with the tracks that have something to present in it. Its keyframes and preroll come before 0. */
    public static Demuxer of(Demuxer whole, Interval window) {
        if (window.start().signum() == 0 && window.end() == null) {
            return whole;
        }
        boolean[] all = new boolean[whole.tracks().size()];
        Arrays.fill(all, true);
        boolean[] present = new boolean[all.length];
        PacketReader packets = new Excerpt(whole, window, all).packets();
        for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
            present[packet.track()] |= packet.presentationTime() + packet.duration() > 0;
            if (Arrays.equals(present, all)) {
                break;
            }
        }
        Excerpt excerpt = new Excerpt(whole, window, present);
        if (excerpt.tracks.isEmpty()) {
            throw noMedia();
        }
        return excerpt;
    }

    /** The error for an interval in which nothing plays. */
    public static InputException noMedia() {
        return InputException.notFound("there is no audio or video in that interval");
    }

    @Override
    public List<Track> tracks() {
        return tracks;
    }

    @Override
    public Rational excerptStart() {
        return whole.excerptStart().plus(window.start());
    }

    @Override
    public Rational duration() {
        Rational end = window.end() == null ? whole.duration() : window.end().min(whole.duration());
        return end.minus(window.start());
    }

    @Override
    public PacketReader packets(Rational seconds) {
        return new Reading(whole.packets(window.start().plus(seconds.max(Rational.ZERO))));
    }

    private final class Reading implements PacketReader {
        private final PacketReader packets;
        private final boolean[] finished = new boolean[positions.length];
        private int unfinished = tracks.size();

        Reading(PacketReader packets) {
            this.packets = packets;
        }

        @Override
        public @Nullable Packet next() {
            while (unfinished > 0) {
                Packet packet = packets.next();
                if (packet == null) {
                    break;
                }
                int track = packet.track();
                if (packet.decodeTime() >= ends[track]) {
                    finish(track, packet.decodeTime());
                } else if (positions[track] >= 0) {
                    return new Packet(
                            positions[track],
                            packet.decodeTime() - starts[track],
                            packet.presentationTime() - starts[track],
                            packet.duration(),
                            packet.keyframe(),
                            packet.payload());
                }
            }
            return null;
        }

        private void finish(int track, long time) {
            if (positions[track] >= 0 && !finished[track]) {
                finished[track] = true;
                unfinished--;
            }
            if (time - ends[track]
                    > (long) LOOKAHEAD_SECONDS * whole.tracks().get(track).timescale()) {
                unfinished = 0;
            }
        }
    }
}
