package dev.anxstudio.ogg.mapping;

import dev.anxstudio.media.Colour;
import dev.anxstudio.media.Crop;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.NalUnits;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.time.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The message header fields that hold what Ogg has no other place for. Other readers pass over them; with them a
 * track comes out of Ogg as it went in.
 */
public final class TrackFields {
    /** Units to take off each granule position's time, where a stream had to start before 0. */
    public static final String GRANULE_OFFSET = "X-Granule-Offset";

    /** Seconds from the basetime at which the stream stops being presented. */
    public static final String PRESENTATION_END = "X-Presentation-End";

    private static final String VERSION = "X-Mapping-Version";
    private static final String CURRENT_VERSION = "1";
    private static final String CODEC_CONFIG = "X-Codec-Config";
    private static final String ROTATION = "X-Rotation";
    private static final String PIXEL_ASPECT = "X-Pixel-Aspect";
    private static final String FRAME_RATE = "X-Frame-Rate";
    private static final String CHANNEL_MASK = "X-Channel-Mask";
    private static final String DEFAULT_TRACK = "X-Default-Track";
    private static final String COLOUR = "X-Colour-";
    private static final String CROP = "X-Crop-";
    private static final String LANGUAGE = "Language";
    private static final List<String> RESERVED = List.of(
            GRANULE_OFFSET,
            PRESENTATION_END,
            VERSION,
            CODEC_CONFIG,
            ROTATION,
            PIXEL_ASPECT,
            FRAME_RATE,
            CHANNEL_MASK,
            DEFAULT_TRACK);

    private TrackFields() {}

    /** Whether a field describes the packets, so that an author may not set it. */
    public static boolean isReserved(String name) {
        for (String reserved : RESERVED) {
            if (Ascii.equalsIgnoreCase(reserved, name)) {
                return true;
            }
        }
        return Ascii.equalsIgnoreCase(name, MessageHeaders.CONTENT_TYPE)
                || name.regionMatches(true, 0, COLOUR, 0, COLOUR.length())
                || name.regionMatches(true, 0, CROP, 0, CROP.length());
    }

    /** The fields for a track, apart from the two about time. */
    public static MessageHeaders describe(Track track) {
        MessageHeaders fields =
                MessageHeaders.NONE.with(LANGUAGE, track.language()).with(DEFAULT_TRACK, track.secondary() ? "no" : "");
        if (track.format() instanceof Track.Audio audio) {
            return fields.with(CHANNEL_MASK, audio.channelMask() == 0 ? "" : Integer.toString(audio.channelMask()));
        }
        Track.Video video = (Track.Video) track.format();
        fields = fields.with(ROTATION, video.rotation() == 0 ? "" : Integer.toString(video.rotation()));
        if (OgmHeader.carries(track.codec())) {
            Rational aspect = video.pixelAspect();
            fields = fields.with(VERSION, CURRENT_VERSION)
                    .with(
                            CODEC_CONFIG,
                            track.config().isEmpty() ? "" : hex(track.config().get(0)))
                    .with(PIXEL_ASPECT, video.needsAspect() ? aspect.toString() : "")
                    .with(
                            FRAME_RATE,
                            video.frameRate() == null ? "" : video.frameRate().toString());
        }
        Crop crop = video.crop();
        if (crop.hidesAny()) {
            fields = fields.with(CROP + "Left", Integer.toString(crop.left()))
                    .with(CROP + "Top", Integer.toString(crop.top()))
                    .with(CROP + "Right", Integer.toString(crop.right()))
                    .with(CROP + "Bottom", Integer.toString(crop.bottom()));
        }
        return describe(video.colour(), fields);
    }

    private static MessageHeaders describe(Colour colour, MessageHeaders others) {
        MessageHeaders fields = others;
        if (colour.isStated()) {
            fields = fields.with(COLOUR + "Primaries", Integer.toString(colour.primaries()))
                    .with(COLOUR + "Transfer", Integer.toString(colour.transfer()))
                    .with(COLOUR + "Matrix", Integer.toString(colour.matrix()))
                    .with(COLOUR + "Range", Integer.toString(colour.range()));
        }
        for (String type : Colour.RECORDS) {
            fields = fields.with(COLOUR + type, hex(colour.record(type)));
        }
        return fields;
    }

