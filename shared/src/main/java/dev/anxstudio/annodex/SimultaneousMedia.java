package dev.anxstudio.annodex;

import dev.anxstudio.containers.remux.MergedPackets;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;

/** Segments that play at once, as one recording that has the tracks of them all and starts with the first. */
final class SimultaneousMedia implements Demuxer {
    private final List<Demuxer> sources = new ArrayList<>();
    private final List<Rational> delays = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();
    private Rational duration = Rational.ZERO;

    /** The segments are in order of start. */
    SimultaneousMedia(List<OutputSegment> segments) {
        for (OutputSegment segment : segments) {
            Demuxer media = segment.selection().media();
            Rational delay = segment.start().minus(segments.get(0).start());
            sources.add(media);
            delays.add(delay);
            duration = duration.max(delay.plus(media.duration()));
            for (Track track : media.tracks()) {
                Long end = track.end();
                tracks.add(end == null ? track : track.withEnd(end + delay.toTicks(track.timescale())));
            }
        }
    }

    @Override
    public List<Track> tracks() {
        return tracks;
    }

    @Override
    public Rational excerptStart() {
        Rational start = Rational.ZERO;
        for (Demuxer source : sources) {
            start = start.max(source.excerptStart());
        }
        return start;
    }

    @Override
    public Rational duration() {
        return duration;
    }

    @Override
    public PacketReader packets(Rational seconds) {
        List<PacketReader> readers = new ArrayList<>();
        int firstTrack = 0;
        for (int i = 0; i < sources.size(); i++) {
            readers.add(delayed(sources.get(i).packets(seconds.minus(delays.get(i))), firstTrack, delays.get(i)));
            firstTrack += sources.get(i).tracks().size();
        }
        return new MergedPackets(readers, tracks);
    }

    private PacketReader delayed(PacketReader reader, int firstTrack, Rational delay) {
        long[] shifts = new long[tracks.size()];
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] = delay.toTicks(tracks.get(i).timescale());
        }
        return () -> {
            Packet packet = reader.next();
            if (packet == null) {
                return null;
            }
            int track = firstTrack + packet.track();
            return new Packet(
                    track,
                    packet.decodeTime() + shifts[track],
                    packet.presentationTime() + shifts[track],
                    packet.duration(),
                    packet.keyframe(),
                    packet.payload());
        };
    }
}
