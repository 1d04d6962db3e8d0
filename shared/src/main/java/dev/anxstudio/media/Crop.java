package dev.anxstudio.media;

/** The pixels at each edge of a decoded picture that its container hides, before the picture is turned. */
public record Crop(int left, int top, int right, int bottom) {
    public static final Crop NONE = new Crop(0, 0, 0, 0);

    public boolean hidesAny() {
        return (left | top | right | bottom) != 0;
    }

    /** Whether it leaves something of a picture of this size. */
    public boolean fits(int width, int height) {
        return (left | top | right | bottom) >= 0 && width - left > right && height - top > bottom;
    }
}
