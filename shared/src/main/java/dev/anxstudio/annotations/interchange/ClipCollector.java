package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Overlaps;
import dev.anxstudio.document.Style;
import dev.anxstudio.document.Validation;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the clips that a reader finds, and makes a valid document of them. */
public final class ClipCollector {
    /** The class of a clip that its file gave as one moment. It has no end, and is written back as a moment. */
    static final String POINT_CLASS = "point";

    private static final int MAX_CLIPS = 1_000_000;

    /** A tier's name is given once, and is then repeated with each of its clips. */
    private static final int MAX_TRACK_LENGTH = 1000;

    private final Problems problems;
    private final List<Clip> clips = new ArrayList<>();
    private final Map<String, Location> places = new HashMap<>();
    private @Nullable InputException firstUnreadable;

    public ClipCollector(Problems problems) {
        this.problems = problems;
    }

    public static Clip clip(String track, Rational start, @Nullable Rational end) {
        if (track.length() > MAX_TRACK_LENGTH) {
            throw InputException.overLimit(
                    Location.NONE, "a track's name can have at most " + MAX_TRACK_LENGTH + " characters");
        }
        return Clip.of(track, Timestamp.of(start), end == null ? null : Timestamp.of(end));
    }

    /** A clip for a marker that has no length. */
    public static Clip point(String track, Rational time) {
        return asPoint(clip(track, time, null));
    }

    /** A clip that has no class, as a point at its start. */
    public static Clip asPoint(Clip clip) {
        return clip.withTimes(clip.start(), null)
                .withAttributes(clip.attributes().withClasses(POINT_CLASS));
    }

    /** Whether a clip that has no end is a moment, rather than lasting until the next. */
    public static boolean isMarkedAsPoint(Clip clip) {
        return Strings.words(clip.attributes().classes()).contains(POINT_CLASS);
    }

    /** The lines of a file that has a line for each clip. One with too many is refused before memory is spent. */
    public static List<String> lines(String text) {
        requireWithinLimit(Strings.count(text, '\n') - 1);
        return Strings.split(text, '\n');
    }

    /** Refuses a file by the number of its items. */
    public static void requireWithinLimit(int items) {
        if (items > MAX_CLIPS) {
            throw InputException.overLimit(Location.NONE, "a file can have at most " + MAX_CLIPS + " clips");
        }
    }

    public void add(Clip clip, Location place) {
        requireWithinLimit(clips.size() + 1);
        Clip keyed = clip.withKey("c" + clips.size());
        Timestamp end = clip.end();
        if (end != null && end.value().isBefore(clip.start().value())) {
            problems.violation(
                    place,
                    Validation.nameOf(clip) + " ends at " + end.bareText() + ", before it starts; it now has no end");
            keyed = keyed.withTimes(clip.start(), null);
        }
        clips.add(keyed);
        places.put(keyed.key(), place);
    }

    /** A clip for times as a file spells them; the end may be empty. Null, and reported, if the start is unreadable. */
    public @Nullable Clip timed(String track, String start, String end, String text, Location place) {
        Rational from = TimeParser.parse(start);
        Rational to = TimeParser.parse(end);
        if (from == null) {
            unreadableStart(start, text, place);
            return null;
        }
        if (to == null && !Strings.isBlank(end)) {
            unreadableEnd(end, place);
        }
        return clip(track, from, to);
    }

    /** Reports an item that has to be left out because it has no usable start. */
    public void unreadableStart(String time, String text, Location place) {
        String reason =
                Strings.isBlank(time) ? "the start time is missing" : Strings.quote(time) + " is not a valid time";
        problems.violation(place, reason + ", so the item " + Strings.quote(text) + " was left out");
        if (firstUnreadable == null) {
            firstUnreadable = InputException.malformed(place, reason + ", and no other item could be read");
        }
    }

    public void unreadableEnd(String time, Location place) {
        problems.violation(place, Strings.quote(time) + " is not a valid time, so the clip has no end");
    }

    /**
     * The given document with the clips, those that overlap being moved to further tracks.
     *
     * @throws InputException if there were items, but none could be read
     */
    public Document into(Document document) {
        if (clips.isEmpty() && firstUnreadable != null) {
            throw firstUnreadable;
        }
        Document read = document.withClips(clips);
        return HomeTracks.named(
                read, Overlaps.separate(read, clip -> places.getOrDefault(clip.key(), Location.NONE), problems));
    }

    /** As {@link #into}, for a file of chapters. The kind is stated only if the clips do not show it. */
    public Document intoChapters(Document document) {
        ClipTrack.Kind shown = document.withClips(clips).trackKinds().get(Clip.DEFAULT_TRACK);
        ClipTrack track = ClipTrack.named(Clip.DEFAULT_TRACK).withKind(ClipTrack.Kind.CHAPTERS);
        return into(shown == null || shown == track.kind() ? document : document.withTracks(List.of(track)));
    }

    /** A head from a file's tags, of which {@code title} is the title. Empty ones do not count. */
    public static Head head(Map<String, String> tags) {
        List<Meta> metas = new ArrayList<>();
        tags.forEach((name, value) -> metas.add(Meta.of(XmlNames.toToken(name), value)));
        metas.removeIf(meta -> meta.name().equals("title") || meta.content().isEmpty());
        return head(tags.getOrDefault("title", ""), metas, List.of());
    }

    public static Head head(String title, List<Meta> metas, List<Style> styles) {
        return new Head(Attributes.NONE, "", new Head.Title(Attributes.NONE, title), null, metas, List.of(), styles);
    }
}