    private static Colour colour(MessageHeaders fields) {
        Map<String, byte[]> records = new HashMap<>();
        for (String type : Colour.RECORDS) {
            String hex = fields.get(COLOUR + type);
            if (!hex.isEmpty()) {
                records.put(type, bytes(hex));
            }
        }
        return new Colour(
                codePoint(fields, "Primaries"),
                codePoint(fields, "Transfer"),
                codePoint(fields, "Matrix"),
                whole(fields, COLOUR + "Range") & 3,
                records);
    }

    private static Crop crop(MessageHeaders fields, Track.Video video) {
        Crop crop = new Crop(
                whole(fields, CROP + "Left"),
                whole(fields, CROP + "Top"),
                whole(fields, CROP + "Right"),
                whole(fields, CROP + "Bottom"));
        return crop.fits(video.width(), video.height()) ? crop : Crop.NONE;
    }

    private static int codePoint(MessageHeaders fields, String name) {
        return fields.get(COLOUR + name).isEmpty() ? Colour.UNSPECIFIED : whole(fields, COLOUR + name) & 0xFF;
    }

    /** A track as its mapping knows it, completed from the fields. */
    public static Track complete(Track track, MessageHeaders fields) {
        Track.Format format;
        if (track.format() instanceof Track.Video video) {
            format = new Track.Video(
                    video.width(),
                    video.height(),
                    Math.floorMod(whole(fields, ROTATION) / 90, 4) * 90,
                    Objects.requireNonNull(positive(fields, PIXEL_ASPECT, video.pixelAspect())),
                    positive(fields, FRAME_RATE, video.frameRate()),
                    !fields.get(PIXEL_ASPECT).isEmpty() && NalUnits.usedBy(track.codec()),
                    colour(fields),
                    crop(fields, video));
        } else {
            Track.Audio audio = (Track.Audio) track.format();
            format = new Track.Audio(
                    audio.sampleRate(), audio.channels(), audio.bitsPerSample(), whole(fields, CHANNEL_MASK));
        }
        String language = fields.get(LANGUAGE).isEmpty() ? fields.get("Content-Language") : fields.get(LANGUAGE);
        Rational end = fields.number(PRESENTATION_END);
        Long endTicks = end == null ? null : end.toTicks(track.timescale());
        return new Track(
                track.codec(),
                track.timescale(),
                track.config(),
                format,
                language,
                endTicks,
                fields.get(DEFAULT_TRACK).equals("no"));
    }

    /** The original configuration record of a video codec in OGM; null if this version did not write the stream. */
    static byte @Nullable [] codecConfig(MessageHeaders fields) {
        String hex = fields.get(CODEC_CONFIG);
        return fields.get(VERSION).equals(CURRENT_VERSION) && !hex.isEmpty() ? bytes(hex) : null;
    }

    private static byte[] bytes(String hex) {
        byte[] bytes = new byte[hex.length() / 2];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] =
                    (byte) (Character.digit(hex.charAt(2 * i), 16) << 4 | Character.digit(hex.charAt(2 * i + 1), 16));
        }
        return bytes;
    }

    private static String hex(byte[] bytes) {
        StringBuilder hex = new StringBuilder();
        for (byte b : bytes) {
            hex.append(Character.forDigit(b >> 4 & 15, 16)).append(Character.forDigit(b & 15, 16));
        }
        return hex.toString();
    }

    private static int whole(MessageHeaders fields, String name) {
        Rational value = fields.number(name);
        return value == null ? 0 : (int) value.floor();
    }

    private static @Nullable Rational positive(MessageHeaders fields, String name, @Nullable Rational otherwise) {
        Rational value = fields.number(name);
        return value == null || value.signum() <= 0 ? otherwise : value;
    }
}
