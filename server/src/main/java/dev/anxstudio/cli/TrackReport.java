package dev.anxstudio.cli;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.text.json.Json;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tracks and vocabularies in an {@link InfoReport}. What is not set is null. */
final class TrackReport {
    private TrackReport() {}

    static Json tracks(Document document) {
        Map<String, ClipTrack.Kind> kinds = document.trackKinds();
        Map<String, Integer> counts =
                document.clips().stream().collect(Collectors.toMap(Clip::track, clip -> 1, Integer::sum));
        Json tracks = Json.array();
        for (ClipTrack track : document.clipTracks()) {
            ClipTrack.Relation relation = track.relation();
            int clips = counts.getOrDefault(track.name(), 0);
            tracks.add(Json.object()
                    .put("name", track.name())
                    .put(
                            "kind",
                            kinds.getOrDefault(track.name(), ClipTrack.Kind.NOTES)
                                    .label())
                    .put("lang", orNull(track.lang()))
                    .put("participant", orNull(track.participant()))
                    .put("annotator", orNull(track.annotator()))
                    .put("parent", orNull(track.parent()))
                    .put("relation", relation == null ? null : relation.label())
                    .put("vocabulary", orNull(track.vocabulary()))
                    .put("colour", orNull(track.colour()))
                    .put("hidden", track.hidden())
                    .put("overflowOf", orNull(track.overflowOf()))
                    .put("clipCount", clips));
        }
        return tracks;
    }

    static Json vocabularies(Document document) {
        Json vocabularies = Json.array();
        for (Vocabulary vocabulary : document.vocabularies()) {
            Json entries = Json.array();
            for (Vocabulary.Entry entry : vocabulary.entries()) {
                entries.add(Json.object()
                        .put("value", entry.value())
                        .put("description", orNull(entry.description()))
                        .put("key", orNull(entry.key()))
                        .put("colour", orNull(entry.colour()))
                        .put("point", entry.point()));
            }
            vocabularies.add(Json.object()
                    .put("name", vocabulary.name())
                    .put("description", orNull(vocabulary.description()))
                    .put("entries", entries));
        }
        return vocabularies;
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
