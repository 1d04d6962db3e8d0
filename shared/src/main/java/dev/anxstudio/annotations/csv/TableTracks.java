package dev.anxstudio.annotations.csv;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A table's tracks. A row without a track goes to its speaker's, and a track with one speaker has that participant. */
final class TableTracks {
    private final Map<String, String> speakers = new HashMap<>();
    private final Set<String> shared = new HashSet<>();
    private final Set<String> used = new LinkedHashSet<>();
    private boolean ordered;

    /** Puts a track in its place, whether or not it gets clips. */
    void declare(String track) {
        used.add(track);
        ordered = true;
    }

    /** Learns from the two cells of a row. All rows are observed before any is placed. */
    void observe(String track, String speaker) {
        String name = nameOf(track, speaker);
        String before = speakers.putIfAbsent(name, speaker.trim());
        if (before != null && !before.equals(speaker.trim())) {
            shared.add(name);
        }
    }

    /** The name of the track for a row that becomes a clip. */
    String place(String track, String speaker) {
        String name = nameOf(track, speaker);
        used.add(name);
        return name;
    }

    /** Whether the track's rows name different speakers, who must then stay with their clips. */
    boolean isShared(String name) {
        return shared.contains(name);
    }

    /** In order of appearance; none if names are all that there is to say. */
    List<ClipTrack> declared() {
        List<ClipTrack> tracks = new ArrayList<>();
        boolean plain = !ordered;
        for (String name : used) {
            String participant = isShared(name) ? "" : speakers.getOrDefault(name, "");
            tracks.add(ClipTrack.named(name).withParticipant(participant));
            plain &= participant.isEmpty();
        }
        return plain ? List.of() : tracks;
    }

    private static String nameOf(String track, String speaker) {
        if (!Strings.isBlank(track)) {
            return track;
        }
        return Strings.isBlank(speaker) ? Clip.DEFAULT_TRACK : speaker;
    }
}
