package dev.anxstudio.client.studio.coding;

import dev.anxstudio.document.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The key of each value of a vocabulary. A value whose own key is missing, taken or unusable gets a free one. */
final class CodeKeys {
    private static final String SPARE_KEYS = "1234567890abcdefghijklmnopqrstuvwxyz";

    private final List<Vocabulary.Entry> entries = new ArrayList<>();
    private final Map<String, Vocabulary.Entry> byKey = new HashMap<>();
    private final Map<String, String> byValue = new HashMap<>();

    CodeKeys(List<Vocabulary.Entry> all) {
        for (Vocabulary.Entry entry : all) {
            if (!entry.value().isBlank() && byValue.putIfAbsent(entry.value(), "") == null) {
                entries.add(entry);
                if (entry.key().length() == 1 && !entry.key().isBlank() && !byKey.containsKey(entry.key())) {
                    give(entry, entry.key());
                }
            }
        }
        for (Vocabulary.Entry entry : entries) {
            String candidates = Character.toLowerCase(entry.value().charAt(0)) + SPARE_KEYS;
            for (int i = 0; i < candidates.length() && keyOf(entry).isEmpty(); i++) {
                String key = candidates.substring(i, i + 1);
                if (SPARE_KEYS.contains(key) && entryFor(key) == null) {
                    give(entry, key);
                }
            }
        }
    }

    /** Each value once, in the vocabulary's order. */
    List<Vocabulary.Entry> entries() {
        return entries;
    }

    /** Empty if the keys have run out. */
    String keyOf(Vocabulary.Entry entry) {
        return byValue.getOrDefault(entry.value(), "");
    }

    /** Case counts only where it tells two values apart, so that Caps Lock does no harm. */
    Vocabulary.@Nullable Entry entryFor(String key) {
        Vocabulary.Entry exact = byKey.get(key);
        if (exact != null || key.length() != 1) {
            return exact;
        }
        char typed = key.charAt(0);
        char other = Character.isUpperCase(typed) ? Character.toLowerCase(typed) : Character.toUpperCase(typed);
        return byKey.get(String.valueOf(other));
    }

    private void give(Vocabulary.Entry entry, String key) {
        byKey.put(key, entry);
        byValue.put(entry.value(), key);
    }
}
