package dev.anxstudio.annotations.eaf;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.MediaUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.List;

/**
 * A file's offset is how long after the basetime it begins. CMML has no negative start, so a file that begins earlier is
 * imported from the point that it has reached by then.
 */
public final class MediaOffsets {
    private MediaOffsets() {}

    public static Import importAt(String src, long millis, Timeline timeline) {
        String selected = millis < 0 ? src + "#t=" + Rational.of(-millis, 1000).toDecimal(3) : src;
        Timestamp start = millis > 0 ? Timestamp.of(timeline.basetime().plus(Rational.of(millis, 1000))) : null;
        return new Import(Attributes.NONE, selected, "", null, start, null, List.of());
    }

    public static long millisOf(Import item, Timeline timeline) {
        Timestamp start = item.start();
        Rational late = start == null ? Rational.ZERO : timeline.seconds(start).minus(timeline.basetime());
        return late.minus(skipped(item.src())).toTicks(1000);
    }

    /** An address without the part of the file that it selects. */
    public static String resource(String src) {
        try {
            MediaUri uri = MediaUri.parse(src);
            return uri.selection() == null ? src : uri.resource();
        } catch (InputException plainFileName) {
            return src;
        }
    }

    private static Rational skipped(String src) {
        try {
            TemporalQuery selection = MediaUri.parse(src).selection();
            return selection == null
                    ? Rational.ZERO
                    : selection.resolve(Timeline.DEFAULT, id -> null).get(0).start();
        } catch (InputException onlyTheFileCanTell) {
            return Rational.ZERO;
        }
    }
}
