package dev.anxstudio.annodex.embedded;

import dev.anxstudio.annotations.interchange.HomeTracks;
import dev.anxstudio.annotations.webvtt.WebVttCues;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Overlaps;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A recording's own chapters and subtitles as clips. */
public final class EmbeddedClips {
    private static final int MAX_NAME = 200;

    private EmbeddedClips() {}

    /** The document with these on its default track. */
    public static Document withChapters(Document document, List<Chapter> chapters, Problems problems) {
        List<Clip> clips = new ArrayList<>();
        for (Chapter chapter : chapters) {
            Timestamp end = chapter.end() == null ? null : Timestamp.of(chapter.end());
            clips.add(Clip.of(Clip.DEFAULT_TRACK, Timestamp.of(chapter.start()), end)
                    .withAttributes(Attributes.NONE.withId("chapter-" + (clips.size() + 1)))
                    .withDescription(chapter.title()));
        }
        ClipTrack track = ClipTrack.named(Clip.DEFAULT_TRACK).withKind(ClipTrack.Kind.CHAPTERS);
        return clips.isEmpty()
                ? document
                : Overlaps.separate(
                        document.withClips(clips).withTracks(List.of(track)), clip -> Location.NONE, problems);
    }

    /** The document with a further track of captions for each. */
    public static Document withSubtitles(Document document, List<TextTrack> subtitles, Problems problems) {
        List<Clip> clips = new ArrayList<>(document.clips());
        List<ClipTrack> tracks = new ArrayList<>(document.declaredTracks());
        Set<String> names = new HashSet<>(document.tracks());
        for (TextTrack track : subtitles) {
            String stated = Strings.start(Strings.oneLine(track.name()), MAX_NAME);
            String stem = stated.isEmpty()
                    ? "subtitles" + (track.language().isEmpty() ? "" : "-" + track.language())
                    : stated;
            String name = stem;
            for (int number = 2; !names.add(name); number++) {
                name = stem + "-" + number;
            }
            tracks.add(ClipTrack.named(name).withKind(ClipTrack.Kind.CAPTIONS).withLang(track.language()));
            for (TextTrack.Cue cue : track.cues()) {
                clips.add(WebVttCues.toClip(name, cue.start(), cue.end(), cue.text(), cue.settings()));
            }
        }
        return subtitles.isEmpty()
                ? document
                : Overlaps.separate(document.withClips(clips).withTracks(tracks), clip -> Location.NONE, problems);
    }

    /** Warns of each track of the media's own of which the document that replaces it has no text. */
    public static void warnOfReplaced(Document own, Document replacement, Problems problems) {
        Set<String> texts = new HashSet<>();
        Set<Timestamp> starts = new HashSet<>();
        for (Clip clip : own.clips().isEmpty() ? List.<Clip>of() : replacement.clips()) {
            texts.add(clip.text());
            starts.add(clip.start());
        }
        Set<String> lost = new LinkedHashSet<>(HomeTracks.inUse(own));
        for (Clip clip : own.clips()) {
            if (clip.text().isEmpty() ? starts.contains(clip.start()) : texts.contains(clip.text())) {
                lost.remove(clip.track());
            }
        }
        for (String track : lost) {
            String what = track.equals(Clip.DEFAULT_TRACK) ? "chapters" : "subtitles " + Strings.quote(track);
            problems.warn(Location.NONE, "the media's own " + what + " are left out: the annotations take their place");
        }
    }
}
