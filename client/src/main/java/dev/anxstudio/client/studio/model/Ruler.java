package dev.anxstudio.client.studio.model;

import java.util.List;

/**
 * The spacing of the ruler's marks at one zoom.
 *
 * @param step seconds between labels
 * @param divisions the parts into which small marks divide a step
 */
public record Ruler(double step, int divisions) {
    private static final double LABEL_PIXELS = 96;
    private static final List<Ruler> SCALES = List.of(
            new Ruler(0.0005, 5),
            new Ruler(0.001, 5),
            new Ruler(0.002, 4),
            new Ruler(0.005, 5),
            new Ruler(0.01, 5),
            new Ruler(0.02, 4),
            new Ruler(0.05, 5),
            new Ruler(0.1, 5),
            new Ruler(0.2, 4),
            new Ruler(0.5, 5),
            new Ruler(1, 5),
            new Ruler(2, 4),
            new Ruler(5, 5),
            new Ruler(10, 5),
            new Ruler(30, 6),
            new Ruler(60, 6),
            new Ruler(120, 4),
            new Ruler(300, 5),
            new Ruler(600, 5),
            new Ruler(1800, 6));

    /** The finest scale that leaves room for its labels. */
    public static Ruler at(double pixelsPerSecond) {
        for (Ruler scale : SCALES) {
            if (scale.step * pixelsPerSecond >= LABEL_PIXELS) {
                return scale;
            }
        }
        return new Ruler(3600 * Math.ceil(LABEL_PIXELS / pixelsPerSecond / 3600), 6);
    }
}
