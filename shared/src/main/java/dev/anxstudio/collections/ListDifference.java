package dev.anxstudio.collections;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** What makes one sorted list of another. An item that was replaced is in both parts, and each part is in order. */
public record ListDifference<T>(List<T> removed, List<T> added) {

    public boolean isEmpty() {
        return removed.isEmpty() && added.isEmpty();
    }

    /** Whether each removed item has an added one in its turn, and {@code alike} holds for the two. */
    public boolean onlyReplaces(BiPredicate<T, T> alike) {
        boolean replaces = removed.size() == added.size();
        for (int i = 0; replaces && i < removed.size(); i++) {
            replaces = alike.test(removed.get(i), added.get(i));
        }
        return replaces;
    }

    public ListDifference<T> filtered(Predicate<T> wanted) {
        return new ListDifference<>(filter(removed, wanted), filter(added, wanted));
    }

    private static <T> List<T> filter(List<T> items, Predicate<T> wanted) {
        List<T> kept = new ArrayList<>();
        for (T item : items) {
            if (wanted.test(item)) {
                kept.add(item);
            }
        }
        return kept;
    }
}
