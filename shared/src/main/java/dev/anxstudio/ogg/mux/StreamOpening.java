package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.stream.StreamedMedia;
import dev.anxstudio.time.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Arriving media, read until each track has begun, since Ogg's headers depend on the first packets. As a demuxer it has
 * only those; {@link #next} gives them and then the rest. Video begins at its first keyframe.
 */
final class StreamOpening implements Demuxer, PacketReader {
    private static final int MAX_PACKETS = 3000;
    private static final int MAX_BYTES = 64 << 20;

    /** An encoder's clock may start anywhere. Within this of 0, its times are kept. */
    private static final Rational NEAR_ZERO = Rational.of(1);

    private final StreamedMedia media;
    private final List<Track> tracks = new ArrayList<>();
    private final ArrayDeque<Packet> first = new ArrayDeque<>();

    /** For each of the media's tracks, its place among those that have begun; -1 if it has not. */
    private final int[] places;

    private Rational origin = Rational.ZERO;
    private boolean ended;

    private StreamOpening(StreamedMedia media) {
        this.media = media;
        this.places = new int[media.tracks().size()];
    }

    static StreamOpening read(StreamedMedia media, Problems problems) {
        StreamOpening opening = new StreamOpening(media);
        opening.begin(problems);
        return opening;
    }

    /** The time of the media that is to be the link's basetime. */
    Rational origin() {
        return origin;
    }

    @Override
    public List<Track> tracks() {
        return tracks;
    }

    @Override
    public Rational duration() {
        return Rational.ZERO;
    }

    @Override
    public PacketReader packets(Rational seconds) {
        Iterator<Packet> packets = first.iterator();
        return () -> packets.hasNext() ? packets.next() : null;
    }

    @Override
    public @Nullable Packet next() {
        while (first.isEmpty() && !ended) {
            Packet packet = media.packets().next();
            ended = packet == null;
            if (packet != null && places[packet.track()] >= 0) {
                return placed(packet);
            }
        }
        return first.poll();
    }

    private void begin(Problems problems) {
        @Nullable Rational[] starts = new Rational[places.length];
        List<Packet> read = new ArrayList<>();
        int missing = places.length;
        long bytes = 0;
        while (missing > 0 && !ended && read.size() < MAX_PACKETS && bytes < MAX_BYTES) {
            Packet packet = media.packets().next();
            ended = packet == null;
            if (packet != null && starts[packet.track()] == null && packet.keyframe()) {
                starts[packet.track()] = media.tracks().get(packet.track()).seconds(packet.presentationTime());
                missing--;
            }
            if (packet != null && starts[packet.track()] != null) {
                read.add(packet);
                bytes += packet.payload().size();
            }
        }
        Rational earliest = null;
        for (int i = 0; i < places.length; i++) {
            Rational start = starts[i];
            Track track = media.tracks().get(i);
            places[i] = start == null ? -1 : tracks.size();
            if (start == null) {
                problems.leftOut(
                        Location.NONE, "the " + track.codec().label() + " track did not begin, and is left out");
            } else {
                tracks.add(withoutForesight(track));
                earliest = earliest == null ? start : earliest.min(start);
            }
        }
        origin = earliest == null || earliest.isBefore(NEAR_ZERO) ? Rational.ZERO : earliest;
        read.forEach(packet -> first.add(placed(packet)));
    }

    private Packet placed(Packet packet) {
        return new Packet(
                places[packet.track()],
                packet.decodeTime(),
                packet.presentationTime(),
                packet.duration(),
                packet.keyframe(),
                packet.payload());
    }

    /** Nobody knows yet where the track ends, nor whether VP8, whose mapping counts frames, will keep to its rate. */
    private static Track withoutForesight(Track track) {
        Track.Format format = track.codec() == Codec.VP8 && track.format() instanceof Track.Video video
                ? new Track.Video(
                        video.width(),
                        video.height(),
                        video.rotation(),
                        video.pixelAspect(),
                        null,
                        video.aspectStated(),
                        video.colour())
                : track.format();
        return new Track(
                track.codec(), track.timescale(), track.config(), format, track.language(), null, track.secondary());
    }
}
