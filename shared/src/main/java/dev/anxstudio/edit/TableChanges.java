package dev.anxstudio.edit;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Changes to a table that are not yet folded into a new one. The latest of them form a step that can be taken back. */
final class TableChanges<T> {
    private final ItemKind subject;
    private final ItemTable<T> base;
    private final Map<String, @Nullable T> changed = new LinkedHashMap<>();
    private final Map<String, @Nullable T> beforeStep = new LinkedHashMap<>();

    private final @Nullable TableChanges<UnknownFields> unknown;
    private final Consumer<@Nullable T> onSet;

    /** {@code unknown} holds the unknown fields of all kinds of item, and {@code onSet} is told of each new version. */
    TableChanges(
            ItemKind subject,
            ItemTable<T> base,
            @Nullable TableChanges<UnknownFields> unknown,
            Consumer<@Nullable T> onSet) {
        this.subject = subject;
        this.base = base;
        this.unknown = unknown;
        this.onSet = onSet;
    }

    /** The item as it was before this step. */
    @Nullable
    T before(String key) {
        return beforeStep.containsKey(key) ? beforeStep.get(key) : get(key);
    }

    @Nullable
    T get(String key) {
        return changed.containsKey(key) ? changed.get(key) : base.get(key);
    }

    /** Sets an item, or removes it if given null. */
    void set(String key, @Nullable T item) {
        if (!beforeStep.containsKey(key)) {
            beforeStep.put(key, get(key));
        }
        changed.put(key, item);
        onSet.accept(item);
        if (item == null) {
            setUnknown(key, null);
        }
    }

    /** An item's fields; JSON's null if there is no such item. */
    Json fields(String key) {
        return write(get(key), unknown == null ? null : unknown.get(UnknownFields.keyOf(subject, key)));
    }

    void setFields(String key, Json fields) {
        set(key, fields.isNull() ? null : base.serializer().read(key, fields));
        setUnknown(key, UnknownFields.among(fields, base.serializer().fieldNames(), subject, key));
    }

    /** Only those of an item's fields that this release knows. */
    Json knownFields(String key) {
        return write(get(key), null);
    }

    /** Every item as it is now. */
    List<T> all() {
        return table().items();
    }

    /** Every item as it was before this step, in no order. */
    List<T> allBeforeStep() {
        List<T> items = new ArrayList<>(all());
        items.removeIf(item -> beforeStep.containsKey(base.serializer().key(item)));
        for (T item : beforeStep.values()) {
            if (item != null) {
                items.add(item);
            }
        }
        return items;
    }

    /** Makes the items those of another table. */
    void become(ItemTable<T> other) {
        for (T item : all()) {
            String key = base.serializer().key(item);
            if (other.get(key) == null) {
                set(key, null);
            }
        }
        for (T item : other.items()) {
            String key = base.serializer().key(item);
            if (!item.equals(get(key))) {
                set(key, item);
            }
        }
    }

    /** The items that this step has touched, each as it was before; null for one that did not exist. */
    Map<String, @Nullable T> step() {
        return beforeStep;
    }

    void describeStep(List<Change> changes) {
        beforeStep.forEach((key, before) -> {
            UnknownFields unknownBefore = unknown == null ? null : unknown.before(UnknownFields.keyOf(subject, key));
            Change change = Change.between(subject, key, write(before, unknownBefore), fields(key));
            if (change != null) {
                changes.add(change);
            }
        });
    }

    void keepStep() {
        beforeStep.clear();
    }

    void dropStep() {
        changed.putAll(beforeStep);
        beforeStep.clear();
    }

    ItemTable<T> table() {
        return base.updated(removed(), added());
    }

    /** The base table's versions of the items that have changed. */
    List<T> removed() {
        List<T> items = new ArrayList<>();
        for (String key : changed.keySet()) {
            T item = base.get(key);
            if (item != null) {
                items.add(item);
            }
        }
        return items;
    }

    /** The present versions of the items that have changed. */
    List<T> added() {
        List<T> items = new ArrayList<>();
        for (T item : changed.values()) {
            if (item != null) {
                items.add(item);
            }
        }
        return items;
    }

    private void setUnknown(String key, @Nullable UnknownFields fields) {
        String unknownKey = UnknownFields.keyOf(subject, key);
        if (unknown != null && (fields != null || unknown.get(unknownKey) != null)) {
            unknown.set(unknownKey, fields);
        }
    }

    private Json write(@Nullable T item, @Nullable UnknownFields more) {
        return item == null ? Json.NULL : UnknownFields.addTo(base.serializer().write(item), more);
    }
}
