package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.text.TextFolding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds a vocabulary's entries by their value, or by what has been typed of it. */
public final class VocabularyLookup {
    private static final int MAX_COMPLETIONS = 8;

    private final @Nullable Vocabulary vocabulary;
    private final Map<String, Vocabulary.Entry> entries = new LinkedHashMap<>();
    private final Map<String, Integer> places = new HashMap<>();

    VocabularyLookup(@Nullable Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        if (vocabulary != null) {
            vocabulary.entries().forEach(entry -> entries.putIfAbsent(entry.value(), entry));
            entries.keySet().forEach(value -> places.put(value, places.size()));
        }
    }

    boolean isFor(@Nullable Vocabulary other) {
        return Objects.equals(vocabulary, other);
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** The colour of the entry with this value; empty if there is none. */
    String colourOf(String value) {
        Vocabulary.Entry entry = entries.get(value);
        return entry == null ? "" : entry.colour();
    }

    /** The place of the entry with this value; -1 if there is none. */
    int indexOf(String value) {
        return places.getOrDefault(value, -1);
    }

    boolean allows(String value) {
        return entries.isEmpty() || value.isEmpty() || entries.containsKey(value);
    }

    /** The typed value itself, then those that start with it, then those that have it in their value or description. */
    public List<Vocabulary.Entry> completions(String typed, TextFolding folding) {
        String wanted = folding.fold(typed);
        List<Vocabulary.Entry> found = new ArrayList<>();
        List<Vocabulary.Entry> others = new ArrayList<>();
        for (Vocabulary.Entry entry : entries.values()) {
            String value = folding.fold(entry.value());
            if (value.startsWith(wanted)) {
                found.add(entry.value().equals(typed) ? 0 : found.size(), entry);
            } else if (others.size() < MAX_COMPLETIONS
                    && (value.contains(wanted)
                            || folding.fold(entry.description()).contains(wanted))) {
                others.add(entry);
            }
        }
        found.addAll(others);
        return found.subList(0, Math.min(found.size(), MAX_COMPLETIONS));
    }
}
