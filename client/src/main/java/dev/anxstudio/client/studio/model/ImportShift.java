package dev.anxstudio.client.studio.model;

import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.merging.ImportUri;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.MediaUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves an import in time. CMML has no start before the basetime, so what would lie there is left out by a temporal
 * fragment, and comes back when the import is moved later again.
 */
public final class ImportShift {
    private ImportShift() {}

    /** How long after the basetime the file begins, or would if all of it were used. It may be negative. */
    public static double offset(Import item, Timeline timeline, MediaInfo media) {
        return ImportPlacement.of(item, timeline, media).offset()
                + media.start().toDouble()
                - timeline.basetime().toDouble();
    }

    /**
     * The import, later by some seconds, or earlier if they are negative.
     *
     * @throws InputException if nothing of it would be left, or it selects clips or several stretches
     */
    public static Import by(Import item, Timeline timeline, MediaInfo media, Rational seconds) {
        if (seconds.signum() == 0) {
            return item;
        }
        Rational basetime = timeline.basetime();
        MediaUri uri = MediaUri.parse(item.src());
        Interval selected = selection(uri.selection(), item, media);
        Timestamp stated = item.start();
        Rational start = stated != null
                ? timeline.seconds(stated)
                : uri.selection() == null ? basetime.plus(media.start()).minus(media.basetime()) : basetime;
        Rational fileZero = start.minus(selected.start()).plus(seconds);
        boolean cutByBasetime = !start.isAfter(basetime) && selected.end() == null;
        Rational from = (cutByBasetime ? media.start() : selected.start()).max(basetime.minus(fileZero));
        Rational until = selected.end() == null ? media.end() : selected.end();
        Rational end = item.end() == null ? null : timeline.seconds(item.end()).plus(seconds);
        if (!from.isBefore(until) || (end != null && !end.isAfter(basetime))) {
            throw InputException.malformed(
                    Location.NONE, "all of " + ImportUri.fileName(item.src()) + " would lie before the start");
        }
        boolean whole = from.equals(media.start()) && selected.end() == null;
        String fragment =
                whole ? "" : "#t=" + from.toDecimal(6) + (selected.end() == null ? "" : "," + until.toDecimal(6));
        Rational newStart = from.plus(fileZero);
        boolean implied = newStart.equals(basetime) && (!whole || media.start().equals(media.basetime()));
        return new Import(
                item.attributes(),
                uri.resource() + fragment,
                item.contentType(),
                item.granulerate(),
                implied ? null : Timestamp.of(newStart),
                end == null ? null : Timestamp.of(end),
                item.params());
    }

    private static Interval selection(@Nullable TemporalQuery query, Import item, MediaInfo media) {
        if (query == null) {
            return new Interval(media.start(), null);
        }
        List<Interval> intervals = query.resolve(Timeline.DEFAULT, id -> null);
        if (intervals.size() != 1) {
            throw InputException.unsupported(
                    Location.NONE,
                    ImportUri.fileName(item.src()) + " is used in several stretches; set its start under Recording");
        }
        return new Interval(
                intervals.get(0).start().max(media.start()), intervals.get(0).end());
    }
}
