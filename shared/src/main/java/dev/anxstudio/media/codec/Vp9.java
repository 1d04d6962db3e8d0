package dev.anxstudio.media.codec;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Colour;
import java.util.Arrays;

/** Makes the {@code vpcC} record, which MP4 needs and WebM lacks, from a keyframe's uncompressed header. */
public final class Vp9 {
    /** How many of a keyframe's first bytes {@link #config} looks at. */
    public static final int PREFIX_SIZE = 16;

    private static final int SYNC_CODE = 0x498342;
    private static final int RGB = 7;

    /** ISO/IEC 23091-2's matrix coefficients for each of VP9's colour spaces. */
    private static final int[] MATRICES = {2, 5, 1, 6, 7, 9, 2, 0};

    /** Each level, and the most luma samples that its pictures have. */
    private static final int[][] LEVELS = {
        {10, 36_864},
        {11, 73_728},
        {20, 122_880},
        {21, 245_760},
        {30, 552_960},
        {31, 983_040},
        {41, 2_228_224},
        {51, 8_912_896},
        {61, 35_651_584}
    };

    private Vp9() {}

    /** The record for a stream that begins with this frame. If that is no keyframe, it says 8 bits and 4:2:0. */
    public static byte[] config(byte[] frame, int width, int height, Colour colour) {
        BitReader bits = new BitReader(Arrays.copyOf(frame, PREFIX_SIZE), "the VP9 frame");
        bits.read(2);
        int profile = bits.read(1) | bits.read(1) << 1;
        bits.read(profile == 3 ? 1 : 0);
        boolean keyframe = bits.read(4) >> 2 == 0 && bits.read(24) == SYNC_CODE;
        int depth = 8;
        int colourSpace = 0;
        int fullRange = 0;
        int subsampling = 1;
        if (keyframe) {
            depth = profile < 2 ? 8 : 10 + 2 * bits.read(1);
            colourSpace = bits.read(3);
            fullRange = colourSpace == RGB ? 1 : bits.read(1);
            if (profile % 2 == 1) {
                subsampling = colourSpace != RGB && bits.flag() ? 2 : 3;
            }
        }
        return new ByteWriter()
                .i32be(1 << 24)
                .u8(profile)
                .u8(level((long) width * height))
                .u8(depth << 4 | subsampling << 1 | (colour.range() == Colour.FULL_RANGE ? 1 : fullRange))
                .u8(colour.primaries())
                .u8(colour.transfer())
                .u8(colour.matrix() == Colour.UNSPECIFIED ? MATRICES[colourSpace] : colour.matrix())
                .u16be(0)
                .toBytes();
    }

    private static int level(long pictureSize) {
        for (int[] level : LEVELS) {
            if (pictureSize <= level[1]) {
                return level[0];
            }
        }
        return 62;
    }
}
