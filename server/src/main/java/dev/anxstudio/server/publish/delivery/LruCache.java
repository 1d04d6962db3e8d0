package dev.anxstudio.server.publish.delivery;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The most recently used of some things that are costly to make. They give way when memory runs short. */
final class LruCache<V> {
    private final Map<String, SoftReference<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;

    LruCache(int capacity) {
        this.capacity = capacity;
    }

    /** The value for a key. Two threads may both make it; both then get the same one. */
    V get(String key, Supplier<V> maker) {
        V value = find(key);
        return value == null ? keep(key, maker.get()) : value;
    }

    private synchronized @Nullable V find(String key) {
        SoftReference<V> reference = entries.get(key);
        return reference == null ? null : reference.get();
    }

    private synchronized V keep(String key, V made) {
        V earlier = find(key);
        if (earlier != null) {
            return earlier;
        }
        entries.put(key, new SoftReference<>(made));
        if (entries.size() > capacity) {
            entries.remove(entries.keySet().iterator().next());
        }
        return made;
    }
}
