package dev.anxstudio.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Sorted lists that are never changed in place. A few changes to a long one cost a copy and a few comparisons. */
final class SortedLists {

    private SortedLists() {}

    /** A copy of {@code list} without {@code removed}, which must all be in it, and with {@code added}. */
    static <T> List<T> updated(List<T> list, List<T> removed, List<T> added, Comparator<T> order) {
        if (removed.isEmpty() && added.isEmpty()) {
            return list;
        }
        List<T> leaving = sorted(removed, order);
        List<T> coming = sorted(added, order);
        List<T> result = new ArrayList<>(list.size() + added.size());
        int position = 0;
        int left = 0;
        int come = 0;
        while (left < leaving.size() || come < coming.size()) {
            boolean leaves = come == coming.size()
                    || (left < leaving.size() && order.compare(leaving.get(left), coming.get(come)) <= 0);
            T item = leaves ? leaving.get(left++) : coming.get(come++);
            int found = Collections.binarySearch(list, item, order);
            for (int index = found < 0 ? -found - 1 : found; position < index; position++) {
                result.add(list.get(position));
            }
            if (leaves) {
                position++;
            } else {
                result.add(item);
            }
        }
        for (; position < list.size(); position++) {
            result.add(list.get(position));
        }
        return result;
    }

    static <T> List<T> sorted(List<T> list, Comparator<T> order) {
        for (int i = 1; i < list.size(); i++) {
            if (order.compare(list.get(i - 1), list.get(i)) > 0) {
                List<T> copy = new ArrayList<>(list);
                copy.sort(order);
                return copy;
            }
        }
        return list;
    }
}
