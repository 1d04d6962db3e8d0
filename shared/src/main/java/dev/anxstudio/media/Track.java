package dev.anxstudio.media;

import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One audio or video stream.
 *
 * @param timescale ticks a second in its packets' times. For audio it is the sample rate (48000 for Opus)
 * @param config what a decoder needs before the first packet, in the form that {@link Codec} gives
 * @param language a BCP 47 tag, or empty
 * @param end the tick at which presentation stops, if the container trims the track there; otherwise null
 */
public record Track(
        Codec codec,
        int timescale,
        List<byte[]> config,
        Format format,
        String language,
        @Nullable Long end) {

    public Track {
        config = List.copyOf(config);
    }

    public Rational seconds(long ticks) {
        return Rational.of(ticks, timescale);
    }

    public Track withEnd(@Nullable Long newEnd) {
        return new Track(codec, timescale, config, format, language, newEnd);
    }

    /** The shape of the decoded signal. */
    public sealed interface Format {}

    /**
     * Pictures.
     *
     * @param rotation degrees clockwise to turn the picture for display: 0, 90, 180 or 270
     * @param pixelAspect a pixel's width over its height
     * @param frameRate the nominal frames a second, if the container states them; packets' times are what counts
     */
    public record Video(
            int width,
            int height,
            int rotation,
            Rational pixelAspect,
            @Nullable Rational frameRate) implements Format {}

    /**
     * Sound.
     *
     * @param bitsPerSample for PCM and FLAC; otherwise 0
     * @param channelMask WAVE's speaker positions, for PCM that states them; otherwise 0
     */
    public record Audio(int sampleRate, int channels, int bitsPerSample, int channelMask) implements Format {}
}
