package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Colour;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Track;
import java.util.HashMap;
import java.util.Map;

/** The elements of a track that describe colour and HDR. */
final class ColourElements {
    /** The chromaticities' identifiers in the order of {@code mdcv}: x and y of green, blue, red and white. */
    private static final int[] CHROMATICITIES = {0x55D3, 0x55D4, 0x55D5, 0x55D6, 0x55D1, 0x55D2, 0x55D7, 0x55D8};

    private static final double CHROMATICITY_UNITS = 50_000;
    private static final double LUMINANCE_UNITS = 10_000;
    private static final int MASTERING_SIZE = 24;

    private ColourElements() {}

    static Colour read(EbmlElement entry, EbmlElement video, Problems problems) {
        Map<String, byte[]> records = new HashMap<>();
        for (EbmlElement mapping : entry.children(EbmlId.BLOCK_ADDITION_MAPPING)) {
            byte[] code = new ByteWriter()
                    .i32be(mapping.count(EbmlId.BLOCK_ADD_ID_TYPE, 0))
                    .toBytes();
            String type = new ByteReader(code, "a type").text(code.length);
            byte[] content = mapping.bytes(EbmlId.BLOCK_ADD_ID_EXTRA_DATA);
            if (Colour.DOLBY_VISION.contains(type) && content.length <= Colour.MAX_RECORD_SIZE) {
                records.put(type, content);
            } else {
                Omissions.leaveOut(mapping.location(), "the data beside each frame, such as HDR10+,", problems);
            }
        }
        EbmlElement found = video.find(EbmlId.COLOUR);
        // Without that element every number has its default, and the video element has none of them.
        EbmlElement colour = found == null ? video : found;
        EbmlElement mastering = colour.find(EbmlId.MASTERING_METADATA);
        if (mastering != null) {
            records.put(Colour.MASTERING, readMastering(mastering));
        }
        int brightest = colour.count(EbmlId.MAX_CLL, 0);
        int average = colour.count(EbmlId.MAX_FALL, 0);
        if (brightest > 0 || average > 0) {
            records.put(
                    Colour.LIGHT_LEVEL,
                    new ByteWriter().u16be(brightest).u16be(average).toBytes());
        }
        int range = colour.count(EbmlId.RANGE, 0);
        return new Colour(
                colour.count(EbmlId.PRIMARIES, Colour.UNSPECIFIED),
                colour.count(EbmlId.TRANSFER_CHARACTERISTICS, Colour.UNSPECIFIED),
                colour.count(EbmlId.MATRIX_COEFFICIENTS, Colour.UNSPECIFIED),
                range > Colour.FULL_RANGE ? 0 : range,
                records);
    }

    private static byte[] readMastering(EbmlElement mastering) {
        ByteWriter box = new ByteWriter();
        for (int id : CHROMATICITIES) {
            box.u16be((int) (mastering.real(id, 0) * CHROMATICITY_UNITS + 0.5));
        }
        box.i32be((int) (mastering.real(EbmlId.LUMINANCE_MAX, 0) * LUMINANCE_UNITS + 0.5));
        return box.i32be((int) (mastering.real(EbmlId.LUMINANCE_MIN, 0) * LUMINANCE_UNITS + 0.5))
                .toBytes();
    }

    /** Adds to the children of a {@code TrackEntry} and of its {@code Video}. */
    static void write(Colour colour, EbmlWriter entry, EbmlWriter video) {
        for (String type : Colour.DOLBY_VISION) {
            if (colour.record(type).length > 0) {
                EbmlWriter mapping = new EbmlWriter().text(EbmlId.BLOCK_ADD_ID_TYPE, type);
                entry.master(
                        EbmlId.BLOCK_ADDITION_MAPPING,
                        mapping.binary(EbmlId.BLOCK_ADD_ID_EXTRA_DATA, colour.record(type)));
            }
        }
        EbmlWriter fields = new EbmlWriter();
        if (colour.isStated()) {
            fields.unsigned(EbmlId.MATRIX_COEFFICIENTS, colour.matrix()).unsigned(EbmlId.RANGE, colour.range());
            fields.unsigned(EbmlId.TRANSFER_CHARACTERISTICS, colour.transfer())
                    .unsigned(EbmlId.PRIMARIES, colour.primaries());
        }
        ByteReader light = new ByteReader(colour.record(Colour.LIGHT_LEVEL), "the light level");
        if (light.remaining() >= 4) {
            fields.unsigned(EbmlId.MAX_CLL, light.u16be()).unsigned(EbmlId.MAX_FALL, light.u16be());
        }
        ByteReader box = new ByteReader(colour.record(Colour.MASTERING), "the mastering data");
        if (box.remaining() >= MASTERING_SIZE) {
            EbmlWriter mastering = new EbmlWriter();
            for (int id : CHROMATICITIES) {
                mastering.real(id, box.u16be() / CHROMATICITY_UNITS);
            }
            mastering.real(EbmlId.LUMINANCE_MAX, box.u32be() / LUMINANCE_UNITS);
            fields.master(
                    EbmlId.MASTERING_METADATA, mastering.real(EbmlId.LUMINANCE_MIN, box.u32be() / LUMINANCE_UNITS));
        }
        if (fields.size() > 0) {
            video.master(EbmlId.COLOUR, fields);
        }
    }

    static void warnOfLosses(Track track, Problems problems) {
        Colour colour = track.format() instanceof Track.Video video ? video.colour() : Colour.NONE;
        if (colour.record(Colour.PROFILE).length > 0) {
            problems.warn(Location.NONE, "Matroska has no place for the ICC colour profile; it is left out");
        }
        if (colour.record(Colour.AMBIENT_LIGHT).length > 0) {
            problems.warn(Location.NONE, "Matroska has no place for HDR's ambient light level; it is left out");
        }
    }
}
