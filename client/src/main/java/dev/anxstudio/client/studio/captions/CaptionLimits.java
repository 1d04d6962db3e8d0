package dev.anxstudio.client.studio.captions;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import java.util.List;

/** What a caption must keep to, to be read with ease. */
record CaptionLimits(int shortestMillis, int longestMillis, int gapMillis, int perSecond, int lineLength, int lines) {
    static final CaptionLimits USUAL = new CaptionLimits(833, 7000, 80, 20, 42, 2);

    CaptionLimits {
        if (shortestMillis > longestMillis) {
            throw InputException.malformed(Location.NONE, "the shortest duration is above the longest");
        }
        if (shortestMillis < 0 || gapMillis < 0 || perSecond < 1 || lineLength < 1 || lines < 1) {
            throw InputException.malformed(Location.NONE, "a limit is too low");
        }
    }

    /** Reads what {@link #stored} gave; anything else means the usual limits. */
    static CaptionLimits fromStored(String text) {
        List<String> parts = Strings.split(text, ' ');
        try {
            int[] values = parts.stream().mapToInt(Integer::parseInt).toArray();
            return values.length == 6
                    ? new CaptionLimits(values[0], values[1], values[2], values[3], values[4], values[5])
                    : USUAL;
        } catch (NumberFormatException | InputException damaged) {
            return USUAL;
        }
    }

    String stored() {
        return shortestMillis + " " + longestMillis + " " + gapMillis + " " + perSecond + " " + lineLength + " "
                + lines;
    }

    /** The least time in which so many characters can be read. */
    int readingMillis(int characters) {
        return (int) Math.ceil(characters * 1000.0 / perSecond);
    }
}
