package dev.anxstudio.document;

import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When each clip of a document is active, in seconds on the document's axis. */
public final class Schedule {
    private final Document document;
    private final List<Entry> entries;
    private @Nullable Map<String, Interval> elements;

    /**
     * A clip and its extent. One without an end of its own ends where the next on its track starts; the last of a
     * track then has no end.
     */
    public record Entry(Clip clip, Interval extent) {}

    private Schedule(Document document, List<Entry> entries) {
        this.document = document;
        this.entries = Collections.unmodifiableList(entries);
    }

    /**
     * Works out the extents.
     *
     * @throws dev.anxstudio.io.InputException if there is a clock time but no {@code utc}
     */
    public static Schedule of(Document document) {
        Timeline timeline = document.timeline();
        List<Entry> entries = new ArrayList<>();
        for (Clip clip : document.clips()) {
            Timestamp end = clip.end();
            entries.add(new Entry(
                    clip, new Interval(timeline.seconds(clip.start()), end == null ? null : timeline.seconds(end))));
        }
        entries.sort(Comparator.comparing(entry -> entry.extent.start()));
        Map<String, Rational> nextStart = new HashMap<>();
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            Rational next = nextStart.put(entry.clip.track(), entry.extent.start());
            if (entry.extent.end() == null) {
                entries.set(i, new Entry(entry.clip, new Interval(entry.extent.start(), next)));
            }
        }
        return new Schedule(document, entries);
    }

    /** In order of start; clips that start together keep the document's order. */
    public List<Entry> entries() {
        return entries;
    }

    /** The extent of the clip or {@linkplain #elementExtents other element} with this id, or null. */
    public @Nullable Interval extentOf(String id) {
        for (Entry entry : entries) {
            if (entry.clip.id().equals(id)) {
                return entry.extent;
            }
        }
        if (elements == null) {
            elements = elementExtents();
        }
        return elements.get(id);
    }

    /**
     * By id, the extents of elements other than clips (CMML 1.0, section 8). A caption's paragraph and what is in it
     * have its times, anything else in a clip has the clip's, and the head has the whole recording's.
     */
    public Map<String, Interval> elementExtents() {
        Timeline timeline = document.timeline();
        Map<String, Interval> extents = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Caption caption = entry.clip.caption();
            for (Caption.Paragraph paragraph : caption == null ? List.<Caption.Paragraph>of() : caption.paragraphs()) {
                Interval extent = extent(paragraph.start(), paragraph.end(), entry.extent);
                extents.putIfAbsent(paragraph.attributes().id(), extent);
                for (Caption.Inline inline : paragraph.content()) {
                    if (inline instanceof Caption.Span span) {
                        extents.putIfAbsent(span.attributes().id(), extent);
                    } else if (inline instanceof Caption.Break lineBreak) {
                        extents.putIfAbsent(lineBreak.attributes().id(), extent);
                    }
                }
            }
            AttributeWalk.over(entry.clip, attributes -> {
                extents.putIfAbsent(attributes.id(), entry.extent);
                return attributes;
            });
        }
        Interval whole = new Interval(timeline.basetime(), null);
        for (Import source : document.stream().imports()) {
            extents.putIfAbsent(source.attributes().id(), extent(source.start(), source.end(), whole));
        }
        AttributeWalk.over(document.withClips(List.of()), (clipKey, attributes) -> {
            extents.putIfAbsent(attributes.id(), whole);
            return attributes;
        });
        entries.forEach(entry -> extents.remove(entry.clip.id()));
        extents.remove("");
        return extents;
    }

    private Interval extent(@Nullable Timestamp start, @Nullable Timestamp end, Interval inherited) {
        Timeline timeline = document.timeline();
        return new Interval(
                start == null ? inherited.start() : timeline.seconds(start),
                end == null ? inherited.end() : timeline.seconds(end));
    }

    /** The intervals that a temporal URI means in this document. */
    public List<Interval> resolve(TemporalQuery query) {
        return query.resolve(document.timeline(), this::extentOf);
    }

    /**
     * The document with only the clips that start in, or are active during, one of the intervals. A clip that would
     * run on into a later interval, because the one that ended it is left out, gets that end as its own.
     */
    public Document within(List<Interval> intervals) {
        List<Clip> kept = new ArrayList<>();
        Map<String, Integer> openByTrack = new HashMap<>();
        for (Entry entry : entries) {
            Clip clip = entry.clip;
            Integer open = openByTrack.remove(clip.track());
            boolean wanted = false;
            boolean moreFollows = false;
            for (Interval interval : intervals) {
                wanted |= interval.overlaps(entry.extent) || interval.contains(entry.extent.start());
                moreFollows |= interval.endsAfter(entry.extent.start());
            }
            if (wanted) {
                if (clip.end() == null) {
                    openByTrack.put(clip.track(), kept.size());
                }
                kept.add(clip);
            } else if (open != null && moreFollows) {
                Clip ended = kept.get(open);
                kept.set(open, ended.withTimes(ended.start(), clip.start()));
            }
        }
        return document.withClips(kept);
    }
}
