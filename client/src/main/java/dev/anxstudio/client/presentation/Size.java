package dev.anxstudio.client.presentation;

import dev.anxstudio.smil.Region;

/** A width and a height, in the layout's pixels. */
record Size(double width, double height) {

    static Size of(Region region) {
        return new Size(region.width(), region.height());
    }

    /** The size at which media of this size is shown in a region, which then crops it. */
    Size fittedTo(Region region) {
        double across = region.width() / width;
        double down = region.height() / height;
        return switch (region.fit()) {
            case HIDDEN, SCROLL -> this;
            case FILL -> of(region);
            case MEET -> scaled(Math.min(across, down));
            case SLICE -> scaled(Math.max(across, down));
        };
    }

    private Size scaled(double factor) {
        return new Size(width * factor, height * factor);
    }
}
