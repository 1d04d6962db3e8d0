package dev.anxstudio.document.structure;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Limits a document to some of its tracks. */
public final class TrackFilter {
    private TrackFilter() {}

    /**
     * The document with only the tracks named, and those that hold their overlapping clips. Nothing is left of the
     * others, nor of the vocabularies that only they use. A track whose parent is left out becomes independent.
     *
     * @throws InputException if one of the names is not a track's; the message lists those that are
     */
    public static Document only(Document document, Collection<String> names) {
        List<ClipTrack> all = document.clipTracks();
        Set<String> kept = new HashSet<>();
        for (ClipTrack track : all) {
            if (names.contains(track.name()) || names.contains(track.overflowOf())) {
                kept.add(track.name());
            }
        }
        for (String name : names) {
            if (!kept.contains(name)) {
                throw unknown(name, all);
            }
        }
        if (kept.size() == all.size()) {
            return document;
        }
        List<ClipTrack> tracks = new ArrayList<>();
        Set<String> dependent = new HashSet<>();
        Set<String> used = new HashSet<>();
        for (ClipTrack track : document.declaredTracks()) {
            if (kept.contains(track.name())) {
                ClipTrack whole = kept.contains(track.overflowOf()) ? track : track.withOverflowOf("");
                tracks.add(kept.contains(track.parent()) ? whole : whole.withParent("", null));
                dependent.add(kept.contains(track.parent()) ? track.name() : "");
                used.add(track.vocabulary());
            }
        }
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : document.clips()) {
            if (kept.contains(clip.track())) {
                clips.add(dependent.contains(clip.track()) ? clip : clip.withParent(""));
            }
        }
        List<Vocabulary> vocabularies = new ArrayList<>(document.vocabularies());
        vocabularies.removeIf(vocabulary -> !used.contains(vocabulary.name()));
        List<Meta> metas = new ArrayList<>(document.head().metas());
        metas.removeIf(meta -> meta.name().equals(ClipTrack.PARTICIPANT_META) && !kept.contains(meta.scheme()));
        return document.withClips(clips)
                .withTracks(tracks)
                .withVocabularies(vocabularies)
                .withHead(document.head().withMetas(metas));
    }

    /** The names of the tracks that are not hidden, nor under a hidden one, nor hold the overlapping clips of such. */
    public static List<String> visible(Document document) {
        Map<String, ClipTrack> tracks = new LinkedHashMap<>();
        document.clipTracks().forEach(track -> tracks.put(track.name(), track));
        int before;
        do {
            before = tracks.size();
            for (ClipTrack track : new ArrayList<>(tracks.values())) {
                if (track.hidden() || isGone(track.parent(), tracks) || isGone(track.overflowOf(), tracks)) {
                    tracks.remove(track.name());
                }
            }
        } while (tracks.size() < before);
        return new ArrayList<>(tracks.keySet());
    }

    private static boolean isGone(String name, Map<String, ClipTrack> tracks) {
        return !name.isEmpty() && !tracks.containsKey(name);
    }

    private static InputException unknown(String name, List<ClipTrack> tracks) {
        List<String> names = new ArrayList<>();
        tracks.forEach(track -> names.add(Strings.quote(track.name())));
        String choice = names.isEmpty() ? "there are no tracks" : "the tracks are " + String.join(", ", names);
        return InputException.notFound("there is no track named " + Strings.quote(name) + "; " + choice);
    }
}
