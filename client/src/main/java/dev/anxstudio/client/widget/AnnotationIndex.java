package dev.anxstudio.client.widget;

import dev.anxstudio.client.overlay.DisplayModelWriter;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timeline;
import org.jspecify.annotations.Nullable;

/** What playback needs of the annotations: the times of what has an id, their basetime and their recording. */
final class AnnotationIndex {
    static final AnnotationIndex NONE = new AnnotationIndex(CueIndex.NONE, new Timeline(Rational.ZERO, null), "");

    private static final int MICROSECONDS = 1_000_000;

    private final CueIndex clips;
    private final Timeline timeline;
    private final String mediaUrl;

    AnnotationIndex(CueIndex clips, Timeline timeline, String mediaUrl) {
        this.clips = clips;
        this.timeline = timeline;
        this.mediaUrl = mediaUrl;
    }

    double basetime() {
        return timeline.basetime().toDouble();
    }

    /** The absolute URL of the first import, or the empty string. */
    String mediaUrl() {
        return mediaUrl;
    }

    /** Throws an {@link dev.anxstudio.io.InputException} for an unknown id, or an interval that runs backwards. */
    IntervalPlayback intervals(TemporalQuery query) {
        return new IntervalPlayback(query.resolve(timeline, this::extentOf));
    }

    private @Nullable Interval extentOf(String id) {
        for (TimelineCue clip : clips.all()) {
            if (clip.id().equals(id)) {
                return new Interval(
                        exact(clip.start()), clip.end() < DisplayModelWriter.OPEN_END ? exact(clip.end()) : null);
            }
        }
        return null;
    }

    private static Rational exact(double seconds) {
        return Rational.of(Math.round(seconds * MICROSECONDS), MICROSECONDS);
    }
}
