package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the track that a clip belongs to, which is not the one that it lies on if it was moved for an overlap. */
public final class HomeTracks {
    private static final String DEFAULT_OVERFLOW = Clip.DEFAULT_TRACK + "-";

    private HomeTracks() {}

    /** For each track's name, the track that it relieves, else itself. Each has its kind, stated or not. */
    static Map<String, ClipTrack> of(Document document) {
        Map<String, ClipTrack.Kind> kinds = document.trackKinds();
        Map<String, ClipTrack> tracks = new HashMap<>();
        document.clipTracks().forEach(track -> tracks.put(track.name(), track.withKind(kinds.get(track.name()))));
        Map<String, ClipTrack> homes = new HashMap<>();
        tracks.forEach((name, track) -> homes.put(name, tracks.getOrDefault(track.overflowOf(), track)));
        return homes;
    }

    /** Makes each further track of {@code separated} name its home, as those of tracks with settings do already. */
    static Document named(Document original, Document separated) {
        Map<String, String> homes = new HashMap<>();
        for (int i = 0; i < original.clips().size(); i++) {
            String home = original.clips().get(i).track();
            String track = separated.clips().get(i).track();
            if (!track.equals(home) && !home.equals(Clip.DEFAULT_TRACK)) {
                homes.put(track, home);
            }
        }
        separated.declaredTracks().forEach(track -> homes.remove(track.name()));
        if (homes.isEmpty()) {
            return separated;
        }
        Map<String, List<ClipTrack>> families = new LinkedHashMap<>();
        original.clipTracks().forEach(track -> families.put(track.name(), new ArrayList<>()));
        for (ClipTrack track : separated.clipTracks()) {
            String home = homes.getOrDefault(track.name(), track.overflowOf());
            families.computeIfAbsent(
                            families.containsKey(track.name()) ? track.name() : home, name -> new ArrayList<>())
                    .add(track.withOverflowOf(home));
        }
        List<ClipTrack> tracks = new ArrayList<>();
        families.values().forEach(tracks::addAll);
        return separated.withTracks(tracks);
    }

    /** The names of the home tracks that have clips, in order. */
    public static Set<String> inUse(Document document) {
        Map<String, ClipTrack> homes = of(document);
        Set<String> names = new LinkedHashSet<>();
        for (String track : document.tracks()) {
            names.add(nameOf(homes.getOrDefault(track, ClipTrack.named(track))));
        }
        return names;
    }

    /** Overlapping cues go to {@code default-2} and so on, which say nothing of their home, to keep CMML plain. */
    public static String nameOf(ClipTrack home) {
        String name = home.name();
        boolean numbered =
                name.startsWith(DEFAULT_OVERFLOW) && Ascii.isDigits(name.substring(DEFAULT_OVERFLOW.length()));
        return numbered ? Clip.DEFAULT_TRACK : name;
    }
}
