package dev.anxstudio.client.studio.region;

import dev.anxstudio.document.Region;
import org.jspecify.annotations.Nullable;

/** What dragging and keys make of a region. Distances are in percent of the picture. */
final class RegionEdits {
    private static final Region MIDDLE = new Region(50, 50, 0, 0);
    private static final double FIRST_SIZE = 20;

    private RegionEdits() {}

    /** It stops at the picture's edges, and keeps its size. */
    static Region moved(Region region, double across, double down) {
        return new Region(
                Math.min(region.x() + across, 100 - region.width()),
                Math.min(region.y() + down, 100 - region.height()),
                region.width(),
                region.height());
    }

    /** Moves the edges that a handle such as {@code ne} names. An edge may pass its opposite. */
    static Region resized(Region region, String handle, double across, double down) {
        return Region.between(
                region.x() + (handle.contains("w") ? across : 0),
                region.y() + (handle.contains("n") ? down : 0),
                region.right() + (handle.contains("e") ? across : 0),
                region.bottom() + (handle.contains("s") ? down : 0));
    }

    /** Moves the right and bottom edges, at most as far as the others. */
    static Region grown(Region region, double across, double down) {
        return new Region(region.x(), region.y(), region.width() + across, region.height() + down);
    }

    /** The point in the middle of a rectangle, or a rectangle around a point. With neither, a point in the middle. */
    static Region otherShape(@Nullable Region region) {
        if (region == null) {
            return MIDDLE;
        } else if (!region.isPoint()) {
            return new Region(region.x() + region.width() / 2, region.y() + region.height() / 2, 0, 0);
        }
        return moved(
                new Region(0, 0, FIRST_SIZE, FIRST_SIZE), region.x() - FIRST_SIZE / 2, region.y() - FIRST_SIZE / 2);
    }

    /** What the keyboard starts with. */
    static Region firstRectangle() {
        return otherShape(MIDDLE);
    }
}
