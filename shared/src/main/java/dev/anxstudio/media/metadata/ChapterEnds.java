package dev.anxstudio.media.metadata;

import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.time.Rational;
import java.util.List;

/** For containers in which a chapter lasts until the next one. */
public final class ChapterEnds {
    private static final Rational SLACK = Rational.of(1, 100);

    private ChapterEnds() {}

    /** Warns if a chapter ends anywhere else than where the next one starts. */
    public static void warnIfLost(List<Chapter> chapters, String container, Problems problems) {
        for (int i = 0; i + 1 < chapters.size(); i++) {
            Rational end = chapters.get(i).end();
            Rational next = chapters.get(i + 1).start();
            if (end != null && end.max(next).minus(end.min(next)).isAfter(SLACK)) {
                problems.warn(
                        Location.NONE, "in " + container + " a chapter lasts until the next; its own end is lost");
                return;
            }
        }
    }
}
