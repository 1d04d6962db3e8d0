package dev.anxstudio.analysis;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.HomeTracks;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A document's clips as events, by track. Those that an overlap moved to a further track count for their own. */
public final class Observation {
    private final Map<String, List<CodedEvent>> events = new LinkedHashMap<>();
    private final List<String> unended = new ArrayList<>();
    private final Map<String, String> openStates = new LinkedHashMap<>();
    private final @Nullable Double mediaLength;
    private final double length;

    /** {@code mediaLength} is in seconds, or null if the media is not at hand. */
    public Observation(Document document, @Nullable Double mediaLength) {
        this.mediaLength = mediaLength;
        Rational basetime = document.timeline().basetime();
        List<Schedule.Entry> entries = Schedule.of(document).entries();
        double last = 0;
        for (Schedule.Entry entry : entries) {
            Rational end = Objects.requireNonNullElse(
                    entry.extent().end(), entry.extent().start());
            last = Math.max(last, end.minus(basetime).toDouble());
        }
        this.length = mediaLength == null ? last : mediaLength;

        Map<String, ClipTrack> tracks = new HashMap<>();
        document.clipTracks().forEach(track -> tracks.put(track.name(), track));
        Map<String, String> homes = new HashMap<>();
        for (ClipTrack track : document.clipTracks()) {
            String home = tracks.containsKey(track.overflowOf()) ? track.overflowOf() : track.name();
            if (track.isPlain() && tracks.containsKey(Clip.DEFAULT_TRACK)) {
                home = HomeTracks.nameOf(track);
            }
            homes.put(track.name(), home);
            events.putIfAbsent(home, new ArrayList<>());
        }
        Map<String, ClipTrack.Kind> kinds = document.trackKinds();
        for (Schedule.Entry entry : entries) {
            Clip clip = entry.clip();
            String value =
                    Strings.trim(Objects.requireNonNull(kinds.get(clip.track())).textOf(clip));
            ClipTrack track = Objects.requireNonNull(tracks.get(clip.track()));
            double start = entry.extent().start().minus(basetime).toDouble();
            Rational end = entry.extent().end();
            boolean point = clip.end() == null && isPoint(clip, value, document.vocabulary(track.vocabulary()));
            String home = Objects.requireNonNull(homes.get(clip.track()));
            if (!point && end == null && mediaLength == null) {
                unended.add(home);
            } else if (!point && end == null && !track.vocabulary().isEmpty()) {
                openStates.put(home, value);
            }
            double until = point
                    ? start
                    : end == null
                            ? Math.max(start, length)
                            : end.minus(basetime).toDouble();
            Objects.requireNonNull(events.get(home))
                    .add(new CodedEvent(clip.key(), value, start, Math.max(start, until)));
        }
    }

    /** In the document's order, the empty ones too. */
    public List<String> tracks() {
        return new ArrayList<>(events.keySet());
    }

    /** In order of start; none for a track that does not exist. */
    public List<CodedEvent> events(String track) {
        return events.getOrDefault(track, List.of());
    }

    /** The media's length if it is known, else the end of the last clip. */
    public double length() {
        return length;
    }

    public @Nullable Double mediaLength() {
        return mediaLength;
    }

    /** The tracks whose last clip lasts to the end of media that is not at hand. It was ended with the last clip. */
    public List<String> tracksWithGuessedEnds() {
        return unended;
    }

    /** Says that a track's last coded state was never stopped, which is often a slip; empty if it was. */
    public String openStateWarning(String track) {
        String value = openStates.get(track);
        return value == null
                ? ""
                : Strings.quote(value) + " on " + Strings.quote(track)
                        + " was never stopped, so it counts to the end of the recording";
    }

    private static boolean isPoint(Clip clip, String value, @Nullable Vocabulary vocabulary) {
        Vocabulary.Entry entry = vocabulary == null ? null : vocabulary.entry(value);
        return ClipCollector.isMarkedAsPoint(clip) || (entry != null && entry.point());
    }
}
