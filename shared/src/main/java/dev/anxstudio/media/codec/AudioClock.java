package dev.anxstudio.media.codec;

import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import org.jspecify.annotations.Nullable;

/**
 * Gives the packets of one reading of an audio track exact times, by counting their samples. The times that a container
 * states are rounded or jitter, so they count only for the first packet and where they show a real break.
 */
public final class AudioClock {
    private static final int STEADY_PACKETS = 8;
    private static final int MAX_JITTER_MILLISECONDS = 80;

    private final @Nullable SampleCounter counter;
    private final int frameSamples;
    private final int pcmFrameSize;
    private final long maxJitter;
    private boolean started;
    private boolean jitters;
    private int sinceBreak = STEADY_PACKETS;
    private long previous;
    private long expected;

    public AudioClock(Track track) {
        Track.Audio audio = (Track.Audio) track.format();
        counter = switch (track.codec()) {
            case OPUS -> Opus::samples;
            case FLAC -> Flac::samples;
            case VORBIS -> new Vorbis(track.config()).counter();
            default -> null;
        };
        frameSamples = switch (track.codec()) {
            case AAC -> Aac.parse(track.config().get(0)).frameSamples();
            case MP3 -> Mp3Header.samplesAt(audio.sampleRate());
            default -> 0;
        };
        pcmFrameSize = Pcm.frameSize(track);
        maxJitter = Ticks.rescale(MAX_JITTER_MILLISECONDS, 1000, track.timescale());
    }

    /** How many samples before a time a decoder of this track must start, to be right from that time on. */
    public static int preroll(Track track) {
        return switch (track.codec()) {
            case OPUS -> Opus.PREROLL_SAMPLES;
            case AAC -> 4096;
            // The bit reservoir reaches back over as many as nine frames, and one more overlaps.
            case MP3 -> 10 * 1152;
            case VORBIS -> 8192;
            default -> 0;
        };
    }

    /** The samples in the next packet; 0 if it makes no sense. Each packet is counted once, in order. */
    public int count(Payload payload) {
        if (counter != null) {
            return counter.count(payload.prefix(SampleCounter.PREFIX_SIZE));
        }
        return pcmFrameSize > 0 ? payload.size() / pcmFrameSize : frameSamples;
    }

    /**
     * The next packet's time: the end of the one before, unless the stated time is further from that than rounding
     * explains. Breaks in quick succession are the jitter of a live recording's clock, and from then on only large ones
     * count.
     *
     * @param rounding how many ticks the container's times may be off
     */
    public long place(long stated, int samples, int rounding) {
        long time = stated;
        if (started) {
            long error = Math.abs(stated - expected);
            jitters |= error > rounding && sinceBreak < STEADY_PACKETS;
            boolean isBreak = error > rounding && (!jitters || error > maxJitter);
            sinceBreak = isBreak ? 0 : Math.min(STEADY_PACKETS, sinceBreak + 1);
            time = Math.max(isBreak ? stated : expected, previous + 1);
        }
        started = true;
        previous = time;
        expected = time + samples;
        return time;
    }
}
