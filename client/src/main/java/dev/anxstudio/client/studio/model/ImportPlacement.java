package dev.anxstudio.client.studio.model;

import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.MediaUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import org.jspecify.annotations.Nullable;

/**
 * Where an import lies on the document's axis.
 *
 * @param offset what to add to a time in the media to get the time on the axis
 */
public record ImportPlacement(TimeRange span, double offset) {
    /**
     * Places an import as the build does. With neither a start nor a temporal query, a file keeps its distance from its
     * own basetime, so that a cut stays where its clips are.
     */
    public static ImportPlacement of(Import item, Timeline timeline, MediaInfo media) {
        TimeRange whole = new TimeRange(media.start().toDouble(), media.end().toDouble());
        TimeRange selected = selected(item.src(), whole);
        TimeRange used = selected == null ? whole : selected;
        Timestamp from = item.start();
        Timestamp to = item.end();
        double start = (from == null ? timeline.basetime() : timeline.seconds(from)).toDouble();
        if (from == null && selected == null) {
            start += whole.start() - media.basetime().toDouble();
        }
        double end = start + used.length();
        if (to != null) {
            end = Math.max(start, Math.min(end, timeline.seconds(to).toDouble()));
        }
        return new ImportPlacement(new TimeRange(start, end), start - used.start());
    }

    private static @Nullable TimeRange selected(String src, TimeRange media) {
        try {
            TemporalQuery query = MediaUri.parse(src).selection();
            if (query == null) {
                return null;
            }
            Interval first = query.resolve(Timeline.DEFAULT, id -> null).get(0);
            Rational end = first.end();
            return new TimeRange(
                    media.clamp(first.start().toDouble()), end == null ? media.end() : media.clamp(end.toDouble()));
        } catch (InputException unresolved) {
            // Only the build can resolve an id, or say what is wrong. Until then the whole file is shown.
            return null;
        }
    }
}
