package dev.anxstudio.client.studio.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Pictures by their time, so that one made at any zoom serves at others. Those unused for longest make room for new ones. */
public final class ThumbnailCache<T> {
    private final int capacity;
    private final Consumer<T> dropped;

    /** The one that was used last is last. */
    private final List<Entry<T>> entries = new ArrayList<>();

    private record Entry<T>(double time, T picture) {}

    public ThumbnailCache(int capacity, Consumer<T> dropped) {
        this.capacity = capacity;
        this.dropped = dropped;
    }

    /** Of those within a range, the one nearest to its middle; null if there is none. */
    public @Nullable T within(TimeRange span) {
        double middle = span.start() + span.length() / 2;
        int best = -1;
        for (int i = 0; i < entries.size(); i++) {
            double time = entries.get(i).time();
            if (span.contains(time)
                    && (best < 0
                            || Math.abs(time - middle)
                                    < Math.abs(entries.get(best).time() - middle))) {
                best = i;
            }
        }
        if (best < 0) {
            return null;
        }
        Entry<T> used = entries.remove(best);
        entries.add(used);
        return used.picture();
    }

    public void add(double time, T picture) {
        entries.add(new Entry<>(time, picture));
        if (entries.size() > capacity) {
            dropped.accept(entries.remove(0).picture());
        }
    }

    public void clear() {
        entries.forEach(entry -> dropped.accept(entry.picture()));
        entries.clear();
    }
}
