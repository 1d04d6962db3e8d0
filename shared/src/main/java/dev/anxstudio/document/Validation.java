package dev.anxstudio.document;

import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** CMML's rules, checked on a document in memory. */
public final class Validation {
    private final Document document;
    private final Timeline timeline;
    private final List<Finding> findings = new ArrayList<>();

    /**
     * A rule that is broken.
     *
     * @param clipKey the clip at fault; empty if the fault is in the head or the stream
     * @param time the time at fault, if it is one
     * @param violation false for what is allowed but probably not meant
     */
    public record Finding(String clipKey, @Nullable Timestamp time, String message, boolean violation) {}

    private Validation(Document document) {
        this.document = document;
        this.timeline = document.timeline();
    }

    /** Checks ids, required parts and times. */
    public static List<Finding> check(Document document) {
        Validation validation = new Validation(document);
        validation.attributes();
        validation.requiredParts();
        validation.times();
        return validation.findings;
    }

    /** Checks only the times: their order, overlaps on a track, the basetime and the need for {@code utc}. */
    public static List<Finding> checkTimes(Document document) {
        Validation validation = new Validation(document);
        validation.times();
        return validation.findings;
    }

    private void attributes() {
        Ids ids = new Ids();
        AttributeWalk.over(document, (clipKey, attributes) -> {
            String complaint = attributes.id().isEmpty() ? null : ids.claim(attributes.id());
            if (complaint != null) {
                violation(clipKey, null, complaint);
            }
            if (!attributes.lang().isEmpty() && !XmlNames.isToken(attributes.lang())) {
                violation(clipKey, null, Strings.quote(attributes.lang()) + " is not a language code, such as en-AU");
            }
            return attributes;
        });
    }

    private void requiredParts() {
        for (Import source : document.stream().imports()) {
            require("", source.src(), "an import has no src");
        }
        metaNames("", document.head().metas());
        for (Clip clip : document.clips()) {
            if (clip.anchor() != null) {
                require(clip.key(), clip.anchor().href(), "the link has no address (href)");
            }
            if (clip.image() != null) {
                require(clip.key(), clip.image().src(), "the image has no address (src)");
            }
            metaNames(clip.key(), clip.metas());
        }
    }

    private void require(String clipKey, String value, String complaint) {
        if (value.isEmpty()) {
            violation(clipKey, null, complaint);
        }
    }

    private void metaNames(String clipKey, List<Meta> metas) {
        for (Meta meta : metas) {
            if (!meta.name().isEmpty() && !XmlNames.isToken(meta.name())) {
                String name = Strings.quote(meta.name());
                violation(clipKey, null, "the meta name " + name + " may only have letters, digits and . - _ :");
            }
        }
    }

    private void times() {
        for (Import source : document.stream().imports()) {
            span("", "the import", source.start(), source.end());
        }
        List<Clip> placed = new ArrayList<>();
        for (Clip clip : document.clips()) {
            if (span(clip.key(), nameOf(clip), clip.start(), clip.end())) {
                placed.add(clip);
                paragraphs(clip);
            }
        }
        Map<String, Clip> lastToEnd = new HashMap<>();
        for (Schedule.Entry entry : Schedule.of(document.withClips(placed)).entries()) {
            Clip clip = entry.clip();
            Clip earlier = lastToEnd.get(clip.track());
            if (earlier != null
                    && Occupancy.of(earlier, timeline).blocks(entry.extent().start())) {
                String track = Strings.quote(clip.track());
                violation(
                        clip.key(), clip.start(), nameOf(clip) + " overlaps " + nameOf(earlier) + " on track " + track);
            }
            if (earlier == null || Occupancy.of(clip, timeline).compareTo(Occupancy.of(earlier, timeline)) >= 0) {
                lastToEnd.put(clip.track(), clip);
            }
        }
    }

    private void paragraphs(Clip clip) {
        if (clip.caption() == null) {
            return;
        }
        Rational first = timeline.seconds(clip.start());
        Rational last = clip.end() == null ? null : timeline.seconds(clip.end());
        for (Paragraph paragraph : clip.caption().paragraphs()) {
            if (span(clip.key(), "a caption", paragraph.start(), paragraph.end())) {
                within(clip, paragraph.start(), first, last);
                within(clip, paragraph.end(), first, last);
            }
        }
    }

    private void within(Clip clip, @Nullable Timestamp time, Rational first, @Nullable Rational last) {
        if (time != null) {
            Rational seconds = timeline.seconds(time);
            if (seconds.isBefore(first) || (last != null && seconds.isAfter(last))) {
                String message = "the caption time " + time + " lies outside " + nameOf(clip);
                findings.add(new Finding(clip.key(), time, message, false));
            }
        }
    }

    /** Checks a pair of times, and returns whether both can be placed on the axis. */
    private boolean span(String clipKey, String what, @Nullable Timestamp start, @Nullable Timestamp end) {
        for (Timestamp time : Arrays.asList(start, end)) {
            if (time != null && !timeline.canPlace(time)) {
                violation(clipKey, time, "the clock time " + time + " needs a utc attribute on the stream");
                return false;
            }
        }
        Rational from = start == null ? timeline.basetime() : timeline.seconds(start);
        if (from.isBefore(timeline.basetime())) {
            String basetime = timeline.basetime().toDecimal(3);
            violation(clipKey, start, what + " starts at " + start + ", before the basetime of " + basetime + " s");
        }
        if (end != null && timeline.seconds(end).isBefore(from)) {
            violation(clipKey, end, what + " ends at " + end + ", before it starts");
        } else if (end != null && timeline.seconds(end).equals(from)) {
            findings.add(new Finding(clipKey, end, what + " ends as it starts, so it is never shown", false));
        }
        return true;
    }

    private void violation(String clipKey, @Nullable Timestamp time, String message) {
        findings.add(new Finding(clipKey, time, message, true));
    }

    /** What messages call a clip: its id, else its start. */
    public static String nameOf(Clip clip) {
        return clip.id().isEmpty() ? "the clip at " + clip.start().bareText() : "the clip " + Strings.quote(clip.id());
    }
}
