package dev.anxstudio.smil;

/**
 * A rectangle of the layout, in pixels.
 *
 * @param id empty for the region that covers everything, in which media without a region is shown
 * @param background a CSS colour that has been checked to be nothing else; empty for none
 */
public record LayoutRegion(
        String id, double left, double top, double width, double height, int zIndex, Fit fit, String background) {

    /** What is done with media of another size. It is always placed at the top left. */
    public enum Fit {
        /** Keeps its size, and is cropped. */
        HIDDEN,
        /** Is stretched to the region. */
        FILL,
        /** Is scaled to fit inside. */
        MEET,
        /** Is scaled to cover the region, and cropped. */
        SLICE,
        /** Keeps its size, and scrolls. */
        SCROLL
    }
}
