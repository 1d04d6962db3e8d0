package dev.anxstudio.edit.item;

import dev.anxstudio.text.json.Json;
import java.util.Set;

/** How one kind of item is keyed and turned into the JSON object whose members are its fields. */
public interface ItemJson<T> {
    /** Shorter keys first, so that numbered keys come in the order in which they were made. */
    static int compareKeys(String one, String other) {
        return one.length() == other.length() ? one.compareTo(other) : one.length() - other.length();
    }

    /** The names of the fields that this release knows. */
    Set<String> fieldNames();

    String key(T item);

    Json write(T item);

    /**
     * The item with these fields.
     *
     * @throws InputException if they do not describe one
     */
    T read(String key, Json fields);
}
