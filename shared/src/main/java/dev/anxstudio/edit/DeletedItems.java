package dev.anxstudio.edit;

import dev.anxstudio.edit.item.ItemJson;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items of one kind that were most recently deleted, oldest first, from which a late edit brings one back. */
final class DeletedItems<T> {
    private static final int MAX_KEPT = 10_000;

    private final ItemJson<T> serializer;
    private final List<T> earlier;
    private final List<T> recent = new ArrayList<>();

    DeletedItems(ItemJson<T> serializer, List<T> earlier) {
        this.serializer = serializer;
        this.earlier = earlier;
    }

    /** Takes in those that a table's step has deleted. */
    void collect(TableChanges<T> table) {
        table.step().forEach((key, before) -> {
            if (before != null && table.get(key) == null) {
                recent.add(before);
            }
        });
    }

    /** The item as it last was, if it is still remembered. */
    @Nullable
    T get(String key) {
        for (List<T> items : List.of(recent, earlier)) {
            for (int i = items.size() - 1; i >= 0; i--) {
                if (serializer.key(items.get(i)).equals(key)) {
                    return items.get(i);
                }
            }
        }
        return null;
    }

    List<T> list() {
        if (recent.isEmpty()) {
            return earlier;
        }
        List<T> all = new ArrayList<>(earlier);
        all.addAll(recent);
        return new ArrayList<>(all.subList(Math.max(0, all.size() - MAX_KEPT), all.size()));
    }
}
