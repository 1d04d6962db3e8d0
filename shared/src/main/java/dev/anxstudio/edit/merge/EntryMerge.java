package dev.anxstudio.edit.merge;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges a vocabulary's entries by their values. One goes only if one side removed it and the other left it alone. */
final class EntryMerge {
    private EntryMerge() {}

    static Json merge(ValueMerge values, Json baseList, Json currentList, Json incomingList) {
        Map<String, Json> base = byValue(baseList);
        Map<String, Json> current = byValue(currentList);
        Map<String, Json> incoming = byValue(incomingList);
        Map<String, List<Json>> addedAfter = new HashMap<>();
        String previous = "";
        for (Map.Entry<String, Json> entry : incoming.entrySet()) {
            if (current.containsKey(entry.getKey())) {
                previous = entry.getKey();
            } else if (!entry.getValue().equals(base.get(entry.getKey()))) {
                addedAfter.computeIfAbsent(previous, key -> new ArrayList<>()).add(entry.getValue());
            }
        }
        List<Json> merged = new ArrayList<>(addedAfter.getOrDefault("", List.of()));
        current.forEach((key, entry) -> {
            Json old = base.getOrDefault(key, Json.NULL);
            Json other = incoming.get(key);
            if (other != null || !entry.equals(old)) {
                merged.add(other == null ? entry : values.merge("", old, entry, other));
            }
            merged.addAll(addedAfter.getOrDefault(key, List.of()));
        });
        return merged.isEmpty() ? Json.NULL : Json.of(merged);
    }

    /** Entries of one value are told apart by their number. */
    private static Map<String, Json> byValue(Json list) {
        Map<String, Json> entries = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (Json entry : list.items()) {
            String value = entry.get("value").asString("");
            entries.put(counts.merge(value, 1, Integer::sum) + ":" + value, entry);
        }
        return entries;
    }
}
