package dev.anxstudio.server.project.log;

import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.HashSet;
import java.util.Set;

/** Bounds a project's tracks and vocabularies over a run of operations. A project that is past a bound can shrink. */
final class StructureLimits {
    private static final int MAX_TRACKS = 10_000;
    private static final int MAX_VOCABULARIES = 1_000;
    private static final int MAX_ENTRIES = 100_000;
    private static final int MAX_TRACK_CHARACTERS = 1_000_000;

    private final Set<String> trackKeys = new HashSet<>();
    private int vocabularies;

    StructureLimits(Project start) {
        start.tracks().forEach(track -> trackKeys.add(start.trackKey(track.name())));
        vocabularies = start.document().vocabularies().size();
    }

    static void check(Project project) {
        require(project.tracks().size(), MAX_TRACKS, "tracks");
        require(project.document().vocabularies().size(), MAX_VOCABULARIES, "vocabularies");
        project.document()
                .vocabularies()
                .forEach(list -> requireEntries(list.entries().size()));
    }

    /** Throws if the operation would pass a bound. A clip on a track that does not exist adds that track. */
    void check(Operation operation) {
        Set<String> newTracks = new HashSet<>();
        for (Change change : operation.changes()) {
            if (change.subject() == ItemKind.TRACK && !change.removes()) {
                newTracks.add(change.key());
                require(change.after().toString().length(), MAX_TRACK_CHARACTERS, "characters about a track");
            } else if (change.subject() == ItemKind.CLIP && change.after().has("track")) {
                newTracks.add(change.after().get("track").asString());
            } else if (change.subject() == ItemKind.VOCABULARY) {
                requireEntries(change.after().get("entries").items().size());
            }
        }
        newTracks.removeIf(trackKeys::contains);
        if (!newTracks.isEmpty()) {
            require(trackKeys.size() + newTracks.size(), MAX_TRACKS, "tracks");
        }
        int more = CommitBatch.growth(operation, ItemKind.VOCABULARY);
        require(more > 0 ? vocabularies + more : 0, MAX_VOCABULARIES, "vocabularies");
    }

    /** Counts what an operation came to. */
    void count(Operation merged) {
        vocabularies += CommitBatch.growth(merged, ItemKind.VOCABULARY);
        for (Change change : merged.changes()) {
            if (change.subject() == ItemKind.TRACK && change.removes()) {
                trackKeys.remove(change.key());
            } else if (change.subject() == ItemKind.TRACK) {
                trackKeys.add(change.key());
            }
        }
    }

    private static void requireEntries(int count) {
        require(count, MAX_ENTRIES, "entries in a vocabulary");
    }

    private static void require(int count, int most, String what) {
        if (count > most) {
            throw InputException.overLimit(Location.NONE, "a project can have at most " + most + " " + what);
        }
    }
}
