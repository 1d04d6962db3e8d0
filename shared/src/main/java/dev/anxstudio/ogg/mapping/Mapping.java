package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.SampleCounter;
import dev.anxstudio.media.metadata.VorbisComments;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one stream, known from its headers. Times are in <i>units</i>, of which there are {@link Timing#rate}
 * a second: frames or samples for most codecs.
 */
public abstract class Mapping {
    private final String contentType;
    private final Kind kind;
    private final Timing timing;

    /** In the order that first pages must have. */
    public enum Kind {
        ANNOTATIONS,
        VIDEO,
        AUDIO,
        /** Subtitles and the like. */
        TEXT;

        /** Whether packets come seldom, and each stays active for a while. */
        public boolean isSparse() {
            return this == ANNOTATIONS || this == TEXT;
        }
    }

    /**
     * How granule positions count.
     *
     * @param shift how many low bits hold the distance from the packet that this one depends on
     * @param prerollPackets the packets to decode ahead of a seek target, as Skeleton states it
     * @param prerollUnits a span that is certain to hold them
     */
    public record Timing(Rational rate, int shift, int prerollPackets, long prerollUnits) {
        public Timing {
            if (rate.signum() <= 0
                    || Math.max(rate.numerator(), rate.denominator()) > Integer.MAX_VALUE
                    || shift > 62) {
                throw InputException.malformed(
                        Location.NONE, "a stream has the impossible granule rate " + rate + " or shift " + shift);
            }
        }

        /** Counts samples, with no preroll. */
        static Timing samples(int sampleRate) {
            return new Timing(Rational.of(sampleRate), 0, 0, 0);
        }
    }

    /**
     * A parsed data packet.
     *
     * @param delay the units from its decode time to its presentation time
     * @param payload in the form that {@link Codec} gives
     */
    public record Frame(long duration, long delay, boolean keyframe, Payload payload) {}

    /** Parses a stream's data packets, given in order with the granule position of the page they end on. */
    public interface FrameReader {
        Frame read(Payload packet, long pageGranule);
    }

    /** Gives the granule position for each of a stream's frames, in order, from the unit at which it starts. */
    public interface GranuleWriter {
        long granule(long start, Frame frame);
    }

    Mapping(String contentType, Kind kind, Timing timing) {
        this.contentType = contentType;
        this.kind = kind;
        this.timing = timing;
    }

    public final String contentType() {
        return contentType;
    }

    public final Kind kind() {
        return kind;
    }

    public final Timing timing() {
        return timing;
    }

    /** A granule position as Skeleton counts it, with no codec's corrections. Pages are ordered by this. */
    public long units(long granule) {
        return keyUnits(granule) + (granule & ((1L << timing.shift) - 1));
    }

    /** The high part of a granule position: where the packet that this one depends on lies. */
    public final long keyUnits(long granule) {
        return granule >>> timing.shift;
    }

    /** The unit at which a page's last packet ends. */
    public long end(long granule, Frame last) {
        return units(granule);
    }

    /** The granule position of a stream that has reached {@code units}. */
    public long granuleAt(long units) {
        return Math.max(0, units) << timing.shift;
    }

    /** How far before granule 0 a stream can start, given its first packet's duration. */
    public long allowance(long firstDuration) {
        return 0;
    }

    /** Whether a page's last packet lasts until the page's granule position, however far off that is. */
    public boolean stretchesFrames() {
        return false;
    }

    public abstract FrameReader frameReader();

    public GranuleWriter granuleWriter() {
        return (start, frame) -> granuleAt(start + frame.duration);
    }

    /** The packet that stands for a frame in Ogg. */
    public Payload wrap(Frame frame) {
        return frame.payload;
    }

    /** The packet with which to end a stream that has no page left to be flagged as its last. */
    public byte[] closingPacket() {
        return new byte[0];
    }

    /** The stream as other containers can take it; null if they cannot. */
    public @Nullable Track track() {
        return null;
    }

    /** A track whose ticks are this stream's units times the rate's denominator. */
    final Track trackOf(Codec codec, List<byte[]> config, Track.Format format) {
        return new Track(codec, (int) timing.rate.numerator(), config, format, "", null);
    }

    static FrameReader counting(SampleCounter counter) {
        return (packet, granule) -> new Frame(counter.count(packet.prefix(SampleCounter.PREFIX_SIZE)), 0, true, packet);
    }

    /** A pixel aspect ratio, in which either part being 0 means that none is given. */
    static Rational aspect(int width, int height) {
        return width == 0 || height == 0 ? Rational.of(1) : Rational.of(width, height);
    }

    /** A Vorbis comment block with a vendor and no comments. */
    static byte[] emptyComments() {
        return VorbisComments.empty();
    }
}
