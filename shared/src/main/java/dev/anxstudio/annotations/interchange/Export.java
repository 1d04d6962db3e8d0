package dev.anxstudio.annotations.interchange;

import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Overlaps;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.Validation;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A document prepared for writing in one format: its clips in order, timed from the start of the media. */
public final class Export {
    /** How long a last clip is made when neither it nor the media has a known end. */
    private static final Rational ASSUMED_LENGTH = Rational.of(5);

    private final Document document;
    private final Timeline timeline;
    private final String format;
    private final @Nullable Rational mediaEnd;
    private final String mediaUri;
    private final CmmlVersion cmmlVersion;
    private final Problems problems;
    private @Nullable Rational latest;
    private @Nullable Document withoutOverlaps;
    private @Nullable Set<String> relievedTracks;

    /**
     * A clip and its extent in seconds of the media.
     *
     * @param end its own, else the start of the next on its track, else the end of the media; null if none is known
     * @param track the one that it belongs to, though an overlap may have moved it to another; its kind is set
     */
    public record Item(Clip clip, Rational start, @Nullable Rational end, ClipTrack track) {
        /** Whether it marks a moment. */
        public boolean isPoint() {
            return clip.end() == null ? ClipCollector.isMarkedAsPoint(clip) : start.equals(end);
        }

        /** The one text that its track's kind means. */
        public String body() {
            return Objects.requireNonNullElse(track.kind(), ClipTrack.Kind.NOTES)
                    .textOf(clip);
        }

        /** What a format with one text for an item shows: the body, else the title. */
        public String text() {
            return body().isEmpty() ? clip.attributes().title() : body();
        }
    }

    /**
     * Prepares to write.
     *
     * @param format what messages call the format
     * @param mediaEnd on the document's axis, if known
     * @param mediaUri empty to use the document's first import
     */
    public Export(
            Document document,
            String format,
            @Nullable Rational mediaEnd,
            String mediaUri,
            CmmlVersion cmmlVersion,
            Problems problems) {
        this.document = document;
        this.timeline = document.timeline();
        this.format = format;
        this.mediaEnd = mediaEnd == null ? null : mediaEnd.minus(timeline.basetime());
        this.mediaUri = mediaUri;
        this.cmmlVersion = cmmlVersion;
        this.problems = problems;
    }

    public Document document() {
        return document;
    }

    public Problems problems() {
        return problems;
    }

    /** The version to write, if the format is CMML. */
    public CmmlVersion cmmlVersion() {
        return cmmlVersion;
    }

    /** The length of the media, if it is known. */
    public @Nullable Rational mediaEnd() {
        return mediaEnd;
    }

    /** The address that the caller gave for the media; empty if the document's imports are to serve. */
    public String givenMediaUri() {
        return mediaUri;
    }

    /** The address of the media; empty if it is not known. */
    public String mediaUri() {
        List<Import> imports = document.stream().imports();
        return mediaUri.isEmpty() && !imports.isEmpty() ? imports.get(0).src() : mediaUri;
    }

    /** All clips, in order of start. */
    public List<Item> items() {
        return items(document);
    }

    /** The document for a format in which the clips of a track cannot overlap. */
    public Document separated() {
        if (withoutOverlaps == null) {
            withoutOverlaps = Overlaps.separate(document, clip -> Location.NONE, problems);
        }
        return withoutOverlaps;
    }

    /** The clips of the {@link #separated} document, by track. */
    public Map<String, List<Item>> tiers() {
        Document separated = separated();
        Map<String, List<Item>> tiers = new LinkedHashMap<>();
        for (String track : separated.tracks()) {
            tiers.put(track, new ArrayList<>());
        }
        for (Item item : items(separated)) {
            Objects.requireNonNull(tiers.get(item.clip.track())).add(item);
        }
        return tiers;
    }

    /** An item's end, for a format that must have one. Where none is known, one is assumed, with a warning. */
    public Rational closedEnd(Item item) {
        if (item.end != null) {
            return item.end;
        }
        Rational end = latest().max(item.start.plus(ASSUMED_LENGTH));
        warn(Validation.nameOf(item.clip) + " has no end and the length of the media is not known, so it ends at "
                + end.toDecimal(3) + " s");
        return end;
    }

