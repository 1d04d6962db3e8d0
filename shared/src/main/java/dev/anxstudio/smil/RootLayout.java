package dev.anxstudio.smil;

import java.util.List;

/**
 * The window of a presentation, in pixels.
 *
 * @param background a CSS colour that has been checked to be nothing else; empty for none
 * @param regions in the order of the file
 */
public record RootLayout(int width, int height, String background, List<LayoutRegion> regions) {
    public RootLayout {
        regions = List.copyOf(regions);
    }
}
