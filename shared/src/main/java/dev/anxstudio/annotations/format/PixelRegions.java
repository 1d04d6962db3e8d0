package dev.anxstudio.annotations.format;

import dev.anxstudio.document.Region;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.List;

/** A Media Fragment without a unit counts pixels, which say where a region is only with the picture's size. */
public final class PixelRegions {
    private PixelRegions() {}

    /** The fragment in percent; as it is if it is not in pixels, does not fit the picture, or the size is not known. */
    public static String inPercent(String fragment, ReadContext file) {
        int width = file.settings().media().width();
        int height = file.settings().media().height();
        List<String> parts = Strings.split(fragment.replace("xywh=", "").replace("pixel:", ""), ',');
        if (width <= 0 || height <= 0 || parts.size() != 4 || parts.get(0).contains(":")) {
            return fragment;
        }
        double[] percent = new double[4];
        for (int i = 0; i < percent.length; i++) {
            percent[i] = 100 * pixels(parts.get(i)) / (i % 2 == 0 ? width : height);
            if (percent[i] < 0 || (i >= 2 && Math.round(100 * (percent[i - 2] + percent[i])) > 10_000)) {
                return fragment;
            }
        }
        file.problems()
                .warn(Location.NONE, "regions in pixels were taken to be of a picture of " + width + "×" + height);
        return new Region(percent[0], percent[1], percent[2], percent[3]).toString();
    }

    private static double pixels(String text) {
        try {
            return Rational.parse(text.trim()).toDouble();
        } catch (InputException unreadable) {
            return -1;
        }
    }
}
