package dev.anxstudio.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Immutable maps of extras. An empty value is no value, and the many items that have none share one map. */
final class Extras {
    static final Map<String, String> NONE = Collections.emptyMap();

    private Extras() {}

    static Map<String, String> copyOf(Map<String, String> extras) {
        if (extras.isEmpty()) {
            return NONE;
        }
        Map<String, String> copy = new LinkedHashMap<>();
        for (Map.Entry<String, String> extra : extras.entrySet()) {
            if (!extra.getValue().isEmpty()) {
                copy.put(extra.getKey(), extra.getValue());
            }
        }
        return Collections.unmodifiableMap(copy);
    }

    static Map<String, String> with(Map<String, String> extras, String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(extras);
        changed.put(name, value);
        return changed;
    }
}
