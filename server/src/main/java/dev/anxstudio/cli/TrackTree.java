package dev.anxstudio.cli;

import dev.anxstudio.text.json.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The tracks of a {@link TrackReport} for a person, each under its parent. */
final class TrackTree {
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

    private TrackTree() {}

    /** Every track once; one whose parent is missing comes last. */
    static List<Row> rows(Json tracks) {
        Map<String, List<Json>> children = tracks.items().stream()
                .collect(Collectors.groupingBy(track -> track.get("parent").asString("")));
        Deque<Row> waiting = new ArrayDeque<>();
        children.getOrDefault("", List.of()).forEach(root -> waiting.add(new Row(0, root)));
        tracks.items().forEach(track -> waiting.add(new Row(0, track)));
        Set<String> shown = new HashSet<>();
        List<Row> rows = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Row row = waiting.remove();
            if (shown.add(row.name())) {
                rows.add(row);
                List<Json> below = children.getOrDefault(row.name(), List.of());
                for (int i = below.size() - 1; i >= 0; i--) {
                    waiting.push(new Row(Math.min(row.depth + 1, MAX_DEPTH), below.get(i)));
                }
            }
        }
        return rows;
    }
}
