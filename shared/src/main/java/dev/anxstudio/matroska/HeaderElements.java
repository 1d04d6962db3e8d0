package dev.anxstudio.matroska;

import dev.anxstudio.codec.Flac;
import dev.anxstudio.codec.Opus;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Languages;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Rational;

/** Makes the elements that come before the clusters. Timestamps are in milliseconds, as WebM asks. */
final class HeaderElements {
    static final int TIMESCALE = 1000;
    static final int NANOSECONDS = 1_000_000_000;
    static final int VIDEO_TYPE = 1;
    static final int AUDIO_TYPE = 2;

    private static final String APPLICATION = "Annodex Studio";

    private HeaderElements() {}

    static EbmlWriter ebml(String docType) {
        EbmlWriter fields = new EbmlWriter()
                .unsigned(Id.EBML_VERSION, 1)
                .unsigned(Id.EBML_READ_VERSION, 1)
                .text(Id.DOC_TYPE, docType)
                .unsigned(Id.DOC_TYPE_VERSION, 4)
                .unsigned(Id.DOC_TYPE_READ_VERSION, 2);
        return new EbmlWriter().master(Id.EBML, fields);
    }

    /** The children of {@code Info}, all but the duration. */
    static EbmlWriter info() {
        return new EbmlWriter()
                .unsigned(Id.TIMESTAMP_SCALE, NANOSECONDS / TIMESCALE)
                .text(Id.MUXING_APP, APPLICATION)
                .text(Id.WRITING_APP, APPLICATION);
    }

    /** The children of a {@code TrackEntry}; {@code delay} is the samples to discard at the start. */
    static EbmlWriter trackEntry(Track track, int number, long delay) {
        EbmlWriter entry = new EbmlWriter()
                .unsigned(Id.TRACK_NUMBER, number)
                .unsigned(Id.TRACK_UID, number)
                .unsigned(Id.TRACK_TYPE, track.codec().isVideo() ? VIDEO_TYPE : AUDIO_TYPE)
                .unsigned(Id.FLAG_LACING, 0)
                .text(Id.LANGUAGE, Languages.toCode(track.language()))
                .text(Id.CODEC_ID, CodecIds.of(track.codec()));
        if (track.language().indexOf('-') > 0) {
            entry.text(Id.LANGUAGE_BCP47, track.language());
        }
        byte[] codecPrivate = codecPrivate(track);
        if (codecPrivate.length > 0) {
            entry.binary(Id.CODEC_PRIVATE, codecPrivate);
        }
        if (delay > 0) {
            entry.unsigned(Id.CODEC_DELAY, Ticks.rescale(delay, track.timescale(), NANOSECONDS));
        }
        if (track.codec() == Codec.OPUS) {
            entry.unsigned(Id.SEEK_PRE_ROLL, Ticks.rescale(Opus.PREROLL_SAMPLES, Opus.SAMPLE_RATE, NANOSECONDS));
        }
        if (track.format() instanceof Track.Video video) {
            Rational rate = video.frameRate();
            if (rate != null && rate.signum() > 0) {
                entry.unsigned(Id.DEFAULT_DURATION, (long) (NANOSECONDS / rate.toDouble()));
            }
            return entry.master(Id.VIDEO, video(video));
        }
        return entry.master(Id.AUDIO, audio((Track.Audio) track.format()));
    }

    private static byte[] codecPrivate(Track track) {
        return switch (track.codec()) {
            case H264, HEVC, AV1, AAC, OPUS -> track.config().get(0);
            case THEORA, VORBIS -> XiphLacing.join(track.config());
            case FLAC ->
                new ByteWriter()
                        .magic(Flac.MAGIC)
                        .bytes(Flac.onlyBlock(track.config().get(0)))
                        .toBytes();
            default -> new byte[0];
        };
    }

    private static EbmlWriter video(Track.Video video) {
        EbmlWriter fields = new EbmlWriter().unsigned(Id.PIXEL_WIDTH, video.width());
        fields.unsigned(Id.PIXEL_HEIGHT, video.height());
        Rational aspect = video.pixelAspect();
        if (aspect.numerator() != aspect.denominator()) {
            fields.unsigned(Id.DISPLAY_WIDTH, aspect.times(video.width()).round());
            fields.unsigned(Id.DISPLAY_HEIGHT, video.height());
        }
        if (video.rotation() != 0) {
            // The roll is anticlockwise, from -180 to 180.
            int roll = video.rotation() < 180 ? -video.rotation() : 360 - video.rotation();
            fields.master(
                    Id.PROJECTION,
                    new EbmlWriter().unsigned(Id.PROJECTION_TYPE, 0).real(Id.PROJECTION_POSE_ROLL, roll));
        }
        return fields;
    }

    private static EbmlWriter audio(Track.Audio audio) {
        EbmlWriter fields = new EbmlWriter().real(Id.SAMPLING_FREQUENCY, audio.sampleRate());
        fields.unsigned(Id.CHANNELS, audio.channels());
        return audio.bitsPerSample() > 0 ? fields.unsigned(Id.BIT_DEPTH, audio.bitsPerSample()) : fields;
    }
}
