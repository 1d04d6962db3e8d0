package dev.anxstudio.document;

import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Completes what a document declares of its tracks with what its clips show. */
final class TrackList {
    private TrackList() {}

    static List<String> namesInUse(Document document) {
        Set<String> used = new LinkedHashSet<>();
        for (Clip clip : document.clips()) {
            used.add(clip.track());
        }
        List<String> names = new ArrayList<>();
        for (ClipTrack track : document.declaredTracks()) {
            if (used.remove(track.name())) {
                names.add(track.name());
            }
        }
        if (used.remove(Clip.DEFAULT_TRACK)) {
            names.add(Clip.DEFAULT_TRACK);
        }
        names.addAll(used);
        return names;
    }

    static List<ClipTrack> all(Document document) {
        Map<String, ClipTrack> tracks = new LinkedHashMap<>();
        for (ClipTrack track : document.declaredTracks()) {
            tracks.putIfAbsent(track.name(), track);
        }
        for (String name : namesInUse(document)) {
            tracks.putIfAbsent(name, ClipTrack.named(name));
        }
        for (Meta meta : document.head().metas()) {
            ClipTrack track = meta.name().equals(ClipTrack.PARTICIPANT_META) ? tracks.get(meta.scheme()) : null;
            if (track != null && track.participant().isEmpty()) {
                tracks.put(track.name(), track.withParticipant(meta.content()));
            }
        }
        return new ArrayList<>(tracks.values());
    }

    static Map<String, Kind> kinds(Document document) {
        Map<String, Tally> tallies = new HashMap<>();
        for (Clip clip : document.clips()) {
            tallies.computeIfAbsent(clip.track(), name -> new Tally()).add(clip);
        }
        Map<String, Kind> kinds = new LinkedHashMap<>();
        for (ClipTrack track : all(document)) {
            Kind stated = track.kind();
            kinds.put(
                    track.name(),
                    stated != null
                            ? stated
                            : tallies.getOrDefault(track.name(), new Tally()).suggestion(track));
        }
        return kinds;
    }

    static Kind suggestedKind(ClipTrack track, List<Clip> clips) {
        Tally tally = new Tally();
        clips.forEach(tally::add);
        return tally.suggestion(track);
    }

    /** What the clips of one track have. */
    private static final class Tally {
        private int clips;
        private int captions;
        private int descriptionsAlone;
        private int chapterIds;

        void add(Clip clip) {
            clips++;
            if (clip.caption() != null) {
                captions++;
            } else if (!clip.descriptions().isEmpty()) {
                descriptionsAlone++;
            }
            if (clip.id().startsWith("chapter-")) {
                chapterIds++;
            }
        }

        Kind suggestion(ClipTrack track) {
            if (captions > 0 && captions >= descriptionsAlone) {
                return Kind.CAPTIONS;
            }
            if (Ascii.lower(track.name()).equals(Kind.CHAPTERS.label()) || chapterIds * 2 > clips) {
                return Kind.CHAPTERS;
            }
            return track.participant().isEmpty() ? Kind.NOTES : Kind.TRANSCRIPT;
        }
    }
}
