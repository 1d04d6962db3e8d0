package dev.anxstudio.media;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a container says of a picture's colours. The three numbers are those of ITU-T H.273.
 *
 * @param records by the type of the MP4 box that holds each, its content; the types are those of {@link #RECORDS}
 */
public record Colour(int primaries, int transfer, int matrix, int range, Map<String, byte[]> records) {
    public static final int UNSPECIFIED = 2;

    /** The values of {@code range}, which is 0 where it is not stated. */
    public static final int LIMITED_RANGE = 1;

    public static final int FULL_RANGE = 2;

    public static final String MASTERING = "mdcv";
    public static final String LIGHT_LEVEL = "clli";
    public static final String AMBIENT_LIGHT = "amve";

    /** An ICC profile, which in MP4 is the rest of a {@code colr} box of this kind. */
    public static final String PROFILE = "prof";

    public static final List<String> DOLBY_VISION = List.of("dvcC", "dvvC", "dvwC");
    public static final List<String> RECORDS =
            List.of(MASTERING, LIGHT_LEVEL, AMBIENT_LIGHT, PROFILE, "dvcC", "dvvC", "dvwC");
    public static final int MAX_RECORD_SIZE = 16 << 10;
    public static final Colour NONE = new Colour(UNSPECIFIED, UNSPECIFIED, UNSPECIFIED, 0, new HashMap<>());

    /** Whether any of the numbers is stated. */
    public boolean isStated() {
        return primaries != UNSPECIFIED || transfer != UNSPECIFIED || matrix != UNSPECIFIED || range != 0;
    }

    /** Empty if there is none of this type. */
    public byte[] record(String type) {
        return records.getOrDefault(type, new byte[0]);
    }
}
