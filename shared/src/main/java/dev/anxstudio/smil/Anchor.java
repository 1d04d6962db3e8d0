package dev.anxstudio.smil;

import dev.anxstudio.time.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a media object, in space or in time, that is a link or can be linked to.
 *
 * @param link null if it is only a destination
 * @param coords as written; empty if it covers the whole object
 * @param area left, top, right and bottom, in the object's own pixels or as percentages of its size; else empty
 * @param extent on the presentation's timeline
 */
public record Anchor(
        String id, @Nullable Hyperlink link, String coords, List<LayoutLength> area, int zIndex, Interval extent) {

    /** Whether the area can be placed without knowing the object's size. */
    boolean isInPercent() {
        for (LayoutLength length : area) {
            if (!length.percent() && length.value() != 0) {
                return false;
            }
        }
        return true;
    }
}
