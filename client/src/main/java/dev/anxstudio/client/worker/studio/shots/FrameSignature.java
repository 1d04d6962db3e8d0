package dev.anxstudio.client.worker.studio.shots;

/**
 * A frame reduced to a coarse grid, for comparing with others. Black bars are left out, and brightness and contrast are
 * evened out, so that a cut in a dark scene counts as much as one in daylight, and a change of light counts little.
 */
final class FrameSignature {
    static final int COLUMNS = 48;
    static final int ROWS = 32;

    /** Each cell is the mean of a square of this many pixels a side, which averages out grain. */
    static final int CELL = 3;

    private static final int BLOCK = 8;

    /** How many cells a block may have moved between two frames: about a fifth of the width, and a sixth of the height. */
    private static final int REACH_X = 9;

    private static final int REACH_Y = 5;
    private static final int STRIDE = COLUMNS + 2 * REACH_X;

    /** The value in {@link #shape} of a cell that is one mean deviation brighter than the frame. */
    private static final int UNIT = 256;

    /** Less contrast than this is not stretched any further: it would be mostly noise. In levels of 255. */
    private static final double LEAST_CONTRAST = 6;

    /** Added to each colour of a cell, so that the noise in a dark one is not taken for a strong colour. */
    private static final int HAZE = 12 * CELL * CELL;

    private static final int BLACK = 4;
    private static final double COLOUR_WEIGHT = 3;
    private static final double MOST_COLOUR = 0.6;
    private static final double BRIGHTNESS_WEIGHT = 0.6;

    private final int[] luma = new int[COLUMNS * ROWS];
    private final float[] lumas;
    private final float[] blues;
    private final float[] reds;

    /** The evened-out luma, with its edges repeated as far as a block can move. */
    private final int[] shape = new int[STRIDE * (ROWS + 2 * REACH_Y)];

    /** The same, with each cell added to three neighbours, for a rough search. */
    private final int[] blurred = new int[shape.length];

    private final int area;
    private final double brightness;
    private final double contrast;

    /** Takes red, green, blue and alpha for each pixel, row by row. */
    FrameSignature(byte[] rgba) {
        int[] blue = new int[luma.length];
        int[] red = new int[luma.length];
        for (int cell = 0; cell < luma.length; cell++) {
            average(rgba, cell, blue, red);
        }
        int top = bar(ROWS, COLUMNS, COLUMNS, 1);
        int left = bar(COLUMNS, 1, ROWS, COLUMNS);
        area = (ROWS - 2 * top) * (COLUMNS - 2 * left);
        lumas = distribution(luma, left, top);
        blues = distribution(blue, left, top);
        reds = distribution(red, left, top);
        brightness = meanDistance(0, left, top);
        contrast = meanDistance(brightness, left, top);
        double gain = UNIT / Math.max(LEAST_CONTRAST, contrast);
        for (int y = -REACH_Y, at = 0; y < ROWS + REACH_Y; y++) {
            int row = Math.max(0, Math.min(ROWS - 1, y));
            for (int x = -REACH_X; x < COLUMNS + REACH_X; x++, at++) {
                int column = x < 0 ? 0 : x < COLUMNS ? x : COLUMNS - 1;
                boolean inBar = row < top || row >= ROWS - top || column < left || column >= COLUMNS - left;
                shape[at] = inBar ? 0 : (int) ((luma[row * COLUMNS + column] - brightness) * gain);
            }
        }
        for (int at = 0; at < shape.length - STRIDE - 1; at++) {
            blurred[at] = shape[at] + shape[at + 1] + shape[at + STRIDE] + shape[at + STRIDE + 1];
        }
    }

    /** The mean deviation of its luma, in levels of 255. */
    double contrast() {
        return contrast;
    }

    /** What motion cannot explain of the difference between two frames: 0 for the same picture, 0.5 or more for unrelated ones. */
    double distance(FrameSignature other) {
        double colours = distance(blues, other.blues) + distance(reds, other.reds);
        return shapeDistance(other)
                + Math.min(MOST_COLOUR, COLOUR_WEIGHT * colours)
                + BRIGHTNESS_WEIGHT * distance(lumas, other.lumas);
    }

    /** The part of that which a change of light leaves alone. */
    double shapeDistance(FrameSignature other) {
        double sum = 0;
        for (int y = 0; y < ROWS; y += BLOCK) {
            for (int x = 0; x < COLUMNS; x += BLOCK) {
                sum += bestMatch(other, (y + REACH_Y) * STRIDE + x + REACH_X);
            }
        }
        return sum / UNIT / Math.max(area, other.area);
    }

