package dev.anxstudio.smil;

import dev.anxstudio.document.Meta;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A SMIL file with its time model resolved.
 *
 * @param metas the file's metadata other than the title and the base
 * @param items in order of begin; those that begin together are in the order of the file
 * @param duration when it is over or, if it is {@code endless}, when the last change happens
 * @param endless whether something stays indefinitely
 * @param loopStart if the last element repeats indefinitely, the time to go back to at the end; else null
 * @param sections the {@code par} and {@code seq} elements that have an id or a title
 * @param begins when the element or anchor with each id first begins, for links to {@code #id}
 */
public record Presentation(
        String title,
        List<Meta> metas,
        RootLayout layout,
        List<ScheduledItem> items,
        Rational duration,
        boolean endless,
        @Nullable Rational loopStart,
        List<Section> sections,
        Map<String, Rational> begins) {

    /** A shorter time than this is only the rounding of a recording's length. */
    private static final Rational NOTICEABLE = Rational.of(1, 10);

    /** The duration given to an item that begins only as the presentation ends. */
    private static final Rational LAST_LOOK = Rational.of(1);

    /** A named group of elements. */
    public record Section(
            String id,
            String title,
            String summary,
            @Nullable Hyperlink link,
            Interval extent) {}

    /** The time for which the presentation continues after the last of its audio and video has played; null if it does not. */
    public @Nullable Interval afterMedia() {
        Rational played = Rational.ZERO;
        Rational end = duration;
        for (ScheduledItem item : items) {
            Rational playEnd = item.playEnd();
            if (item.media().kind().isRecording()) {
                played = item.missing() || playEnd == null ? played : played.max(playEnd);
            } else if (item.extent().start().equals(duration)) {
                end = duration.plus(LAST_LOOK);
            }
        }
        return end.minus(played).isAfter(NOTICEABLE) ? new Interval(played, end) : null;
    }
}
