package dev.anxstudio.server.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a search is narrowed to. A hit has one of the values given for each facet. */
public record SearchFilter(Map<Facet, List<String>> chosen) {
    public static final SearchFilter NONE = new SearchFilter(Map.of());

    /** What hits can be narrowed by. */
    public enum Facet {
        COLLECTION("collection", "Only the projects of the collection with this id"),
        PROJECT("project", "Only the project with this id"),
        RECORDING("recording", "Only the recording with this value in the counts, which need not be a project"),
        TRACK("track", "Only the tracks of this name"),
        PARTICIPANT("participant", "Only this participant's tracks, and those that depend on them");

        private final String parameter;
        private final String meaning;

        Facet(String parameter, String meaning) {
            this.parameter = parameter;
            this.meaning = meaning;
        }

        public String parameter() {
            return parameter;
        }

        String meaning() {
            return meaning;
        }
    }

    /** Takes the values of each query parameter. An empty one, as from a form's unused field, narrows nothing. */
    static SearchFilter of(Function<String, List<String>> parameters) {
        Map<Facet, List<String>> chosen = new HashMap<>();
        for (Facet facet : Facet.values()) {
            chosen.put(
                    facet,
                    parameters.apply(facet.parameter).stream()
                            .filter(value -> !value.isEmpty())
                            .map(ClipRow::clean)
                            .distinct()
                            .toList());
        }
        return new SearchFilter(chosen);
    }

    public List<String> values(Facet facet) {
        return chosen.getOrDefault(facet, List.of());
    }

    /** The same, with these values for one facet. */
    public SearchFilter with(Facet facet, List<String> values) {
        Map<Facet, List<String>> changed = new HashMap<>(chosen);
        changed.put(facet, values);
        return new SearchFilter(changed);
    }

    boolean admits(RecordingIndex.TrackLabel track) {
        return admits(Facet.TRACK, track.name()) && admits(Facet.PARTICIPANT, track.participant());
    }

    boolean admits(Visibility.Origin origin) {
        return admits(Facet.RECORDING, origin.id())
                && admits(Facet.PROJECT, origin.project())
                && admits(Facet.COLLECTION, origin.collection());
    }

    private boolean admits(Facet facet, String value) {
        return values(facet).isEmpty() || values(facet).contains(value);
    }
}
