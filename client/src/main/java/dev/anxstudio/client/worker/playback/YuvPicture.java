package dev.anxstudio.client.worker.playback;

/** The visible rectangle of a picture in Y'CbCr, with the ranges and weights of ITU-R BT.601 as Theora has them. */
record YuvPicture(Plane luma, Plane blue, Plane red, int left, int top, int width, int height) {
    // The weights, in 256ths.
    private static final int LUMA = 298;
    private static final int RED_IN_RED = 409;
    private static final int RED_IN_GREEN = -208;
    private static final int BLUE_IN_GREEN = -100;
    private static final int BLUE_IN_BLUE = 516;

    /** One component. A shift is 1 along an axis where it has half as many samples as the picture has pixels. */
    record Plane(byte[] samples, int stride, int shiftX, int shiftY) {}

    /** Rows of red, green, blue and alpha, stretched to a width that makes the pixels square. */
    byte[] toRgba(int outputWidth) {
        int[] columns = new int[outputWidth];
        for (int x = 0; x < outputWidth; x++) {
            columns[x] = left + x * width / outputWidth;
        }
        byte[] lumas = luma.samples;
        byte[] blues = blue.samples;
        byte[] reds = red.samples;
        int shift = blue.shiftX;
        byte[] rgba = new byte[outputWidth * height * 4];
        int at = 0;
        for (int y = top; y < top + height; y++) {
            int lumaRow = y * luma.stride;
            int blueRow = (y >> blue.shiftY) * blue.stride;
            int redRow = (y >> red.shiftY) * red.stride;
            for (int x : columns) {
                int grey = LUMA * ((lumas[lumaRow + x] & 0xFF) - 16) + 128;
                int cb = (blues[blueRow + (x >> shift)] & 0xFF) - 128;
                int cr = (reds[redRow + (x >> shift)] & 0xFF) - 128;
                rgba[at++] = clamp(grey + RED_IN_RED * cr);
                rgba[at++] = clamp(grey + RED_IN_GREEN * cr + BLUE_IN_GREEN * cb);
                rgba[at++] = clamp(grey + BLUE_IN_BLUE * cb);
                rgba[at++] = (byte) 0xFF;
            }
        }
        return rgba;
    }

    private static byte clamp(int in256ths) {
        return (byte) (in256ths < 0 ? 0 : in256ths > 0xFFFF ? 0xFF : in256ths >> 8);
    }
}
