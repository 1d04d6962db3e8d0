package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Crop;
import dev.anxstudio.media.Languages;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Flac;
import dev.anxstudio.media.codec.NalUnits;
import dev.anxstudio.media.codec.Opus;
import dev.anxstudio.time.Rational;

/** Makes the elements that come before the clusters. Timestamps are in milliseconds, as WebM asks. */
final class HeaderElements {
    static final int TIMESCALE = 1000;
    static final int NANOSECONDS = 1_000_000_000;
    static final int VIDEO_TYPE = 1;
    static final int AUDIO_TYPE = 2;

    static final int UNKNOWN_UNIT = 4;
    private static final int RATIO_UNIT = 3;
    private static final String APPLICATION = "Annodex Studio";

    private HeaderElements() {}

    static EbmlWriter ebml(String docType) {
        EbmlWriter fields = new EbmlWriter()
                .unsigned(EbmlId.EBML_VERSION, 1)
                .unsigned(EbmlId.EBML_READ_VERSION, 1)
                .text(EbmlId.DOC_TYPE, docType)
                .unsigned(EbmlId.DOC_TYPE_VERSION, 4)
                .unsigned(EbmlId.DOC_TYPE_READ_VERSION, 2);
        return new EbmlWriter().master(EbmlId.EBML, fields);
    }

    /** The children of {@code Info}, all but the duration. */
    static EbmlWriter info() {
        return new EbmlWriter()
                .unsigned(EbmlId.TIMESTAMP_SCALE, NANOSECONDS / TIMESCALE)
                .text(EbmlId.MUXING_APP, APPLICATION)
                .text(EbmlId.WRITING_APP, APPLICATION);
    }

    /** The children that every {@code TrackEntry} has. */
    static EbmlWriter trackEntry(int number, int type, String language, String codecId) {
        EbmlWriter entry = new EbmlWriter()
                .unsigned(EbmlId.TRACK_NUMBER, number)
                .unsigned(EbmlId.TRACK_UID, number)
                .unsigned(EbmlId.TRACK_TYPE, type)
                .unsigned(EbmlId.FLAG_LACING, 0)
                .text(EbmlId.LANGUAGE, Languages.toCode(language))
                .text(EbmlId.CODEC_ID, codecId);
        return language.indexOf('-') > 0 ? entry.text(EbmlId.LANGUAGE_BCP47, language) : entry;
    }

    /** The children of a {@code TrackEntry}; {@code delay} is the samples to discard at the start. */
    static EbmlWriter trackEntry(Track track, int number, long delay) {
        int type = track.codec().isVideo() ? VIDEO_TYPE : AUDIO_TYPE;
        EbmlWriter entry = trackEntry(number, type, track.language(), CodecIds.of(track.codec()));
        byte[] codecPrivate = codecPrivate(track);
        if (codecPrivate.length > 0) {
            entry.binary(EbmlId.CODEC_PRIVATE, codecPrivate);
        }
        if (delay > 0) {
            entry.unsigned(EbmlId.CODEC_DELAY, Ticks.rescale(delay, track.timescale(), NANOSECONDS));
        }
        if (track.codec() == Codec.OPUS) {
            entry.unsigned(EbmlId.SEEK_PRE_ROLL, Ticks.rescale(Opus.PREROLL_SAMPLES, Opus.SAMPLE_RATE, NANOSECONDS));
        }
        if (track.format() instanceof Track.Video video) {
            Rational rate = video.frameRate();
            if (rate != null && rate.signum() > 0) {
                entry.unsigned(EbmlId.DEFAULT_DURATION, (long) (NANOSECONDS / rate.toDouble()));
            }
            EbmlWriter fields = video(video, track.codec());
            ColourElements.write(video.colour(), entry, fields);
            return entry.master(EbmlId.VIDEO, fields);
        }
        return entry.master(EbmlId.AUDIO, audio((Track.Audio) track.format()));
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

    private static EbmlWriter video(Track.Video video, Codec codec) {
        EbmlWriter fields = new EbmlWriter().unsigned(EbmlId.PIXEL_WIDTH, video.width());
        fields.unsigned(EbmlId.PIXEL_HEIGHT, video.height());
        Crop crop = video.crop();
        if (crop.hidesAny()) {
            fields.unsigned(EbmlId.PIXEL_CROP_LEFT, crop.left()).unsigned(EbmlId.PIXEL_CROP_TOP, crop.top());
            fields.unsigned(EbmlId.PIXEL_CROP_RIGHT, crop.right()).unsigned(EbmlId.PIXEL_CROP_BOTTOM, crop.bottom());
        }
        int height = video.croppedHeight();
        Rational shownWidth = video.pixelAspect().times(video.croppedWidth());
        if (shownWidth.denominator() != 1 && height > 0) {
            Rational shape = shownWidth.dividedBy(Rational.of(height));
            fields.unsigned(EbmlId.DISPLAY_WIDTH, shape.numerator())
                    .unsigned(EbmlId.DISPLAY_HEIGHT, shape.denominator());
            fields.unsigned(EbmlId.DISPLAY_UNIT, RATIO_UNIT);
        } else if (video.needsAspect()) {
            fields.unsigned(EbmlId.DISPLAY_WIDTH, shownWidth.round()).unsigned(EbmlId.DISPLAY_HEIGHT, height);
        } else if (NalUnits.usedBy(codec)) {
            // Silence would mean square pixels, whatever the stream says.
            fields.unsigned(EbmlId.DISPLAY_UNIT, UNKNOWN_UNIT);
        }
        if (video.rotation() != 0) {
            // The roll is anticlockwise, from -180 to 180.
            int roll = video.rotation() < 180 ? -video.rotation() : 360 - video.rotation();
            fields.master(
                    EbmlId.PROJECTION,
                    new EbmlWriter().unsigned(EbmlId.PROJECTION_TYPE, 0).real(EbmlId.PROJECTION_POSE_ROLL, roll));
        }
        return fields;
    }

    private static EbmlWriter audio(Track.Audio audio) {
        EbmlWriter fields = new EbmlWriter().real(EbmlId.SAMPLING_FREQUENCY, audio.sampleRate());
        fields.unsigned(EbmlId.CHANNELS, audio.channels());
        return audio.bitsPerSample() > 0 ? fields.unsigned(EbmlId.BIT_DEPTH, audio.bitsPerSample()) : fields;
    }
}
