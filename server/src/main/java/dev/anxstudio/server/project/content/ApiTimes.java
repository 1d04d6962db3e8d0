package dev.anxstudio.server.project.content;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import org.jspecify.annotations.Nullable;

/** Times in requests and replies: seconds on the document's axis, or in a request any spelling that CMML has. */
final class ApiTimes {

    private ApiTimes() {}

    static Timestamp read(RequestBody body, String name) {
        return body.read(name, value -> {
            if (value.isString()) {
                return Timestamp.parse(value.asString());
            }
            if (value.asRational().signum() < 0) {
                throw InputException.malformed(Location.NONE, "a time cannot be negative");
            }
            return Timestamp.of(value.asRational());
        });
    }

    static @Nullable Rational seconds(@Nullable Timestamp time, Timeline timeline) {
        return time == null || !timeline.canPlace(time) ? null : timeline.seconds(time);
    }
}
