package dev.anxstudio.server.project.content;

import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import org.jspecify.annotations.Nullable;

/** Times in replies: seconds on the document's axis, or null for one that cannot be placed on it. */
final class ApiTimes {

    private ApiTimes() {}

    static @Nullable Rational seconds(@Nullable Timestamp time, Timeline timeline) {
        return time == null || !timeline.canPlace(time) ? null : timeline.seconds(time);
    }
}
