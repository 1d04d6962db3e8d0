package dev.anxstudio.cli;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.structure.TrackTree;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tracks of a {@link TrackReport} for a person, each under its parent. */
final class TrackRows {
    /** Deeper tracks are not indented further. */
    private static final int MAX_DEPTH = 12;

    record Row(int depth, Json track) {
        String name() {
            return track.get("name").asString();
        }

        /** Such as "2 clips, notes, association, vocabulary pos". */
        String details() {
            int clips = track.get("clipCount").asInt();
            List<String> parts = new ArrayList<>(List.of(
                    clips + (clips == 1 ? " clip" : " clips"),
                    member("", "kind"),
                    member("", "relation"),
                    member("language ", "lang"),
                    member("participant ", "participant"),
                    member("annotator ", "annotator"),
                    member("vocabulary ", "vocabulary"),
                    member("overlaps of ", "overflowOf"),
                    track.get("hidden").asBoolean() ? "hidden" : ""));
            parts.removeIf(String::isEmpty);
            return String.join(", ", parts);
        }

        private String member(String label, String name) {
            return track.get(name).isNull() ? "" : label + track.get(name).asString();
        }
    }

    private TrackRows() {}

    static List<Row> rows(Json tracks) {
        Map<String, Json> reports = new HashMap<>();
        List<ClipTrack> links = new ArrayList<>();
        for (Json track : tracks.items()) {
            String name = track.get("name").asString();
            reports.put(name, track);
            links.add(ClipTrack.named(name).withParent(track.get("parent").asString(""), null));
        }
        TrackTree tree = new TrackTree(links);
        return tree.tracks().stream()
                .map(track -> new Row(
                        Math.min(tree.depth(track.name()), MAX_DEPTH), reports.getOrDefault(track.name(), Json.NULL)))
                .toList();
    }
}
