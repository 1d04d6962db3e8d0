package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.Document;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The tracks that someone most likely wants in a file. A track that only holds another's overlapping clips is never
 * named, since it goes wherever that one goes.
 */
public final class DefaultTracks {
    private DefaultTracks() {}

    /** Every track, the empty and hidden ones too. */
    public static List<String> all(Document document) {
        return names(homeTracks(document));
    }

    /** The tracks for a format that has a single list of items, which are meant to be of the given kind. */
    public static List<String> forList(Document document, Kind purpose) {
        Map<String, Kind> kinds = document.trackKinds();
        Set<String> used = new HashSet<>(document.tracks());
        List<ClipTrack> tracks = preferring(homeTracks(document), track -> used.contains(track.name()));
        tracks = preferring(tracks, track -> !track.hidden());
        if (purpose != Kind.NOTES) {
            tracks = preferring(tracks, track -> kinds.get(track.name()) == purpose);
        }
        tracks = preferring(tracks, track -> track.parent().isEmpty());
        if (purpose == Kind.CAPTIONS) {
            tracks = preferring(tracks, track -> kinds.get(track.name()) == Kind.TRANSCRIPT);
            tracks = inOneLanguage(preferring(tracks, track -> kinds.get(track.name()) != Kind.CHAPTERS), document);
        }
        return names(purpose == Kind.CHAPTERS && !tracks.isEmpty() ? tracks.subList(0, 1) : tracks);
    }

    /** Those in the document's language, else in the first track's. */
    private static List<ClipTrack> inOneLanguage(List<ClipTrack> tracks, Document document) {
        Map<String, String> languages = TrackLanguages.of(document);
        String own = document.attributes().lang();
        List<ClipTrack> likely =
                preferring(tracks, track -> !own.isEmpty() && own.equalsIgnoreCase(languages.get(track.name())));
        String first =
                likely.isEmpty() ? "" : languages.getOrDefault(likely.get(0).name(), "");
        return preferring(likely, track -> first.equalsIgnoreCase(languages.get(track.name())));
    }

    /** Those that pass the test; all if none does. */
    private static List<ClipTrack> preferring(List<ClipTrack> tracks, Predicate<ClipTrack> test) {
        List<ClipTrack> passed = new ArrayList<>(tracks);
        passed.removeIf(test.negate());
        return passed.isEmpty() ? tracks : passed;
    }

    private static List<ClipTrack> homeTracks(Document document) {
        List<ClipTrack> tracks = new ArrayList<>(document.clipTracks());
        Set<String> names = new HashSet<>(names(tracks));
        tracks.removeIf(track -> names.contains(track.overflowOf()));
        return tracks;
    }

    private static List<String> names(List<ClipTrack> tracks) {
        List<String> names = new ArrayList<>();
        tracks.forEach(track -> names.add(track.name()));
        return names;
    }
}
