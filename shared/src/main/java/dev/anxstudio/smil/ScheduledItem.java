package dev.anxstudio.smil;

import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One showing of a media object. An object that repeats has an item for each time. All times but {@code clipBegin} are
 * seconds on the presentation's timeline.
 *
 * @param extent from its effective begin to its effective end, which it lacks if it stays indefinitely
 * @param clipBegin the place in the media that is shown at the begin
 * @param playEnd when continuous media stops; from then until the end its last picture stays. Null if not known.
 * @param held whether it stays on the screen once the presentation is over
 * @param missing whether its length or its text could not be found
 * @param texts what a text object says, and when; empty for other kinds
 * @param link that of the {@code a} element around it
 */
public record ScheduledItem(
        MediaObject media,
        LayoutRegion region,
        Interval extent,
        Rational clipBegin,
        @Nullable Rational playEnd,
        boolean held,
        boolean missing,
        List<Text> texts,
        @Nullable Hyperlink link,
        List<Anchor> anchors) {

    /** Whether it is an empty text that is there for its anchors. */
    boolean holdsOnlyAnchors() {
        return !anchors.isEmpty() && texts.size() == 1 && texts.get(0).text().isEmpty();
    }

    /** Plain text, never markup. */
    public record Text(Interval extent, String text) {}
}
