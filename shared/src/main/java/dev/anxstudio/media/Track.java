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
 * @param secondary whether the container marks it as not to be played unless it is asked for
 */
public record Track(
        Codec codec,
        int timescale,
        List<byte[]> config,
        Format format,
        String language,
        @Nullable Long end,
        boolean secondary) {

    public Track {
        config = List.copyOf(config);
    }

    public Track(Codec codec, int timescale, List<byte[]> config, Format format, String language, @Nullable Long end) {
        this(codec, timescale, config, format, language, end, false);
    }

    /** The position of the video or audio track that plays by default; -1 if there is none of that kind. */
    public static int defaultIndex(List<Track> tracks, boolean video) {
        int found = -1;
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            if (track.codec.isVideo() == video && (found < 0 || (tracks.get(found).secondary && !track.secondary))) {
                found = i;
            }
        }
        return found;
    }

    public Rational seconds(long ticks) {
        return Rational.of(ticks, timescale);
    }

    public Track withEnd(@Nullable Long newEnd) {
        return new Track(codec, timescale, config, format, language, newEnd, secondary);
    }

    public Track withSecondary(boolean isSecondary) {
        return new Track(codec, timescale, config, format, language, end, isSecondary);
    }

    /** The shape of the decoded signal. */
    public sealed interface Format {}

    /**
     * Pictures.
     *
     * @param rotation degrees clockwise to turn the picture for display: 0, 90, 180 or 270
     * @param pixelAspect a pixel's width over its height
     * @param frameRate the nominal frames a second, if the container states them; packets' times are what counts
     * @param aspectStated whether the container states the aspect of H.264 or HEVC, which then overrides the stream's
     * @param crop the edges that the container hides; {@code width} and {@code height} include them
     */
    public record Video(
            int width,
            int height,
            int rotation,
            Rational pixelAspect,
            @Nullable Rational frameRate,
            boolean aspectStated,
            Colour colour,
            Crop crop)
            implements Format {

        public Video(
                int width,
                int height,
                int rotation,
                Rational pixelAspect,
                @Nullable Rational frameRate,
                boolean aspectStated,
                Colour colour) {
            this(width, height, rotation, pixelAspect, frameRate, aspectStated, colour, Crop.NONE);
        }

        public Video(int width, int height, int rotation, Rational pixelAspect, @Nullable Rational frameRate) {
            this(width, height, rotation, pixelAspect, frameRate, false, Colour.NONE);
        }

        public int croppedWidth() {
            return width - crop.left() - crop.right();
        }

        public int croppedHeight() {
            return height - crop.top() - crop.bottom();
        }

        /** The width on a screen of square pixels, after cropping and rotation. */
        public int shownWidth() {
            return rotation % 180 == 0 ? stretchedWidth() : croppedHeight();
        }

        public int shownHeight() {
            return rotation % 180 == 0 ? croppedHeight() : stretchedWidth();
        }

        private int stretchedWidth() {
            return (int) Math.rint(croppedWidth() * pixelAspect.toDouble());
        }

        /** Whether a container must write the aspect. Square pixels need no mention, except to correct the stream. */
        public boolean needsAspect() {
            return aspectStated || pixelAspect.numerator() != pixelAspect.denominator();
        }
    }

    /**
     * Sound.
     *
     * @param bitsPerSample for PCM and FLAC; otherwise 0
     * @param channelMask WAVE's speaker positions, for PCM that states them; otherwise 0
     */
    public record Audio(int sampleRate, int channels, int bitsPerSample, int channelMask) implements Format {}
}
