package dev.anxstudio.annodex.embedded;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.HomeTracks;
import dev.anxstudio.annotations.interchange.TrackLanguages;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.annotations.webvtt.WebVttCues;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Languages;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.metadata.DescribedMedia;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A document as the tags, chapters and subtitles of a media file. */
public final class ClipExport {
    private static final int MAX_CHAPTERS = 10_000;
    private static final int MAX_TITLE = 1000;

    private final Document document;
    private final Export export;
    private final Problems problems;
    private final Map<String, List<Export.Item>> subtitles = new LinkedHashMap<>();
    private List<Export.Item> chapters = List.of();

    /**
     * Chooses the tracks. Those of captions become subtitles, if the container has such. Chapters come from the track of
     * that kind, else from the first that was chosen, else from the default track.
     *
     * @param chosen whether the document has only tracks that were asked for by name; otherwise hidden ones stay out
     * @param end where the media ends, on the document's axis
     */
    public ClipExport(Document document, boolean chosen, boolean holdsSubtitles, Rational end, Problems problems) {
        this.document = document;
        this.problems = problems;
        export = new Export(document, "a media file", end, "", CmmlVersion.V3_1, problems);
        Map<String, List<Export.Item>> tracks = new LinkedHashMap<>();
        HomeTracks.inUse(document).forEach(name -> tracks.put(name, new ArrayList<>()));
        for (Export.Item item : export.items()) {
            if (chosen || !item.track().hidden()) {
                tracks.computeIfAbsent(HomeTracks.nameOf(item.track()), name -> new ArrayList<>())
                        .add(item);
            }
        }
        List<String> others = new ArrayList<>();
        tracks.forEach((name, items) -> {
            if (!items.isEmpty() && holdsSubtitles && items.get(0).track().kind() == ClipTrack.Kind.CAPTIONS) {
                subtitles.put(name, items);
            } else if (!items.isEmpty()) {
                others.add(name);
            }
        });
        String source = chapterTrack(others, chosen);
        if (source != null) {
            chapters = Objects.requireNonNull(tracks.get(source));
            others.remove(source);
        }
        if (!others.isEmpty()) {
            others.replaceAll(Strings::quote);
            problems.warn(
                    Location.NONE,
                    "this container holds one track as chapters" + (holdsSubtitles ? ", and captions" : "")
                            + "; the clips of " + String.join(", ", others) + " are left out");
        }
    }

    private @Nullable String chapterTrack(List<String> names, boolean chosen) {
        Map<String, ClipTrack.Kind> kinds = document.trackKinds();
        for (String name : names) {
            if (kinds.get(name) == ClipTrack.Kind.CHAPTERS) {
                return name;
            }
        }
        for (String name : chosen ? names : List.<String>of()) {
            if (kinds.get(name) != ClipTrack.Kind.CAPTIONS) {
                return name;
            }
        }
        return names.contains(Clip.DEFAULT_TRACK)
                ? Clip.DEFAULT_TRACK
                : chosen && !names.isEmpty() ? names.get(0) : null;
    }

    /**
     * Media that plays from {@code from} to {@code to} on the document's axis, with the clips of that stretch.
     *
     * @param tags the media's own
     */
    public Demuxer describe(Demuxer media, Map<String, String> tags, Rational from, Rational to) {
        Rational start = from.minus(document.timeline().basetime());
        Rational length = to.minus(from);
        List<TextTrack> textTracks = new ArrayList<>();
        Map<String, String> languages = TrackLanguages.of(document);
        subtitles.forEach((name, items) -> textTracks.add(new TextTrack(
                name.equals(Clip.DEFAULT_TRACK) ? "" : name,
                Languages.toTag(languages.getOrDefault(name, "").replace('_', '-')),
                cues(items, start, length))));
        textTracks.removeIf(track -> track.cues().isEmpty());
        return new DescribedMedia(media, tags(tags), chapters(from, to), textTracks);
    }

    /** The media's own tags, merged with the head. */
    public Map<String, String> tags(Map<String, String> own) {
        return HeadTags.merged(own, document.head());
    }

    /** The chapters of a stretch of the document's axis, timed from its start. */
    public List<Chapter> chapters(Rational from, Rational to) {
        Rational origin = from.minus(document.timeline().basetime());
        Rational length = to.minus(from);
        List<Chapter> kept = new ArrayList<>();
        for (Export.Item item : chapters) {
            Rational start = item.start().minus(origin);
            Rational end =
                    item.isPoint() || item.end() == null ? start : item.end().minus(origin);
            if (start.isBefore(length) && (start.signum() >= 0 || end.signum() > 0)) {
                boolean ownEnd = item.clip().end() != null && end.isAfter(start);
                kept.add(new Chapter(start.max(Rational.ZERO), ownEnd ? end.min(length) : null, title(item)));
            }
        }
        if (kept.size() > MAX_CHAPTERS) {
            problems.warn(Location.NONE, "only the first " + MAX_CHAPTERS + " clips become chapters");
        }
        return kept.subList(0, Math.min(kept.size(), MAX_CHAPTERS));
    }

    private String title(Export.Item item) {
        Clip.Anchor link = item.clip().anchor();
        String heading = export.heading(item);
        String title = Strings.oneLine(heading.isEmpty() && link != null ? link.text() : heading);
        if (title.length() > MAX_TITLE) {
            export.cannotHold("more than " + MAX_TITLE + " characters of a chapter's title");
        }
        return Strings.start(title, MAX_TITLE);
    }

    private List<TextTrack.Cue> cues(List<Export.Item> items, Rational origin, Rational length) {
        List<TextTrack.Cue> cues = new ArrayList<>();
        for (Export.Item item : items) {
            for (SubtitleCue cue : item.start().minus(origin).isBefore(length)
                    ? SubtitleCue.of(item, export)
                    : List.<SubtitleCue>of()) {
                Rational start = cue.start().minus(origin).max(Rational.ZERO);
                Rational end = cue.end().minus(origin).min(length);
                // The times of single words are written from the cue's start, so that has to be the new one.
                SubtitleCue moved = new SubtitleCue(cue.clip(), "", start, end, cue.style(), cue.content());
                String text = end.isAfter(start) ? WebVttCues.text(moved, export) : "";
                if (!text.isEmpty()) {
                    cues.add(new TextTrack.Cue(start, end, text, WebVttCues.settings(cue)));
                }
            }
        }
        cues.sort(Comparator.comparing(TextTrack.Cue::start));
        return cues;
    }
}