    /** How far this is from an even mix of two frames, as a share of their difference: 0 in a dissolve, 0.5 if it is one of them. */
    double errorAsMixOf(FrameSignature one, FrameSignature other) {
        // Brightness is left out: in a fade it changes evenly whatever the picture does.
        int drift = (int) (2 * brightness - one.brightness - other.brightness);
        int step = (int) (one.brightness - other.brightness);
        int error = 0;
        int difference = 0;
        for (int i = 0; i < luma.length; i++) {
            error += magnitude(2 * luma[i] - one.luma[i] - other.luma[i] - drift);
            difference += 2 * magnitude(one.luma[i] - other.luma[i] - step);
        }
        return (error + 1.0) / (difference + 1.0);
    }

    /** Blue and red are taken as shares of the cell's light, so that they stay as they are when it dims. */
    private void average(byte[] rgba, int cell, int[] blue, int[] red) {
        int r = 0;
        int g = 0;
        int b = 0;
        for (int y = 0; y < CELL; y++) {
            int at = 4 * CELL * ((cell / COLUMNS * CELL + y) * COLUMNS + cell % COLUMNS);
            for (int x = 0; x < CELL; x++, at += 4) {
                r += rgba[at] & 0xFF;
                g += rgba[at + 1] & 0xFF;
                b += rgba[at + 2] & 0xFF;
            }
        }
        luma[cell] = (77 * r + 150 * g + 29 * b) / (256 * CELL * CELL);
        blue[cell] = 255 * (b + HAZE) / (r + g + b + 3 * HAZE);
        red[cell] = 255 * (r + HAZE) / (r + g + b + 3 * HAZE);
    }

    /** How many rows, or columns, are black at both ends. An upright picture in a wide frame leaves about a third. */
    private int bar(int lines, int lineStep, int cells, int cellStep) {
        int most = lines * 3 / 8;
        for (int line = 0; line < most; line++) {
            for (int cell = 0; cell < cells; cell++) {
                if (luma[line * lineStep + cell * cellStep] > BLACK
                        || luma[(lines - 1 - line) * lineStep + cell * cellStep] > BLACK) {
                    // The line beside a bar is partly black.
                    return line == 0 ? 0 : line + 1;
                }
            }
        }
        return most;
    }

    private double meanDistance(double level, int left, int top) {
        double sum = 0;
        for (int y = top; y < ROWS - top; y++) {
            for (int x = left; x < COLUMNS - left; x++) {
                sum += Math.abs(luma[y * COLUMNS + x] - level);
            }
        }
        return sum / area;
    }

    /** For each of the 256 levels, the share of the cells inside the bars that are no higher. */
    private float[] distribution(int[] levels, int left, int top) {
        float[] shares = new float[256];
        for (int y = top; y < ROWS - top; y++) {
            for (int x = left; x < COLUMNS - left; x++) {
                shares[levels[y * COLUMNS + x]]++;
            }
        }
        for (int level = 0, count = 0; level < shares.length; level++) {
            count += (int) shares[level];
            shares[level] = (float) count / area;
        }
        return shares;
    }

    /** The earth mover's distance between two distributions, from 0 to 1. It does not care where things are in the picture. */
    private static double distance(float[] one, float[] other) {
        double sum = 0;
        for (int level = 0; level < one.length; level++) {
            sum += Math.abs(one[level] - other[level]);
        }
        return sum / one.length;
    }

    /**
     * The least sum of differences between the block at {@code corner} and any of the other frame's within reach. It
     * tries every second place by every second cell, and then the places around the best.
     */
    private int bestMatch(FrameSignature other, int corner) {
        int rough = 0;
        int best = difference(blurred, other.blurred, corner, 0, 2, Integer.MAX_VALUE);
        for (int y = 1 - REACH_Y; y < REACH_Y; y += 2) {
            for (int x = 1 - REACH_X; x < REACH_X; x += 2) {
                int sum = difference(blurred, other.blurred, corner, y * STRIDE + x, 2, best);
                rough = sum < best ? y * STRIDE + x : rough;
                best = Math.min(best, sum);
            }
        }
        best = difference(shape, other.shape, corner, 0, 1, Integer.MAX_VALUE);
        for (int y = -1; y <= 1; y++) {
            for (int x = -1; x <= 1; x++) {
                best = Math.min(best, difference(shape, other.shape, corner, rough + y * STRIDE + x, 1, best));
            }
        }
        return best;
    }

    /** Gives up once the sum has reached {@code limit}. */
    private static int difference(int[] one, int[] other, int corner, int shift, int step, int limit) {
        int sum = 0;
        for (int row = corner; row < corner + BLOCK * STRIDE && sum < limit; row += step * STRIDE) {
            for (int at = row; at < row + BLOCK; at += step) {
                sum += magnitude(one[at] - other[at + shift]);
            }
        }
        return sum;
    }

    /** TeaVM's {@link Math#abs(int)} has a branch, which the processor cannot foresee here. */
    private static int magnitude(int value) {
        return (value ^ (value >> 31)) - (value >> 31);
    }
}
