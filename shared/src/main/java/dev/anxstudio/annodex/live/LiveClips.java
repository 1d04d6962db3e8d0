package dev.anxstudio.annodex.live;

import dev.anxstudio.cmml.CmmlPackets;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.structure.ParentLinks;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.mapping.CmmlMapping;
import dev.anxstudio.ogg.mapping.Mappings;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One version of a broadcast's annotations, made ready once for all who listen. Any thread may use it. Times are
 * milliseconds on the document's axis.
 */
public final class LiveClips {
    private final Document document;
    private final Map<String, Timed> byKey = new LinkedHashMap<>();
    private final Map<String, List<Timed>> byTrack = new LinkedHashMap<>();
    private final List<Event> events = new ArrayList<>();

    /** Stands for this version in a later one, which must not keep it in memory. */
    private final Object identity = new Object();

    private Object comparedWith = identity;
    private List<Difference> differences = List.of();

    /** A clip, with an end that it may have from the next on its track. */
    static final class Timed {
        final Clip clip;
        final long start;
        final long end;
        private volatile byte @Nullable [] packet;

        Timed(Schedule.Entry entry) {
            Rational last = entry.extent().end();
            this.clip = entry.clip();
            this.start = entry.extent().start().times(1000).floor();
            this.end = last == null
                    ? Long.MAX_VALUE
                    : Math.max(start, last.times(1000).floor());
        }

        byte[] packet() {
            byte[] made = packet;
            if (made == null) {
                made = CmmlPackets.liveClip(clip, false);
                packet = made;
            }
            return made;
        }
    }

    /** A clip starts, or ends with no other to follow at once. */
    record Event(long time, Timed clip, boolean starts) {}

    /** A clip was made, edited or deleted. */
    record Difference(@Nullable Timed before, @Nullable Timed after) {}

    /** The clips' keys tell them apart from one version to the next. */
    public LiveClips(Document document) {
        this.document = document;
        for (Schedule.Entry entry : Schedule.of(ParentLinks.stated(document)).entries()) {
            Timed clip = new Timed(entry);
            byKey.put(clip.clip.key(), clip);
            byTrack.computeIfAbsent(clip.clip.track(), name -> new ArrayList<>())
                    .add(clip);
        }
        for (List<Timed> track : byTrack.values()) {
            for (int i = 0; i < track.size(); i++) {
                Timed clip = track.get(i);
                events.add(new Event(clip.start, clip, true));
                if (clip.end < (i + 1 < track.size() ? track.get(i + 1).start : Long.MAX_VALUE)) {
                    events.add(new Event(clip.end, clip, false));
                }
            }
        }
        events.sort(Comparator.comparingLong(Event::time));
    }

    Timeline timeline() {
        return document.timeline();
    }

    LogicalStream description() {
        Problems none = new Problems();
        List<byte[]> headers = List.of(
                CmmlMapping.ident(CmmlMapping.DEFAULT_RATE),
                CmmlPackets.preamble(document, CmmlVersion.V3_1, none),
                CmmlPackets.head(document, CmmlVersion.V3_1, none));
        MessageHeaders fields = MessageHeaders.NONE
                .with(MessageHeaders.CONTENT_TYPE, CmmlMapping.CONTENT_TYPE + "; charset=UTF-8")
                .with(CmmlMapping.LIVE, "1");
        return new LogicalStream(0, Mappings.read(headers, null, null), headers, List.of(), fields, 0);
    }

    /** In order of time. */
    List<Event> events() {
        return events;
    }

    /** The position of the first event after a time. */
    int firstEventAfter(long time) {
        return countUntil(events, time, Event::time);
    }

    @Nullable
    Timed activeOn(String track, long time) {
        List<Timed> clips = byTrack.getOrDefault(track, List.of());
        int begun = countUntil(clips, time, clip -> clip.start);
        return begun > 0 && clips.get(begun - 1).end > time ? clips.get(begun - 1) : null;
    }

    /** In order of start. */
    List<Timed> activeAt(long time) {
        List<Timed> active = new ArrayList<>();
        for (String track : byTrack.keySet()) {
            Timed clip = activeOn(track, time);
            if (clip != null) {
                active.add(clip);
            }
        }
        active.sort(Comparator.comparingLong(clip -> clip.start));
        return active;
    }

    /** Nearly all listeners come from the same version, so the last answer is kept. */
    synchronized List<Difference> since(LiveClips earlier) {
        if (!comparedWith.equals(earlier.identity)) {
            List<Difference> found = new ArrayList<>();
            earlier.byKey.forEach((key, before) -> {
                if (!byKey.containsKey(key)) {
                    found.add(new Difference(before, null));
                }
            });
            byKey.forEach((key, after) -> {
                Timed before = earlier.byKey.get(key);
                if (before == null || !before.clip.equals(after.clip)) {
                    found.add(new Difference(before, after));
                }
            });
            differences = found;
            comparedWith = earlier.identity;
        }
        return differences;
    }

    private static <T> int countUntil(List<T> sorted, long time, ToLongFunction<T> timeOf) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (timeOf.applyAsLong(sorted.get(middle)) <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
