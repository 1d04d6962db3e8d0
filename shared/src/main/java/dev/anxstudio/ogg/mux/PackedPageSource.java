package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.mapping.Mappings;
import dev.anxstudio.ogg.mapping.TrackFields;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts the packets of any container into Ogg. Granule positions cannot be negative, so where a track starts before 0
 * (encoder delay, reordered frames, the preroll of a cut) all tracks are moved later by the same lead, and each
 * fisbone says by how much.
 */
final class PackedPageSource extends PageSource {
    /** A frame this near to its place at a constant rate is on it; Matroska rounds to the millisecond. */
    private static final Rational GRID_TOLERANCE = Rational.of(6, 10_000);

    private final Demuxer media;
    private final List<MappedTrack> placed;
    private final Rational lead;

    /** A track that has packets, with its mapping and the units to add to its times. */
    private record MappedTrack(
            int index, Track track, Packet first, List<byte[]> headers, Mapping mapping, long shift) {
        long units(long ticks) {
            return TrackPacker.units(track, mapping, ticks);
        }

        long offset(Rational lead) {
            return lead.times(mapping.timing().rate()).ceil();
        }

        long startGranule(long offset) {
            return mapping.granuleAt(units(first.decodeTime()) + shift + offset);
        }
    }

    private PackedPageSource(Demuxer media, List<MappedTrack> placed, List<LogicalStream> streams, Rational lead) {
        super(streams);
        this.media = media;
        this.placed = placed;
        this.lead = lead;
    }

    static PackedPageSource of(Demuxer media, Rational start) {
        List<MappedTrack> placed = place(media, start);
        Rational lead = Rational.ZERO;
        for (MappedTrack track : placed) {
            long firstUnit = track.units(track.first.decodeTime()) + track.shift;
            long allowance = track.mapping.allowance(track.units(track.first.duration()));
            lead = lead.max(Rational.of(-firstUnit - allowance)
                    .dividedBy(track.mapping.timing().rate()));
        }
        List<LogicalStream> streams = new ArrayList<>();
        for (MappedTrack track : placed) {
            long offset = track.offset(lead);
            Long end = track.track.end();
            MessageHeaders fields = TrackFields.describe(track.track)
                    .with(TrackFields.GRANULE_OFFSET, offset == 0 ? "" : Long.toString(offset))
                    .with(
                            TrackFields.PRESENTATION_END,
                            end == null
                                    ? ""
                                    : track.track.seconds(end).plus(start).toString());

            streams.add(
                    new LogicalStream(0, track.mapping, track.headers, List.of(), fields, track.startGranule(offset)));
        }
        return new PackedPageSource(media, placed, streams, lead);
    }

    /** The seconds by which granule positions run ahead. */
    Rational lead() {
        return lead;
    }

    /** The same streams, running ahead by at least as much as they do. */
    PackedPageSource withLead(Rational seconds) {
        if (!seconds.isAfter(lead)) {
            return this;
        }
        List<LogicalStream> moved = new ArrayList<>();
        for (int i = 0; i < placed.size(); i++) {
            LogicalStream stream = streams().get(i);
            long offset = placed.get(i).offset(seconds);
            moved.add(stream.withFields(stream.fields().with(TrackFields.GRANULE_OFFSET, Long.toString(offset)))
                    .withStartGranule(placed.get(i).startGranule(offset)));
        }
        return new PackedPageSource(media, placed, moved, seconds);
    }

    private static List<MappedTrack> place(Demuxer media, Rational start) {
        List<Track> tracks = media.tracks();
        Packet[] firsts = new Packet[tracks.size()];
        PacketReader packets = media.packets();
        int missing = firsts.length;
        for (Packet packet = packets.next(); packet != null; packet = missing > 0 ? packets.next() : null) {
            if (firsts[packet.track()] == null) {
                firsts[packet.track()] = packet;
                missing--;
            }
        }
        List<MappedTrack> placed = new ArrayList<>();
        for (int i = 0; i < firsts.length; i++) {
            if (firsts[i] != null) {
                Track track = tracks.get(i).codec() == Codec.VP8 ? withTrueFrameRate(media, i, start) : tracks.get(i);
                List<byte[]> headers =
                        Mappings.headersFor(track, firsts[i].decodeTime() + start.toTicks(track.timescale()));
                Rational rate = Rational.of(track.timescale());
                Mapping mapping =
                        Mappings.read(headers, new Fisbone(0, 0, rate, 0, 0, 0, TrackFields.describe(track)), null);
                long shift = start.times(mapping.timing().rate()).round();
                placed.add(new MappedTrack(i, track, firsts[i], headers, mapping, shift));
            }
        }
        if (placed.isEmpty()) {
            throw InputException.malformed(Location.NONE, "the media holds no audio or video packets");
        }
        return placed;
    }

    /** VP8's mapping counts frames. The track keeps its frame rate only if every frame lies on it. */
    private static Track withTrueFrameRate(Demuxer media, int index, Rational start) {
        Track track = media.tracks().get(index);
        Track.Video video = (Track.Video) track.format();
        Rational rate = video.frameRate();
        if (rate == null || isOnGrid(media, index, start, rate)) {
            return track;
        }
        Track.Video variable = new Track.Video(
                video.width(),
                video.height(),
                video.rotation(),
                video.pixelAspect(),
                null,
                video.aspectStated(),
                video.colour(),
                video.crop());
        return new Track(
                track.codec(),
                track.timescale(),
                track.config(),
                variable,
                track.language(),
                track.end(),
                track.secondary());
    }

    private static boolean isOnGrid(Demuxer media, int index, Rational start, Rational rate) {
        if (Math.max(rate.numerator(), rate.denominator()) > Integer.MAX_VALUE) {
            return false;
        }
        Track track = media.tracks().get(index);
        long previous = Long.MIN_VALUE;
        PacketReader packets = media.packets();
        for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
            if (packet.track() == index) {
                double time = (double) packet.decodeTime() / track.timescale() + start.toDouble();
                long frame = Math.round(time * rate.toDouble());
                if (frame <= previous || Math.abs(frame / rate.toDouble() - time) > GRID_TOLERANCE.toDouble()) {
                    return false;
                }
                previous = frame;
            }
        }
        return true;
    }

    /** By track, what lays its packets out in its stream's queue. */
    TrackPacker[] packers(List<PageQueue> queues) {
        TrackPacker[] byTrack = new TrackPacker[media.tracks().size()];
        for (int i = 0; i < placed.size(); i++) {
            MappedTrack track = placed.get(i);
            byTrack[track.index] = new TrackPacker(track.track, queues.get(i), track.shift);
        }
        return byTrack;
    }

    @Override
    Reading read(List<PageQueue> queues) {
        TrackPacker[] byTrack = packers(queues);
        PacketReader packets = media.packets();
        return new Reading() {
            @Override
            public boolean advance() {
                Packet packet = packets.next();
                if (packet != null) {
                    byTrack[packet.track()].add(packet);
                }
                return packet != null;
            }

            @Override
            public void flush(int queueIndex) {
                byTrack[placed.get(queueIndex).index].flush();
            }
        };
    }
}
