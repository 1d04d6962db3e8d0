package dev.anxstudio.edit;

import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an operation does to one item. To add it, {@code before} is JSON's null and {@code after} has all its fields;
 * to remove it, the other way round. Otherwise both are objects with just the fields that differ, and a field that
 * only {@code before} has is cleared.
 *
 * @param context what its author saw that a merge needs to know, or JSON's null. Replaying a log ignores it
 */
public record Change(ItemKind subject, String key, Json before, Json after, Json context) {

    public Change {
        if (!(before.isObject() || before.isNull()) || !(after.isObject() || after.isNull())) {
            throw InputException.malformed(Location.NONE, "a change's before and after are objects, or absent");
        }
    }

    public Change(ItemKind subject, String key, Json before, Json after) {
        this(subject, key, before, after, Json.NULL);
    }

    public Change withContext(Json newContext) {
        return new Change(subject, key, before, after, newContext);
    }

    public boolean adds() {
        return before.isNull();
    }

    public boolean removes() {
        return after.isNull();
    }

    /** Whether it alters a clip or the document, whose texts people type in together. */
    boolean mayBeTyped() {
        return (subject == ItemKind.CLIP || subject == ItemKind.DOCUMENT) && !adds() && !removes();
    }

    /** The names of the fields that it sets or clears. */
    public Set<String> fields() {
        Set<String> names = new LinkedHashSet<>(after.members().keySet());
        names.addAll(before.members().keySet());
        return names;
    }

    /** A field's value as text for people: the strings in it, with a line for each item of a list. */
    public static String display(Json value) {
        if (!value.isArray() && !value.isObject()) {
            return value.isNull() || value.isString() ? value.asString("") : value.toString();
        }
        List<String> parts = new ArrayList<>();
        if (value.isArray()) {
            value.items().forEach(item -> parts.add(display(item)));
        } else {
            value.members().forEach((name, member) -> parts.add(name.equals("element") ? "" : display(member)));
        }
        parts.removeIf(String::isEmpty);
        return String.join(value.isArray() ? "\n" : " ", parts);
    }

    /** The change between two versions of an item, either of which may be JSON's null; null if they are equal. */
    static @Nullable Change between(ItemKind subject, String key, Json from, Json to) {
        if (from.equals(to)) {
            return null;
        }
        if (from.isNull() || to.isNull()) {
            return new Change(subject, key, from, to);
        }
        return new Change(subject, key, differing(from, to), differing(to, from));
    }

    Json toTree() {
        Json json = Json.object().put("subject", subject.label()).put("key", key);
        if (!adds()) {
            json.put("before", before);
        }
        if (!context.isNull()) {
            json.put("context", context);
        }
        return removes() ? json : json.put("after", after);
    }

    static Change fromTree(Json json) {
        return new Change(
                ItemKind.labelled(SparseObject.text(json, "subject")),
                SparseObject.text(json, "key"),
                json.get("before"),
                json.get("after"),
                json.get("context"));
    }

    private static Json differing(Json item, Json other) {
        Json fields = Json.object();
        item.members().forEach((name, value) -> {
            if (!value.equals(other.get(name))) {
                fields.put(name, value);
            }
        });
        return fields;
    }
}
