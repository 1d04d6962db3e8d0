package dev.anxstudio.edit;

import dev.anxstudio.edit.item.ItemJson;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Sorts items as {@link ItemJson#compareKeys} does. It copies their keys into one array first: in a browser, fetching
 * them from all over the memory for each comparison would be a fifth of opening a large project.
 */
final class KeyOrder {
    private record Keyed<T>(int start, int length, T item) {}

    private KeyOrder() {}

    /** Throws an {@link InputException} if two have the same key. */
    static <T> List<T> sorted(List<T> items, Function<T, String> keyOf) {
        List<Keyed<T>> keyed = new ArrayList<>(items.size());
        StringBuilder joined = new StringBuilder();
        for (T item : items) {
            String key = keyOf.apply(item);
            keyed.add(new Keyed<>(joined.length(), key.length(), item));
            joined.append(key);
        }
        char[] keys = new char[joined.length()];
        joined.getChars(0, keys.length, keys, 0);
        keyed.sort((one, other) -> compare(keys, one, other));
        List<T> sorted = new ArrayList<>(keyed.size());
        for (int i = 0; i < keyed.size(); i++) {
            T item = keyed.get(i).item();
            if (i > 0 && compare(keys, keyed.get(i - 1), keyed.get(i)) == 0) {
                throw InputException.malformed(Location.NONE, "the key \"" + keyOf.apply(item) + "\" is used twice");
            }
            sorted.add(item);
        }
        return sorted;
    }

    private static int compare(char[] keys, Keyed<?> one, Keyed<?> other) {
        int order = one.length() - other.length();
        for (int i = 0; order == 0 && i < one.length(); i++) {
            order = keys[one.start() + i] - keys[other.start() + i];
        }
        return order;
    }
}
