package dev.anxstudio.client.playback.smil;

import dev.anxstudio.smil.LayoutRegion;

/** A width and a height, in the layout's pixels. */
record PixelSize(double width, double height) {

    static PixelSize of(LayoutRegion region) {
        return new PixelSize(region.width(), region.height());
    }

    /** The size at which media of this size is shown in a region, which then crops it. */
    PixelSize fittedTo(LayoutRegion region) {
        double across = region.width() / width;
        double down = region.height() / height;
        return switch (region.fit()) {
            case HIDDEN, SCROLL -> this;
            case FILL -> of(region);
            case MEET -> scaled(Math.min(across, down));
            case SLICE -> scaled(Math.max(across, down));
        };
    }

    private PixelSize scaled(double factor) {
        return new PixelSize(width * factor, height * factor);
    }
}
