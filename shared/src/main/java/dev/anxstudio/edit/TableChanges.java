package dev.anxstudio.edit;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes to a table that are not yet folded into a new one. The latest of them form a step that can be taken back. */
final class TableChanges<T> {
    private final ItemKind subject;
    private final ItemTable<T> base;
    private final Map<String, @Nullable T> changed = new LinkedHashMap<>();
    private final Map<String, @Nullable T> beforeStep = new LinkedHashMap<>();

    TableChanges(ItemKind subject, ItemTable<T> base) {
        this.subject = subject;
        this.base = base;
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
    }

    /** An item's fields; JSON's null if there is no such item. */
    Json fields(String key) {
        return write(get(key));
    }

    void setFields(String key, Json fields) {
        set(key, fields.isNull() ? null : base.serializer().read(key, fields));
    }

    /** Every item as it is now. */
    List<T> all() {
        return table().items();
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
            Change change = Change.between(subject, key, write(before), fields(key));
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

    private Json write(@Nullable T item) {
        return item == null ? Json.NULL : base.serializer().write(item);
    }
}
