package dev.anxstudio.edit;

import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.edit.item.ItemJson;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items of one kind in a project, immutable and sorted by key. */
record ItemTable<T>(ItemJson<T> serializer, ChunkedList<T> items) {

    static <T> ItemTable<T> of(ItemJson<T> serializer, List<T> items) {
        return new ItemTable<>(serializer, ChunkedList.of(KeyOrder.sorted(items, serializer::key)));
    }

    @Nullable
    T get(String key) {
        int low = 0;
        int high = items.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = ItemJson.compareKeys(serializer.key(items.get(middle)), key);
            if (order == 0) {
                return items.get(middle);
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return null;
    }

    ItemTable<T> updated(List<T> removed, List<T> added) {
        Comparator<T> byKey = (one, other) -> ItemJson.compareKeys(serializer.key(one), serializer.key(other));
        return new ItemTable<>(serializer, items.updated(removed, added, byKey));
    }
}
