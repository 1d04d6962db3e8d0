package dev.anxstudio.document;

import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Shifts the annotations in time, relative to the media. */
public final class Shift {
    private Shift() {}

    /**
     * Adds seconds, which may be negative, to the times of all clips and captions. The basetime and the imports stay.
     * A clip that would start before the media now starts with it, and one that would be over by then is left out;
     * each gets a warning.
     */
    public static Document apply(Document document, Rational seconds, Problems problems) {
        return mapped(document, seconds::plus, problems);
    }

    /** As {@link #apply}, for any change of times that keeps their order. */
    static Document mapped(Document document, UnaryOperator<Rational> change, Problems problems) {
        Timeline timeline = document.timeline();
        Set<String> gone = new HashSet<>();
        for (Schedule.Entry entry : Schedule.of(document).entries()) {
            if (change.apply(entry.extent().start()).isBefore(timeline.basetime())) {
                Rational end = entry.extent().end();
                boolean over = end != null && !change.apply(end).isAfter(timeline.basetime());
                String fate = over
                        ? " would end before the media starts, so it was left out"
                        : " would start before the media, so it now starts with it";
                problems.warn(Location.NONE, Validation.nameOf(entry.clip()) + fate);
                if (over) {
                    gone.add(entry.clip().key());
                }
            }
        }
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : document.clips()) {
            if (!gone.contains(clip.key())) {
                clips.add(retime(clip, time -> moveTo(time, change.apply(timeline.seconds(time)), timeline)));
            }
        }
        return document.withClips(clips);
    }

    /** Applies a change to each time of a clip and of its caption. */
    public static Clip retime(Clip clip, UnaryOperator<Timestamp> change) {
        Clip moved = clip.withTimes(change.apply(clip.start()), optional(clip.end(), change));
        Caption caption = clip.caption();
        if (caption == null) {
            return moved;
        }
        List<Paragraph> paragraphs = AttributeWalk.each(
                caption.paragraphs(),
                p -> new Paragraph(
                        p.attributes(), optional(p.start(), change), optional(p.end(), change), p.content()));
        return moved.withCaption(new Caption(caption.attributes(), paragraphs));
    }

    static @Nullable Timestamp optional(@Nullable Timestamp time, UnaryOperator<Timestamp> change) {
        return time == null ? null : change.apply(time);
    }

    /** The shifted time, no earlier than the basetime, in the old time's scheme if that can express it exactly. */
    static Timestamp moveTo(Timestamp time, Rational wanted, Timeline timeline) {
        Rational seconds = wanted.max(timeline.basetime());
        Rational change = seconds.minus(timeline.seconds(time));
        if (change.signum() == 0) {
            return time;
        }
        Rational value = time.value().plus(change);
        Timestamp alike = Timestamp.of(time.scheme(), value);
        if (alike.value().equals(value)) {
            return alike;
        }
        Timestamp plain = Timestamp.of(seconds);
        // Rounding must not put it before a basetime such as 1/3.
        return plain.value().isBefore(timeline.basetime()) ? Timestamp.parse(seconds.toString()) : plain;
    }
}
