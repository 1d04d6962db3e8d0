package dev.anxstudio.edit.item;

import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import java.util.Set;

/** The fields of a vocabulary. One without a {@code name} is named by its key. */
public record VocabularyJson() implements ItemJson<VocabularyItem> {
    private static final Set<String> FIELDS = Set.of("order", "name", "description", "entries", "extras");

    @Override
    public Set<String> fieldNames() {
        return FIELDS;
    }

    @Override
    public String key(VocabularyItem item) {
        return item.key();
    }

    @Override
    public Json write(VocabularyItem item) {
        Vocabulary vocabulary = item.vocabulary();
        return new SparseObject()
                .value("order", item.order())
                .text("name", vocabulary.name().equals(item.key()) ? "" : vocabulary.name())
                .text("description", vocabulary.description())
                .list("entries", vocabulary.entries(), VocabularyJson::writeEntry)
                .extras(vocabulary.extras())
                .json();
    }

    @Override
    public VocabularyItem read(String key, Json json) {
        if (key.isEmpty()) {
            throw InputException.malformed(Location.NONE, "a vocabulary needs a name");
        }
        String name = SparseObject.text(json, "name");
        Vocabulary vocabulary = new Vocabulary(
                name.isEmpty() ? key : name,
                SparseObject.text(json, "description"),
                SparseObject.list(json, "entries", VocabularyJson::readEntry),
                SparseObject.extrasOf(json));
        return new VocabularyItem(key, json.get("order").asInt(), vocabulary);
    }

    private static Json writeEntry(Vocabulary.Entry entry) {
        return new SparseObject()
                .text("value", entry.value())
                .text("description", entry.description())
                .text("key", entry.key())
                .text("colour", entry.colour())
                .flag("point", entry.point())
                .extras(entry.extras())
                .json();
    }

    private static Vocabulary.Entry readEntry(Json json) {
        return new Vocabulary.Entry(
                SparseObject.text(json, "value"),
                SparseObject.text(json, "description"),
                SparseObject.text(json, "key"),
                SparseObject.colour(json),
                json.get("point").asBoolean(),
                SparseObject.extrasOf(json));
    }
}
