package dev.anxstudio.merging;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Names another document's tracks and vocabularies so that they can join a project's. A track joins the one of its name
 * if they have the same parent and at most one of them has clips. The others all get the same number, so that a family
 * of tracks can still be told by its names.
 */
final class TrackImport {
    private final Document target;
    private final Document added;
    private final List<ClipTrack> incoming;
    private final Map<String, ClipTrack> existing = new HashMap<>();
    private final Map<String, String> trackNames = new HashMap<>();
    private final Map<String, String> vocabularyNames = new HashMap<>();
    private final List<Vocabulary> vocabularies = new ArrayList<>();

    /** A file's only track is named after the file, if it needs a new name. */
    TrackImport(Document target, Document added, String fileName) {
        this.target = target;
        this.added = added;
        incoming = added.clipTracks();
        target.clipTracks().forEach(track -> existing.put(track.name(), track));
        nameTracks(clashing(), FileNames.withoutExtension(fileName));
        nameVocabularies();
    }

    String trackName(String name) {
        return trackNames.getOrDefault(name, name);
    }

    /** A remark on each vocabulary that got another name, and each track that got a number. */
    List<String> renamings() {
        List<String> remarks = new ArrayList<>();
        for (ClipTrack track : incoming.size() == 1 ? List.<ClipTrack>of() : incoming) {
            if (trackNames.containsKey(track.name())) {
                remarks.add(renaming("track", track.name(), trackName(track.name())));
            }
        }
        vocabularyNames.forEach((from, to) -> remarks.add(renaming("vocabulary", from, to)));
        return remarks;
    }

    private static String renaming(String what, String from, String to) {
        return "the project has another " + what + " " + Strings.quote(from) + ", so this one is " + Strings.quote(to);
    }

    /** Those that the project lacks. */
    List<Vocabulary> vocabularies() {
        return vocabularies;
    }

    /** As the project should have them. */
    List<ClipTrack> tracks() {
        List<ClipTrack> tracks = new ArrayList<>();
        for (ClipTrack track : incoming) {
            ClipTrack named = track.withName(trackName(track.name()))
                    .withParent(trackName(track.parent()), track.relation())
                    .withOverflowOf(trackName(track.overflowOf()))
                    .withVocabulary(vocabularyNames.getOrDefault(track.vocabulary(), track.vocabulary()));
            ClipTrack own = existing.get(named.name());
            tracks.add(own == null ? named : joined(own, named));
        }
        return tracks;
    }

    private Set<String> clashing() {
        Set<String> bothUsed = new HashSet<>(target.tracks());
        bothUsed.retainAll(new HashSet<>(added.tracks()));
        Set<String> clashing = new HashSet<>();
        for (int known = -1; known < clashing.size(); ) {
            known = clashing.size();
            for (ClipTrack track : incoming) {
                ClipTrack own = existing.get(track.name());
                if (own != null
                        && (bothUsed.contains(track.name())
                                || !own.parent().equals(track.parent())
                                || own.relation() != track.relation()
                                || clashing.contains(track.parent())
                                || clashing.contains(track.overflowOf()))) {
                    clashing.add(track.name());
                }
            }
        }
        return clashing;
    }

    private void nameTracks(Set<String> clashing, String stem) {
        Set<String> taken = new HashSet<>(existing.keySet());
        incoming.forEach(track -> taken.add(track.name()));
        if (incoming.size() == 1) {
            clashing.forEach(name -> trackNames.put(name, DocumentMerger.claim(stem, taken)));
            return;
        }
        int number = 2;
        do {
            String suffix = "-" + number++;
            clashing.forEach(name -> trackNames.put(name, name + suffix));
        } while (trackNames.values().stream().anyMatch(taken::contains));
    }

    /** A vocabulary that the project has under the same name, with all its values, is not added again. */
    private void nameVocabularies() {
        Set<String> taken = new HashSet<>();
        target.vocabularies().forEach(vocabulary -> taken.add(vocabulary.name()));
        added.vocabularies().forEach(vocabulary -> taken.add(vocabulary.name()));
        for (Vocabulary vocabulary : added.vocabularies()) {
            Vocabulary own = target.vocabulary(vocabulary.name());
            if (own == null) {
                vocabularies.add(vocabulary);
            } else if (!values(own).containsAll(values(vocabulary))) {
                String name = DocumentMerger.claim(vocabulary.name(), taken);
                vocabularyNames.put(vocabulary.name(), name);
                vocabularies.add(vocabulary.withName(name));
            }
        }
    }

    private static Set<String> values(Vocabulary vocabulary) {
        Set<String> values = new HashSet<>();
        vocabulary.entries().forEach(entry -> values.add(entry.value()));
        return values;
    }

    /** The project's track, with what it leaves unset taken from the other. */
    private static ClipTrack joined(ClipTrack own, ClipTrack other) {
        Map<String, String> extras = new HashMap<>(other.extras());
        extras.putAll(own.extras());
        return new ClipTrack(
                own.name(),
                either(own.colour(), other.colour()),
                own.kind() == null ? other.kind() : own.kind(),
                either(own.lang(), other.lang()),
                either(own.participant(), other.participant()),
                either(own.annotator(), other.annotator()),
                own.parent(),
                own.relation(),
                either(own.vocabulary(), other.vocabulary()),
                own.hidden(),
                either(own.overflowOf(), other.overflowOf()),
                extras);
    }

    private static String either(String first, String second) {
        return first.isEmpty() ? second : first;
    }
}