    /**
     * Whether an item's end can be left to the next clip, in a format that puts all clips back on their home tracks. It
     * cannot if a clip from a further track might be taken for the next.
     */
    public boolean canStayOpen(Item item) {
        if (relievedTracks == null) {
            relievedTracks = new HashSet<>();
            for (ClipTrack track : document.declaredTracks()) {
                relievedTracks.add(track.overflowOf());
            }
        }
        return item.clip.end() == null && !relievedTracks.contains(item.track.name());
    }

    /** What a chapter is called: the clip's title, else its text. */
    public String heading(Item item) {
        String title = item.clip.attributes().title();
        if (!title.isEmpty() && !item.clip.text().isEmpty()) {
            cannotHold("the text of clips that have a title");
        }
        return title.isEmpty() ? item.body() : title;
    }

    /** Text for a format that has one line for an item. */
    public String oneLine(String text) {
        String line = text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
        if (!line.equals(text)) {
            cannotHold("line breaks and tabs, which became spaces");
        }
        return line.trim();
    }

    /** A time of the document as seconds of the media. */
    public Rational seconds(Timestamp time) {
        return inMedia(timeline.seconds(time));
    }

    /**
     * Warns of all that the document has and the format cannot hold.
     *
     * @param ownPrefix begins the names of metadata that the format writes in its own way; may be empty
     */
    public void reportLosses(String ownPrefix, Set<Feature> kept) {
        List<ClipTrack> tracks = document.clipTracks();
        List<String> lost = new ArrayList<>();
        for (Feature feature : Feature.values()) {
            if (feature != Feature.BASETIME && !kept.contains(feature) && feature.isIn(document, tracks, ownPrefix)) {
                String formats = feature == Feature.EXTRAS
                        ? String.join(", ", ForeignExtras.formatsIn(document, ownPrefix))
                        : "";
                lost.add(formats.isEmpty() ? feature.label() : feature.label() + " (" + formats + ")");
            }
        }
        if (!lost.isEmpty()) {
            cannotHold(String.join("; ", lost));
        }
        if (!kept.contains(Feature.BASETIME) && Feature.BASETIME.isIn(document, tracks, ownPrefix)) {
            cannotHold(Feature.BASETIME.label());
        }
    }

    public void cannotHold(String what) {
        warn("not kept in " + format + ": " + what);
    }

    public void warn(String message) {
        problems.warn(Location.NONE, message);
    }

    /** The content of the first meta with a name; empty if there is none. */
    public static String meta(List<Meta> metas, String name) {
        for (Meta meta : metas) {
            if (meta.name().equals(name)) {
                return meta.content();
            }
        }
        return "";
    }

    private List<Item> items(Document source) {
        Map<String, ClipTrack> homes = HomeTracks.of(source);
        List<Item> items = new ArrayList<>();
        for (Schedule.Entry entry : Schedule.of(source).entries()) {
            Rational start = inMedia(entry.extent().start());
            Rational end =
                    entry.extent().end() == null ? null : inMedia(entry.extent().end());
            if (end != null && end.isBefore(start)) {
                warn(Validation.nameOf(entry.clip()) + " ends before it starts, so it was given no length");
                end = start;
            } else if (end == null && mediaEnd != null && mediaEnd.isAfter(start)) {
                end = mediaEnd;
            }
            items.add(new Item(
                    entry.clip(),
                    start,
                    end,
                    Objects.requireNonNull(homes.get(entry.clip().track()))));
        }
        return items;
    }

    private Rational inMedia(Rational axisSeconds) {
        Rational seconds = axisSeconds.minus(timeline.basetime());
        if (seconds.signum() < 0) {
            cannotHold("times before the basetime, which became the start of the media");
        }
        return seconds.max(Rational.ZERO);
    }

    private Rational latest() {
        if (latest == null) {
            Rational last = Rational.ZERO;
            for (Clip clip : document.clips()) {
                last = last.max(seconds(clip.end() == null ? clip.start() : clip.end()));
            }
            latest = last;
        }
        return latest;
    }
}
