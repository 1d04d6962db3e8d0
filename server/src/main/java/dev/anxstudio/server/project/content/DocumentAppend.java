package dev.anxstudio.server.project.content;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds a file to a project. Where both have a track, a vocabulary's value or an extra, the project's stays. */
final class DocumentAppend {

    private DocumentAppend() {}

    static void addTo(Edit edit, Document project, Document file, Problems problems) {
        Map<String, ClipTrack> tracks = new LinkedHashMap<>();
        project.clipTracks().forEach(track -> tracks.put(track.name(), track));
        Set<String> used = new HashSet<>();
        project.clips().forEach(clip -> used.add(clip.track()));
        for (ClipTrack track : file.clipTracks()) {
            ClipTrack own = tracks.get(track.name());
            if (own == null || (own.isPlain() && !used.contains(own.name()))) {
                tracks.put(track.name(), track);
            } else if (!track.isPlain() && !track.equals(own)) {
                problems.warn(
                        Location.NONE,
                        "the track " + Strings.quote(own.name())
                                + " keeps its settings in the project, which differ from the file's");
            }
        }
        List<Vocabulary> vocabularies =
                file.vocabularies().stream().map(list -> joined(project, list)).toList();
        vocabularies.forEach(edit.tracks()::putVocabulary);
        edit.tracks().putAll(Document.EMPTY.withTracks(new ArrayList<>(tracks.values())));
        Map<String, String> extras = new LinkedHashMap<>(project.extras());
        file.extras().forEach(extras::putIfAbsent);
        edit.setExtras(extras);
        edit.addClips(file.clips());
    }

    private static Vocabulary joined(Document project, Vocabulary added) {
        Vocabulary own = project.vocabulary(added.name());
        if (own == null) {
            return added;
        }
        Set<String> values = new HashSet<>();
        own.entries().forEach(entry -> values.add(entry.value()));
        List<Vocabulary.Entry> entries = new ArrayList<>(own.entries());
        added.entries().stream().filter(entry -> values.add(entry.value())).forEach(entries::add);
        return own.withEntries(entries);
    }
}
